import * as Effect from 'effect/Effect'
import { pipe } from 'effect/Function'
import * as R from 'effect/Result'

const check = (n) => (n % 10 === 7 ? R.fail('odd') : R.succeed(n))
const load = async (n) => n

export const async = (n) =>
  pipe(
    Effect.tryPromise(() => load(n)),
    Effect.map((x) => x + 1),
    Effect.flatMap((x) => Effect.fromResult(check(x))),
    Effect.map((x) => x * 2),
    Effect.orElseSucceed(() => -1),
    Effect.runPromise,
  )
