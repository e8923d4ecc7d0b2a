import type { Awaitable } from '../concurrency/inference.js'
import * as Cases from '../core/cases.js'
import type { AsyncResult } from '../core/cases.js'
import { toError } from '../core/errors.js'
import type { AnyResult, Literal } from '../core/inference.js'
import type { Schema, SchemaIssue } from '../core/schema.js'
import type { Known } from './inference.js'

/**
 * Returns a promise that resolves to an Ok of `value`.
 *
 * `ok(value?: A): AsyncResult<A, never>`
 *
 * Use it in a function that returns an AsyncResult but is not `async`. With no argument, the value is
 * `undefined`. If `value` is itself a promise, the Ok holds that promise, and it is not awaited.
 *
 * @example
 * await AR.ok(1) // => R.ok(1)
 */
export const ok = ((value: unknown) => Promise.resolve(Cases.ok(value))) as <
  A = undefined,
  Count extends number = 2,
>(
  // The comment on `ok` in `core/cases.ts` explains these parameters.
  ...args:
    | [value: A, ...ignored: unknown[]]
    | (undefined extends A
        ? [value?: A] | ([value: object] & { length: Count })
        : Count extends 0
          ? [] & { length: Count }
          : never)
) => Count extends 0 ? AsyncResult<undefined, never> : AsyncResult<A, never>

/**
 * Returns a promise that resolves to an Err of `error`.
 *
 * `err(error: E): AsyncResult<never, E>`
 *
 * Use it in a function that returns an AsyncResult but is not `async`. The promise does not reject. A literal
 * keeps its type, so the error type of `AR.err('offline')` is `'offline'` and not `string`.
 *
 * @example
 * await AR.err('offline') // => R.err('offline')
 */
export function err<const E extends Literal>(error: E): AsyncResult<never, E> {
  return Promise.resolve(Cases.err(error))
}

/**
 * Calls an async function immediately, and resolves to an Ok of its value or to an Err if it rejects or
 * throws.
 *
 * `tryCatch(thunk: () => Promise<A>, onThrow?: unknown => E): AsyncResult<A, E>`
 *
 * `onThrow` receives what was thrown, and returns the error. It may be async. Without `onThrow`, the error is
 * always an `Error`: a thrown `Error` is used as it is, and any other value becomes the `cause` of a new one.
 *
 * @example
 * await AR.tryCatch(async () => 1) // => R.ok(1)
 * const connect = () => Promise.reject(new Error('reset'))
 * await AR.tryCatch(connect) // => R.err(new Error('reset'))
 * await AR.tryCatch(connect, () => 'offline') // => R.err('offline')
 */
export function tryCatch<A = never, P = object>(
  thunk: () => PromiseLike<A> & (P | object) & NoInfer<Known<P, A>>,
): AsyncResult<Awaited<A>, Error>
export function tryCatch<A = never, const E extends Literal = never, P = object>(
  thunk: () => PromiseLike<A> & (P | object) & NoInfer<Known<P, A>>,
  onThrow: (thrown: unknown) => Awaitable<E>,
): AsyncResult<Awaited<A>, E>
export function tryCatch<A>(thunk: () => A): AsyncResult<Awaited<A>, Error>
export function tryCatch<A, const E extends Literal>(
  thunk: () => A,
  onThrow: (thrown: unknown) => Awaitable<E>,
): AsyncResult<Awaited<A>, E>
export async function tryCatch(
  thunk: () => unknown,
  onThrow: (thrown: unknown) => unknown = toError,
): Promise<AnyResult> {
  try {
    return Cases.ok(await thunk())
  } catch (thrown) {
    return Cases.err(await onThrow(thrown))
  }
}

/**
 * Wraps a function that may reject or throw, and returns a function that resolves to a Result instead.
 *
 * `fromThrowable(fn: (...Args) => Promise<A>, onThrow?: unknown => E): (...Args) => AsyncResult<A, E>`
 *
 * The new function accepts the same arguments. It resolves to an Ok of the value of `fn`, or to an Err of
 * what `onThrow` returns for the thrown value. Without `onThrow`, the error is always an `Error`: a thrown
 * `Error` is used as it is, and any other value becomes the `cause` of a new one.
 *
 * @example
 * const readJson = (body: string) => new Response(body).json()
 * const read = AR.fromThrowable(readJson, () => 'not JSON')
 * await read('[1]') // => R.ok([1])
 * await read('[') // => R.err('not JSON')
 */
