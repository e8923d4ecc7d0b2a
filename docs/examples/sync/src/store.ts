// The destination of the sync. It stands in for a database or a search index, and keeps its data in a folder.
import { existsSync } from 'node:fs'
import { readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Row } from './api.js'

/** Like a driver, each method rejects if it fails. */
export interface Store {
  readonly rows: () => Promise<Row[]>
  /** Adds the rows. A row whose id is already stored replaces the stored one. */
  readonly upsert: (rows: Row[]) => Promise<void>
  /** Returns the empty cursor if no checkpoint has been saved. */
  readonly readCheckpoint: () => Promise<string>
  readonly saveCheckpoint: (cursor: string) => Promise<void>
}

/** The most that one call of `upsert` accepts. */
export const limits = { rows: 20, bytes: 4096 }

/** The size of a row in a request that has one line of JSON for each row. */
export const bytesOf = (row: Row): number => Buffer.byteLength(`${JSON.stringify(row)}\n`)

export function openStore(folder: string): Store {
  async function read<A>(name: string, initial: A): Promise<A> {
    const path = join(folder, name)
    return existsSync(path) ? (JSON.parse(await readFile(path, 'utf8')) as A) : initial
  }

  /** Writes a draft and renames it, so that a process that is killed cannot leave half a file. */
  async function write(name: string, value: unknown): Promise<void> {
    const path = join(folder, name)
    await writeFile(`${path}.draft`, JSON.stringify(value))
    await rename(`${path}.draft`, path)
  }

  const rows = (): Promise<Row[]> => read<Row[]>('rows.json', [])

  return {
    rows,
    async upsert(batch) {
      const bytes = batch.reduce((sum, row) => sum + bytesOf(row), 0)
      if (batch.length > limits.rows || bytes > limits.bytes)
        throw new Error(`The batch is too large: ${batch.length} rows, ${bytes} bytes`)
      const byId = new Map([...(await rows()), ...batch].map((row) => [row.id, row]))
      await write('rows.json', [...byId.values()])
    },
    readCheckpoint: () => read('checkpoint.json', ''),
    saveCheckpoint: (cursor) => write('checkpoint.json', cursor),
  }
}
