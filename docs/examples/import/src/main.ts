// Imports reports of bird strikes into PGlite: `npm run import -- [FILE] [--out FOLDER]`.
//
// The default file is from the US FAA's Wildlife Strike Database, by way of the package vega-datasets.
import { relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { PGlite } from '@electric-sql/pglite'
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { createTable } from './database.js'
import { importFile, type Summary } from './import.js'

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** npm runs a script in the folder of its package, and keeps the caller's here. */
const caller = process.env['INIT_CWD'] ?? process.cwd()

function showProgress(read: number): void {
  if (process.stderr.isTTY && read % 500 === 0) process.stderr.write(`\r${read.toLocaleString('en')} rows`)
}

function table({ read, loaded, warned, rejected }: Summary): string {
  const clean = [...warned.values()].reduce((rest, count) => rest - count, loaded)
  const line = (count: number, what: string): string => `${count.toLocaleString('en').padStart(10)}  ${what}`
  return [
    line(clean, 'loaded'),
    ...Array.from(warned, ([tag, count]) => line(count, `loaded with a warning: ${tag}`)),
    ...Array.from(rejected, ([tag, count]) => line(count, `rejected: ${tag}`)),
    line(read, 'rows read'),
  ].join('\n')
}

function explain(thrown: unknown): string {
  const { code, message } = thrown as NodeJS.ErrnoException
  return code === 'ENOENT' ? 'there is no such file.' : message
}

async function main(given: string | undefined, out: string | undefined): Promise<void> {
  const file = resolve(caller, given ?? beside('../node_modules/vega-datasets/data/birdstrikes.csv'))
  const folder = resolve(caller, out ?? beside('../.generated'))
  const db = new PGlite()
  await createTable(db)
  const outcome = await pipe(
    AR.tryCatch(() => importFile(file, db, folder, showProgress), explain),
    AR.flatten,
    AR.ensuring(() => db.close()),
  )
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  if (R.isErr(outcome)) {
    console.error(`Nothing was loaded from ${relative(caller, file)}: ${outcome.error}`)
    process.exitCode = 1
  } else
    console.log(
      `${table(outcome.value)}\n\nSee rejects.jsonl and warnings.jsonl in ${relative(caller, folder) || '.'}`,
    )
}

const args = R.tryCatch(() => parseArgs({ allowPositionals: true, options: { out: { type: 'string' } } }))
if (R.isOk(args) && args.value.positionals.length <= 1)
  await main(args.value.positionals[0], args.value.values.out)
else {
  console.error('Usage: npm run import -- [FILE] [--out FOLDER]')
  process.exitCode = 2
}
