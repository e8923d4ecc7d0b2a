// The server that `fetch-users.ts` calls. It listens only on 127.0.0.1, and fails on purpose.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'

type Answer = 'slow' | 'reset' | 404 | 503 | { readonly name: unknown }

/** For each user, the answers to the first request, the second and so on. The last answer is repeated. */
const script: Readonly<Record<string, readonly Answer[]>> = {
  1: [{ name: 'Ada' }],
  2: [503, { name: 'Brian' }],
  3: ['slow', { name: 'Carol' }],
  4: [404],
  5: [{ name: 5 }],
  6: [503],
  7: ['slow'],
  8: ['reset'],
  9: [{ name: 'Ida' }],
}

export async function startServer(): Promise<{ url: string; stop: () => Promise<string> }> {
  const requests: Record<string, number> = {}
  const server = createServer((request, response) => {
    const id = request.url?.split('/').at(-1) ?? ''
    const count = (requests[id] = (requests[id] ?? 0) + 1)
    const answer = script[id]?.slice(0, count).at(-1) ?? 404
    if (answer === 'slow') setTimeout(() => response.end(), 60_000).unref()
    else if (answer === 'reset') request.socket.destroy()
    else if (typeof answer === 'number') response.writeHead(answer).end()
    else response.end(JSON.stringify({ id: Number(id), ...answer }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.close().closeAllConnections()
      await once(server, 'close')
      return `requests for each user: ${Object.values(requests).join(' ')}`
    },
  }
}
