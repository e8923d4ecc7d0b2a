import type { Option } from '../core/cases.js'
import type { AnyLazy, ValueOf } from './cell.js'

/**
 * Gives the value, and computes it if need be.
 *
 * `get(lazy: Lazy<A>): A`
 *
 * A value that needs itself throws an Error.
 *
 * @example
 * Lazy.get(Lazy.make(() => 42)) // => 42
 */
export function get<L extends AnyLazy>(lazy: L): ValueOf<L>
export function get(lazy: AnyLazy): unknown {
  return lazy['~lazy'].get()
}

/**
 * Gives the value if it is there and still good.
 *
 * `peek(lazy: Lazy<A>): Option<A>`
 *
 * It never computes.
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
 * Whether the value is there and still good.
 *
 * `isEvaluated(lazy: Lazy<A>): boolean`
 *
 * @example
 * Lazy.isEvaluated(Lazy.make(() => 42)) // => false
 */
export function isEvaluated(lazy: AnyLazy): boolean {
  return peek(lazy)._tag === 'Some'
}
