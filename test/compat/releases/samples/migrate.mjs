// Code that uses neverthrow, for `upshot migrate` to rewrite, by the name of its file.

export const header = `import { err, ok, okAsync, Result, ResultAsync, safeTry } from 'neverthrow'
declare const half: (n: number) => Result<number, string>
declare const load: (n: number) => ResultAsync<number, string>
`

export const samples = {
  'chain.ts': `export const text = half(8).andThen(half).map(String).unwrapOr('none')`,
  'branch.ts': `export const next = (r: Result<number, string>) => (r.isOk() ? ok(r.value + 1) : err(r.error))`,
  'async.ts': `export const size = load(1).andThen(half).match(String, (why) => why)`,
  'combine.ts': `export const halves = Result.combine([2, 4].map(half))`,
  'generator.ts': `export const sum = safeTry(function* () { return ok((yield* half(2)) + 1) })`,
  'unwrap-in-try.ts': `export function read() {
  try { return half(1)._unsafeUnwrap() } catch (thrown: any) { return thrown.data }
}`,
  'unwrap-then-catch.ts': `export const read = Promise.resolve(half(1))
  .then((r) => r._unsafeUnwrap())
  .catch((thrown) => thrown.data)`,
  'maybe-a-promise.ts': `export const lift = (x: Promise<number> | ResultAsync<number, string>) =>
  x instanceof Promise ? ResultAsync.fromSafePromise(x) : x`,
  'only-a-promise.ts': `export const lift = (x: number | Promise<number>) =>
  x instanceof Promise ? ResultAsync.fromSafePromise(x) : okAsync(x)`,
  'bound-methods.ts': `export class Job {
  a(n: number) { return half(n) }
  run() { return half(8).andThen(this.a.bind(this)).andThen(this.a.bind(this)) }
}`,
}
