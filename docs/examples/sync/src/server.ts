// The paged API that the sync reads. It listens only on 127.0.0.1, and fails on purpose.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Row } from './api.js'

/** A status to answer with, or a connection that breaks in the middle of the body. */
export type Fault = { readonly status: number; readonly retryAfter?: string } | 'broken'

export interface Server {
  readonly url: string
  /** Every request so far: the number of its page, counted from 1, and its time. */
  readonly requests: readonly { readonly page: number; readonly at: number }[]
  readonly stop: () => Promise<void>
}

export const pageSize = 25

/** Rows 41 to 60 are long, so that their batches reach the limit on bytes before the limit on rows. */
export const sampleRows = (count: number): Row[] =>
  Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    text: 'café '.repeat(index >= 40 && index < 60 ? 100 : 1),
  }))

/** `faults` lists, for a page, what its first requests get. The requests after those succeed. */
export async function startServer(rows: Row[], faults: Record<number, Fault[]> = {}): Promise<Server> {
  const requests: { page: number; at: number }[] = []
  const server = createServer((request, response) => {
    const cursor = new URL(request.url ?? '', 'http://127.0.0.1').searchParams.get('cursor')
    const page = cursor ? Number(cursor.replace('page-', '')) : 1
    const fault =
      request.headers.authorization === 'Bearer secret'
        ? faults[page]?.[requests.filter((earlier) => earlier.page === page).length]
        : { status: 401 }
    requests.push({ page, at: Date.now() })

    if (fault === 'broken') response.write('{"rows":[', () => response.destroy())
    else if (fault)
      response.writeHead(fault.status, fault.retryAfter ? { 'retry-after': fault.retryAfter } : {}).end()
    else {
      const end = page * pageSize
      const next = end < rows.length ? `page-${page + 1}` : null
      response.end(JSON.stringify({ rows: rows.slice(end - pageSize, end), next }))
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/rows`,
    requests,
    async stop() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
