/* eslint-disable prefer-rest-params, @typescript-eslint/no-non-null-assertion -- see the implementation */

type UntypedStep = (value: unknown) => unknown

/**
 * Passes a value through a series of functions, from left to right, and returns what the last one returns.
 *
 * `pipe(value: A, step1: A => B, step2: B => C): C`
 *
 * `pipe(x, f, g)` is the same as `g(f(x))`, but you read the steps in the order in which they run. With no
 * steps, it returns the value.
 *
 * Types are inferred for up to twenty steps. For more, group some of them with {@link flow}. A step that is
 * not a function throws a TypeError.
 *
 * @example
 * pipe(' 42 ', (text) => text.trim(), Number) // => 42
 * pipe(R.ok(2), R.map((n) => n * 10), R.getOrElse(() => 0)) // => 20
 */
export function pipe<A>(value: A): A
export function pipe<A, B>(value: A, step1: (value: A) => B): B
export function pipe<A, B, C>(value: A, step1: (value: A) => B, step2: (value: B) => C): C
export function pipe<A, B, C, D>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D): D
export function pipe<A, B, C, D, E>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E): E
export function pipe<A, B, C, D, E, F>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F): F
export function pipe<A, B, C, D, E, F, G>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G): G
export function pipe<A, B, C, D, E, F, G, H>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H): H
export function pipe<A, B, C, D, E, F, G, H, I>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I): I
export function pipe<A, B, C, D, E, F, G, H, I, J>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J): J
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K): K
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L): L
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M): M
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N): N
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O): O
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P): P
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P, step16: (value: P) => Q): Q
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P, step16: (value: P) => Q, step17: (value: Q) => R): R
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P, step16: (value: P) => Q, step17: (value: Q) => R, step18: (value: R) => S): S
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P, step16: (value: P) => Q, step17: (value: Q) => R, step18: (value: R) => S, step19: (value: S) => T): T
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P, step16: (value: P) => Q, step17: (value: Q) => R, step18: (value: R) => S, step19: (value: S) => T, step20: (value: T) => U): U
export function pipe(value: unknown, step1?: UntypedStep, step2?: UntypedStep, step3?: UntypedStep, step4?: UntypedStep): unknown {
  // The first four steps are named parameters, because that is faster than a loop over rest arguments. The
  // code counts the arguments instead of testing for `undefined`, so that a step that is `undefined` throws
  // instead of being skipped.
  const count = arguments.length
  if (count > 1) value = step1!(value)
  if (count > 2) value = step2!(value)
  if (count > 3) value = step3!(value)
  if (count > 4) value = step4!(value)
  for (let index = 5; index < count; index++) value = (arguments[index] as UntypedStep)(value)
  return value
}
