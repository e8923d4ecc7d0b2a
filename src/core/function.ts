import type { Piped } from './inference.js'

/**
 * Returns its argument.
 *
 * `identity(value: A): A`
 *
 * @example
 * pipe(R.ok(1), R.match({ Ok: identity, Err: () => 0 })) // => 1
 */
export function identity<A>(value: A): A {
  return value
}

/**
 * A step that applies `step` if `condition` holds.
 *
 * `applyIf(condition: boolean, step: A => B, otherwise?: A => C): A => B | C`
 *
 * If not, it applies `otherwise`, or leaves the value alone.
 *
 * @example
 * pipe('hi', applyIf(true, (text) => text.toUpperCase())) // => 'HI'
 * pipe('hi', applyIf(false, (text) => text.toUpperCase())) // => 'hi'
 * pipe('hi', applyIf(false, (text) => text.toUpperCase(), (text) => text.length)) // => 2
 */
export function applyIf<A, B>(
  condition: boolean,
  step: (value: A) => B,
): <V extends A>(value: Piped<A, V>) => B | V
export function applyIf<A, B, C>(
  condition: boolean,
  step: (value: A) => B,
  otherwise: (value: A) => C,
): (value: A) => B | C
export function applyIf<A>(
  condition: boolean,
  step: (value: A) => unknown,
  otherwise: (value: A) => unknown = identity,
): (value: A) => unknown {
  return condition ? step : otherwise
}
