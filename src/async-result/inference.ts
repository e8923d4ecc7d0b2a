// Versions of the types in `core/inference.ts`, for a step whose input may be a promise.
import type { Awaitable } from '../concurrency/inference.js'
import type { AsyncResult, Result } from '../core/cases.js'
import type { AsArray } from '../core/collection.js'
import type { AnyResult, ErrIn, ErrOf, Hoped, OkIn, OkOf } from '../core/inference.js'

/** A Result, or a promise or other thenable that resolves to one. */
export type Eventual<A = unknown, E = unknown> = Awaitable<Result<A, E>>

/**
 * A function that starts async work when you call it, and accepts an optional signal to abort that work.
 *
 * @example
 * const task: AR.Task<number, never> = async () => R.ok(1)
 * await task() // => R.ok(1)
 *
 * @upshot must-call
 */
export type Task<A, E> = (signal?: AbortSignal) => AsyncResult<A, E>

/**
 * Extracts the value type from a Result, from a promise of a Result, or from a union of those.
 *
 * @example
 * const count: AR.AsyncOkOf<AsyncResult<number, 'offline'>> = 3
 */
export type AsyncOkOf<R> = R extends unknown ? OkOf<Awaited<R>> : never

/**
 * Extracts the error type from a Result, from a promise of a Result, or from a union of those.
 *
 * @example
 * const why: AR.AsyncErrOf<AsyncResult<number, 'offline'>> = 'offline'
 */
export type AsyncErrOf<R> = R extends unknown ? ErrOf<Awaited<R>> : never

/** The input type of a step: `In` if a pipe supplies a Result or a promise of one, and otherwise `R`. */
export type GivenAsync<In, R> = [Awaited<In>] extends [{ readonly _tag: 'Ok' | 'Err' }] ? In : R

/** The value type that a callback receives: that of `In` in a pipe, and otherwise `A`. */
export type AsyncOkIn<In, A> = OkIn<Awaited<In>, A>

/** The error type that a callback receives: that of `In` in a pipe, and otherwise `E`. */
export type AsyncErrIn<In, E> = ErrIn<Awaited<In>, E>

/**
 * The error type that a callback in the options receives: that of the task `In` in a pipe, and otherwise `E`.
 */
export type TaskErrIn<In, E> = In extends (signal: never) => infer R ? AsyncErrOf<R> : E

/**
 * The collection `C` with each Result, or promise of one, replaced by its value. An iterable becomes an
 * array.
 */
export type AsyncValues<C> = C extends readonly unknown[]
  ? AsArray<{ -readonly [K in keyof C]: AsyncOkOf<C[K]> }, AsyncOkOf<C[number]>>
  : C extends Iterable<infer Item>
    ? AsyncOkOf<Item>[]
    : { -readonly [K in keyof C]: AsyncOkOf<C[K]> }

/**
 * Rejects a promise whose type `P` is generic, unless its constraint says what the value type `A` is.
 *
 * `tryCatch` and `fromPromise` first try an overload that infers `A`, so that a declared type can reach the
 * promise. For a generic `P`, such as `ReturnType<F>`, that overload would take `A` from the constraint,
 * which is often `any`. Rejecting the argument leads to a later overload, which returns `Awaited<P>`.
 *
 * The first test cannot be resolved for a generic `P`, so the compiler checks the argument against both
 * branches. `P` is inferred from a `P | object` beside this type, because inference into a conditional type
 * would take a `ReturnType<F>` apart. An argument of type `any` is rejected too, since no `A` is inferred
 * from it. The test uses tuples so that it also works on the `any` of a module that has no types.
 */
export type Known<P, A> = [[unknown] extends [P] ? 0 : 1] extends [1]
  ? unknown
  : unknown extends Hoped<A>
    ? never
    : unknown

/** The type of a step inside the implementations, where the payload types do not matter. */
export type AsyncStage<Output = AnyResult> = (result: Eventual) => Promise<Output>
