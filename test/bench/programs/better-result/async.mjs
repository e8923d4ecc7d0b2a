import { Result } from 'better-result'

const check = (n) => (n % 10 === 7 ? Result.err('odd') : Result.ok(n))
const load = async (n) => n

// No combinator of it takes a promise, so the first step is awaited.
export async function async(n) {
  const loaded = await Result.tryPromise(() => load(n))
  const checked = loaded.map((x) => x + 1).andThen(check)
  return checked.map((x) => x * 2).unwrapOr(-1)
}
