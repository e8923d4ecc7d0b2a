// The types of `core/collection.ts`, for items that may arrive over time.
import type { Collection, ItemOf, Reshaped } from '../core/collection.js'

/**
 * A value, or any promise of it.
 *
 * @example
 * const count: AR.Awaitable<number> = Promise.resolve(1)
 */
export type Awaitable<A> = A | PromiseLike<A>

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
