import type { Piped } from './inference.js'

/**
 * Returns its argument unchanged.
 *
 * `identity(value: A): A`
 *
 * Use it where a function is required but you have nothing to transform.
 *
 * @example
 * identity(1) // => 1
 * pipe(R.ok(1), R.match({ Ok: identity, Err: () => 0 })) // => 1
 */
export function identity<A>(value: A): A {
  return value
}

/**
 * Creates a step for a pipe that applies `step` only if `condition` is true.
 *
 * `applyIf(condition: boolean, step: A => B, otherwise?: A => C): A => B | C`
 *
 * If `condition` is false, it applies `otherwise`. Without `otherwise`, it returns the value unchanged.
 * `condition` is a plain boolean, such as a setting, and not a test of the value.
 *
 * @example
 * const shout = (text: string) => text.toUpperCase()
 * pipe('hi', applyIf(true, shout)) // => 'HI'
 * pipe('hi', applyIf(false, shout)) // => 'hi'
 * pipe('hi', applyIf(false, shout, (text) => text.length)) // => 2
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
