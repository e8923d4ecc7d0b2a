import type { Option } from '../core/cases.js'
import type { AnyLazy, ValueOf } from './cell.js'

/**
 * Returns the value of a Lazy, and computes it first if no valid value is cached.
 *
 * `get(lazy: Lazy<A>): A`
 *
 * An exception from the computation is not caught. If the computation reads its own Lazy, that throws an
 * Error.
 *
 * @example
 * const answer = Lazy.make(() => 42)
 * Lazy.get(answer) // => 42
 */
export function get<L extends AnyLazy>(lazy: L): ValueOf<L>
export function get(lazy: AnyLazy): unknown {
  return lazy['~lazy'].get()
}

/**
 * Returns a Some of the cached value of a Lazy, or None if it has not been computed or has expired.
 *
 * `peek(lazy: Lazy<A>): Option<A>`
 *
 * It never computes the value.
 *
 * @example
 * const answer = Lazy.make(() => 42)
 * Lazy.peek(answer) // => O.none
 * Lazy.get(answer)
 * Lazy.peek(answer) // => O.some(42)
 */
export function peek<L extends AnyLazy>(lazy: L): Option<ValueOf<L>>
export function peek(lazy: AnyLazy): Option<unknown> {
  return lazy['~lazy'].peek()
}

/**
 * Returns true if a Lazy has a cached value that has not expired.
 *
 * `isEvaluated(lazy: Lazy<A>): boolean`
 *
 * It never computes the value.
 *
 * @example
 * const answer = Lazy.make(() => 42)
 * Lazy.isEvaluated(answer) // => false
 * Lazy.get(answer)
 * Lazy.isEvaluated(answer) // => true
 */
export function isEvaluated(lazy: AnyLazy): boolean {
  return peek(lazy)._tag === 'Some'
}
