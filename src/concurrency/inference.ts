// The counterparts of the types in `core/collection.ts`, for a source that may be async.
import type { Collection, ItemOf, Reshaped } from '../core/collection.js'

/**
 * A value of type `A`, or a promise of one.
 *
 * @example
 * const count: AR.Awaitable<number> = Promise.resolve(1)
 */
export type Awaitable<A> = A | PromiseLike<A>

/** An iterable, an async iterable or a record whose items have the type `A`. */
export type Source<A, C = Record<string, A>> = AsyncIterable<A> | Collection<A, C>

/** The type of the source that a step receives. It is `In` inside a pipe, and `C` for a stored step. */
export type GivenSource<In, C> = [In] extends [Source<unknown, In>] ? In : C

/**
 * The type of the item that a callback receives. It is the item type of `In` inside a pipe, and otherwise
 * `A`.
 */
export type SourceItemIn<In, A> = unknown extends In
  ? A
  : In extends AsyncIterable<infer Item>
    ? Item
    : ItemOf<In>

/**
 * The source `C` with each item replaced by `B`. A tuple or record keeps its shape, and the rest become
 * arrays.
 */
export type Gathered<C, B> = C extends AsyncIterable<unknown> ? B[] : Reshaped<C, B>
