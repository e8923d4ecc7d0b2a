import type { Awaitable } from '../concurrency/inference.js'
import * as Cases from '../core/cases.js'
import type { AsyncResult } from '../core/cases.js'
import { toError } from '../core/errors.js'
import type { AnyResult, Literal } from '../core/inference.js'
import type { Schema, SchemaIssue } from '../core/schema.js'
import type { Known } from './inference.js'

/**
 * A promise of an Ok, for a function that is not `async`.
 *
 * `ok(value?: A): AsyncResult<A, never>`
 *
 * A promise as `value` is held, not awaited.
 *
 * @example
 * await AR.ok(1) // => R.ok(1)
 */
export const ok = ((value: unknown) => Promise.resolve(Cases.ok(value))) as <
  A = undefined,
  Count extends number = 2,
>(
  // As in `core/cases.ts`, which says why.
  ...args:
    | [value: A, ...ignored: unknown[]]
    | (undefined extends A
        ? [value?: A] | ([value: object] & { length: Count })
        : Count extends 0
          ? [] & { length: Count }
          : never)
) => Count extends 0 ? AsyncResult<undefined, never> : AsyncResult<A, never>

/**
 * A promise of an Err, for a function that is not `async`.
 *
 * `err(error: E): AsyncResult<never, E>`
 *
 * Literal types are kept.
 *
 * @example
 * await AR.err('offline') // => R.err('offline')
 */
export function err<const E extends Literal>(error: E): AsyncResult<never, E> {
  return Promise.resolve(Cases.err(error))
}

/**
 * Runs `thunk` now, and catches a rejection or a synchronous throw.
 *
 * `tryCatch(thunk: () => Promise<A>, onThrow?: unknown => E): AsyncResult<A, E>`
 *
 * With no `onThrow` the error is an Error: the thrown one, or one with the thrown value as its `cause`.
 *
 * @example
 * await AR.tryCatch(async () => 1) // => R.ok(1)
 * await AR.tryCatch(() => Promise.reject(new Error('reset')), () => 'offline') // => R.err('offline')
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
 * Wraps a function that rejects or throws, so that it gives a Result.
 *
 * `fromThrowable(fn: (...Args) => Promise<A>, onThrow?: unknown => E): (...Args) => AsyncResult<A, E>`
 *
 * It catches as {@link tryCatch} does.
 *
 * @example
 * const read = AR.fromThrowable((body: string) => new Response(body).json(), () => 'not JSON')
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
 * Catches the rejection of a promise.
 *
 * `fromPromise(promise: Promise<A>, onThrow?: unknown => E): AsyncResult<A, E>`
 *
 * To catch a throw from the call that makes it too, use {@link tryCatch}.
 *
 * @example
 * await AR.fromPromise(Promise.resolve(1)) // => R.ok(1)
 * await AR.fromPromise(Promise.reject(new Error('reset')), () => 'offline') // => R.err('offline')
 */
export function fromPromise<A = never, P = object>(
  promise: PromiseLike<A> & (P | object) & NoInfer<Known<P, A>>,
): AsyncResult<Awaited<A>, Error>
export function fromPromise<A = never, const E extends Literal = never, P = object>(
  promise: PromiseLike<A> & (P | object) & NoInfer<Known<P, A>>,
  onThrow: (thrown: unknown) => Awaitable<E>,
): AsyncResult<Awaited<A>, E>
// For a union of promises, of which the overloads above would take only the first.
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
 * Checks input with a Standard Schema, sync or async, giving its output or its issues.
 *
 * `fromSchema(schema: Schema<unknown, A>): unknown => AsyncResult<A, readonly SchemaIssue[]>`
 *
 * If the schema itself throws, the promise rejects.
 *
 * @example
 * const freeName = z.string().refine(async (name) => name !== 'root', 'taken')
 * await pipe('al', AR.fromSchema(freeName)) // => R.ok('al')
 * await pipe('root', AR.fromSchema(freeName), AR.mapErr((issues) => issues[0]?.message)) // => R.err('taken')
 */
export function fromSchema<A>(
  schema: Schema<unknown, A>,
): (input: unknown) => AsyncResult<A, readonly SchemaIssue[]> {
  return async (input) => {
    const outcome = await schema['~standard'].validate(input)
    return outcome.issues ? Cases.err(outcome.issues) : Cases.ok(outcome.value)
  }
}
