// Fetches users from an unreliable service, four at a time. Each request has a timeout and is retried, and
// each response is validated.
//
//   npx tsx docs/examples/fetch-users.ts
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { z } from 'zod'
import { startServer } from './unreliable-server.js'

const User = z.object({ id: z.number(), name: z.string() })

// The error type is inferred. It is the union of the errors of the steps and the errors that are returned.
const getUser = AR.fn(async function* (url: string, signal: AbortSignal) {
  const request = async (): Promise<{ status: number; body: string }> => {
    const response = await fetch(url, { signal })
    return { status: response.status, body: await response.text() }
  }
  const { status, body } = yield* R.step(await AR.tryCatch(request, (cause) => ({ _tag: 'Network', cause })))
  if (status === 404) return R.err({ _tag: 'NotFound' })
  if (status !== 200) return R.err({ _tag: 'Http', status })
  return pipe(
    R.tryCatch(
      (): unknown => JSON.parse(body),
      (error) => [{ message: String(error) }],
    ),
    R.chain(R.fromSchema(User)),
    R.mapErr((issues) => ({ _tag: 'BadBody', why: issues.map(({ message }) => message).join('; ') })),
  )
})

const server = await startServer()

const lines = pipe(
  [1, 2, 3, 4, 5, 6, 7, 8, 9],
  AR.stream(
    (id, _index, signal) =>
      pipe(
        (attempt: AbortSignal) => getUser(`${server.url}/users/${id}`, attempt),
        AR.timeout(1000, () => ({ _tag: 'Timeout' })),
        AR.retry({
          attempts: 3,
          delay: AR.backoff({ initial: 20, jitter: true }),
          when: Tagged.match({
            Network: () => true,
            Timeout: () => true,
            Http: ({ status }) => status >= 500,
            NotFound: () => false,
            BadBody: () => false,
          }),
        }),
        (task) => task(signal),
        AR.bimap(
          ({ name }) => `user ${id} is ${name}`,
          (error) => ({ ...error, id }),
        ),
      ),
    { concurrency: 4 },
  ),
)

for await (const line of lines)
  console.log(
    pipe(
      line,
      // There must be exactly one handler for each kind of error, or this does not compile.
      R.getOrElse(
        Tagged.match({
          Network: ({ id }) => `user ${id}: the connection failed`,
          Timeout: ({ id }) => `user ${id}: no answer in time`,
          Http: ({ id, status }) => `user ${id}: status ${status}`,
          NotFound: ({ id }) => `user ${id} does not exist`,
          BadBody: ({ id, why }) => `user ${id}: bad body (${why})`,
        }),
      ),
    ),
  )

console.log(await server.stop())