export function fromThrowable<Args extends unknown[], A, This = unknown>(
  fn: (this: This, ...args: Args) => A,
): (this: This, ...args: Args) => AsyncResult<Awaited<A>, Error>
export function fromThrowable<Args extends unknown[], A, const E extends Literal, This = unknown>(
  fn: (this: This, ...args: Args) => A,
  onThrow: (thrown: unknown) => Awaitable<E>,
): (this: This, ...args: Args) => AsyncResult<Awaited<A>, E>
export function fromThrowable(
  fn: (...args: unknown[]) => unknown,
  onThrow: (thrown: unknown) => unknown = toError,
): (...args: unknown[]) => Promise<AnyResult> {
  return function (this: unknown, ...args) {
    return tryCatch(() => fn.apply(this, args), onThrow)
  }
}

/**
 * Turns a promise into one that resolves to an Ok of its value, or to an Err if it rejects.
 *
 * `fromPromise(promise: Promise<A>, onThrow?: unknown => E): AsyncResult<A, E>`
 *
 * `onThrow` receives the reason for the rejection, and returns the error. Without `onThrow`, the error is
 * always an `Error`: an `Error` is used as it is, and any other reason becomes the `cause` of a new one. The
 * call that creates the promise may also throw before it returns one. To catch that too, use
 * {@link tryCatch}.
 *
 * @example
 * await AR.fromPromise(Promise.resolve(1)) // => R.ok(1)
 * const rejected = Promise.reject(new Error('reset'))
 * await AR.fromPromise(rejected, () => 'offline') // => R.err('offline')
 */
export function fromPromise<A = never, P = object>(
  promise: PromiseLike<A> & (P | object) & NoInfer<Known<P, A>>,
): AsyncResult<Awaited<A>, Error>
export function fromPromise<A = never, const E extends Literal = never, P = object>(
  promise: PromiseLike<A> & (P | object) & NoInfer<Known<P, A>>,
  onThrow: (thrown: unknown) => Awaitable<E>,
): AsyncResult<Awaited<A>, E>
// These accept a generic promise, and a union of promises, from which the overloads above would infer only
// the first value type.
export function fromPromise<P extends PromiseLike<unknown>>(promise: P): AsyncResult<Awaited<P>, Error>
export function fromPromise<P extends PromiseLike<unknown>, const E extends Literal>(
  promise: P,
  onThrow: (thrown: unknown) => Awaitable<E>,
): AsyncResult<Awaited<P>, E>
export function fromPromise(
  promise: PromiseLike<unknown>,
  onThrow: (thrown: unknown) => unknown = toError,
): Promise<AnyResult> {
  return tryCatch(() => promise, onThrow)
}

/**
 * Validates input with a Standard Schema, and resolves to an Ok of its output or an Err of its issues.
 *
 * `fromSchema(schema: Schema<unknown, A>): unknown => AsyncResult<A, readonly SchemaIssue[]>`
 *
 * It accepts schemas from libraries such as zod, valibot and arktype, whether they are synchronous or async.
 * The issues are the schema's own objects. If the schema itself throws, the promise rejects.
 *
 * @example
 * const freeName = z.string().refine(async (name) => name !== 'root', 'taken')
 * const checkName = AR.fromSchema(freeName)
 * await checkName('al') // => R.ok('al')
 * const messages = await pipe(checkName('root'), AR.mapErr((issues) => issues.map(({ message }) => message)))
 * messages // => R.err(['taken'])
 */
export function fromSchema<A>(
  schema: Schema<unknown, A>,
): (input: unknown) => AsyncResult<A, readonly SchemaIssue[]> {
  return async (input) => {
    const outcome = await schema['~standard'].validate(input)
    return outcome.issues ? Cases.err(outcome.issues) : Cases.ok(outcome.value)
  }
}
