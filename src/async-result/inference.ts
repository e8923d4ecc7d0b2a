// The types of `core/inference.ts`, for a step whose input may be a promise.
import type { AsyncResult, Result } from '../core/cases.js'
import type { Collection, ItemOf, Reshaped } from '../core/collection.js'
import type { AnyResult, ErrIn, ErrOf, OkIn, OkOf } from '../core/inference.js'

/**
 * A value, or any promise of it.
 *
 * @example
 * const count: AR.Awaitable<number> = Promise.resolve(1)
 */
export type Awaitable<A> = A | PromiseLike<A>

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
  ? { -readonly [K in keyof C]: AsyncOkOf<C[K]> }
  : C extends Iterable<infer Item>
    ? AsyncOkOf<Item>[]
    : { -readonly [K in keyof C]: AsyncOkOf<C[K]> }

/** A collection or an async iterable of `A`. */
export type Source<A, C = Record<string, A>> = AsyncIterable<A> | Collection<A, C>

/** What a step is given: `In` in a pipe of a source, else `C`. */
export type GivenSource<In, C> = [In] extends [Source<unknown, In>] ? In : C

/** The item that a callback gets: that of `In` in a pipe, else `A`. */
export type SourceItemIn<In, A> = unknown extends In
  ? A
  : In extends AsyncIterable<infer Item>
    ? Item
    : ItemOf<In>

/** The shape of the source `C` with `B` in every place. An iterable becomes an array. */
export type Gathered<C, B> = C extends AsyncIterable<unknown> ? B[] : Reshaped<C, B>

/** A step, as the implementations see it. */
export type AsyncStage<Output = AnyResult> = (result: Eventual) => Promise<Output>
