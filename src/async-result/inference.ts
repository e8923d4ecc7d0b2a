// The types of `core/inference.ts`, for a step whose input may be a promise.
import type { Awaitable } from '../concurrency/inference.js'
import type { AsyncResult, Result } from '../core/cases.js'
import type { AsArray } from '../core/collection.js'
import type { AnyResult, ErrIn, ErrOf, Hoped, OkIn, OkOf } from '../core/inference.js'

/** A Result, or any promise of one. */
export type Eventual<A = unknown, E = unknown> = Awaitable<Result<A, E>>

/**
 * Work that has not started, and that a signal can abort.
 *
 * @example
 * const task: AR.Task<number, never> = async () => R.ok(1)
 * await task() // => R.ok(1)
 *
 * @upshot must-call
 */
export type Task<A, E> = (signal?: AbortSignal) => AsyncResult<A, E>

/**
 * The value type of a Result or of a promise of one, or of a union of them.
 *
 * @example
 * const count: AR.AsyncOkOf<AsyncResult<number, 'offline'>> = 3
 */
export type AsyncOkOf<R> = R extends unknown ? OkOf<Awaited<R>> : never

/**
 * The error type of a Result or of a promise of one, or of a union of them.
 *
 * @example
 * const why: AR.AsyncErrOf<AsyncResult<number, 'offline'>> = 'offline'
 */
export type AsyncErrOf<R> = R extends unknown ? ErrOf<Awaited<R>> : never

/** What a step is given: `In` in a pipe of Results or their promises, else `R`. */
export type GivenAsync<In, R> = [Awaited<In>] extends [{ readonly _tag: 'Ok' | 'Err' }] ? In : R

/** The value that a callback gets: that of `In` in a pipe, else `A`. */
export type AsyncOkIn<In, A> = OkIn<Awaited<In>, A>

/** The error that a callback gets: that of `In` in a pipe, else `E`. */
export type AsyncErrIn<In, E> = ErrIn<Awaited<In>, E>

/** The error that an option's callback gets: that of the task `In` in a pipe, else `E`. */
export type TaskErrIn<In, E> = In extends (signal: never) => infer R ? AsyncErrOf<R> : E

/** The shape of `C` with each Result, or promise of one, replaced by its value. An iterable becomes an array. */
export type AsyncValues<C> = C extends readonly unknown[]
  ? AsArray<{ -readonly [K in keyof C]: AsyncOkOf<C[K]> }, AsyncOkOf<C[number]>>
  : C extends Iterable<infer Item>
    ? AsyncOkOf<Item>[]
    : { -readonly [K in keyof C]: AsyncOkOf<C[K]> }

/**
 * Takes any promise `P`, but for a type parameter whose constraint does not tell its value `A`: only then does the
 * compiler hold the argument to both branches. A later overload gives `Awaited<P>` for it.
 */
export type Known<P, A> = [unknown extends P ? 0 : 1] extends [1]
  ? unknown
  : unknown extends Hoped<A>
    ? never
    : unknown

/** A step, as the implementations see it. */
export type AsyncStage<Output = AnyResult> = (result: Eventual) => Promise<Output>
