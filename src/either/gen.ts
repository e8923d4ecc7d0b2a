import { right, type Either, type Left } from '../core/cases.js'
import { outcomeOf, run, stepOf, type Body, type Start, type Step } from '../core/generator.js'
import type { AnyEither, Declared, Hint, LeftOf, RightOf } from '../core/inference.js'

function asEither(outcome: unknown): unknown {
  return outcomeOf(outcome, 'Right', 'Left')
}

/**
 * Unwraps a Right when you write `yield* E.step(either)` in a generator, or stops the generator at a Left.
 *
 * `step(either: Either<L, R>): Step<R, Left<L>>`
 *
 * For a Right, the `yield*` expression is the right value. For a Left, the rest of the body is skipped, and
 * the whole generator returns that Left. Use it in the body of {@link fn}, {@link block}, {@link gen} or
 * {@link genFn}. Without `yield*`, it does nothing.
 *
 * @example
 * const addOne = E.fn(function* (either: E.Either<string, number>) {
 *   const n = yield* E.step(either)
 *   return E.right(n + 1)
 * })
 * addOne(E.right(1)) // => E.right(2)
 * addOne(E.left('a')) // => E.left('a')
 */
export function step<E extends AnyEither>(either: E): Step<RightOf<E>, Left<LeftOf<E>>>
export function step(either: AnyEither): unknown {
  return either._tag === 'Right' ? stepOf(true, either.right) : stepOf(false, either)
}

/**
 * Turns a generator into a function that returns an Either, and that returns early at the first Left.
 *
 * `fn(body: (...Args) => Generator<Left<L>, Either<M, R>>): (...Args) => Either<L | M, R>`
 *
 * In the body, `yield* E.step(either)` unwraps a Right. At a Left the body stops, and the function returns
 * that Left. Its `finally` blocks and `using` declarations still run, but a `catch` block does not see the
 * Left. If no step is a Left, the function returns the Either that the body returns. Returning anything else
 * is a compile error, and throws a TypeError. The new function has the parameters, type parameters and `this`
 * of the generator.
 *
 * @example
 * const double = E.fn(function* (either: E.Either<string, number>) {
 *   const n = yield* E.step(either)
 *   return E.right(n * 2)
 * })
 * double(E.right(2)) // => E.right(4)
 * double(E.left('a')) // => E.left('a')
 */
export function fn<
  Args extends unknown[],
  Out extends AnyEither | Hint<'The body must return an Either'>,
  Stop extends Left<unknown> | Hint<'Every step here must be E.step'> = never,
  This = unknown,
  Never extends never = never,
>(
  body: (this: This, ...args: Args) => Body<Stop, Out>,
): (this: This, ...args: Args) => Declared<Out, Either<LeftOf<Stop> | LeftOf<Out>, RightOf<Out>>, Never>
export function fn(body: Start): Start<unknown> {
  return function (...args) {
    return run(body.apply(this, args), asEither, 'Left')
  }
}

/**
 * Runs a generator immediately, and returns the first Left of its steps or else the Either that it returns.
 *
 * `block(body: () => Generator<Left<L>, Either<M, R>>, self?: unknown): Either<L | M, R>`
 *
 * In the body, `yield* E.step(either)` unwraps a Right, and stops the body at a Left. Its `finally` blocks
 * and `using` declarations still run, but a `catch` block does not see the Left. The body must return an
 * Either.
 *
 * A generator cannot be an arrow function, so pass `this` as `self` if the body needs it. In code that runs
 * often, {@link fn} is much faster, because its generator function is created only once.
 *
 * @example
 * const double = (either: E.Either<string, number>) =>
 *   E.block(function* () {
 *     const n = yield* E.step(either)
 *     return E.right(n * 2)
 *   })
 * double(E.right(2)) // => E.right(4)
 * double(E.left('a')) // => E.left('a')
 */
export function block<
  Out extends AnyEither | Hint<'The body must return an Either'>,
  Stop extends Left<unknown> | Hint<'Every step here must be E.step'> = never,
  This = void,
  Never extends never = never,
>(
  body: (this: This) => Body<Stop, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, Either<LeftOf<Stop> | LeftOf<Out>, RightOf<Out>>, Never>
export function block(body: Start, self?: unknown): unknown {
  return run(body.call(self), asEither, 'Left')
}

/**
 * Runs a generator immediately, and returns the first Left of its steps or else a Right of its return value.
 *
 * `gen(body: () => Generator<Left<L>, R>): Either<L, R>`
 *
 * In the body, `yield* E.step(either)` unwraps a Right, and stops the body at a Left. Whatever the body
 * returns is wrapped in Right, even a Left. If your body returns an Either, use {@link block}.
 *
 * @example
 * const triple = (either: E.Either<string, number>) =>
 *   E.gen(function* () {
 *     return (yield* E.step(either)) * 3
 *   })
 * triple(E.right(2)) // => E.right(6)
 * triple(E.left('a')) // => E.left('a')
 */
export function gen<R, Stop extends Left<unknown> | Hint<'Every step here must be E.step'> = never>(
  body: (this: undefined) => Body<Stop, R>,
): Either<LeftOf<Stop>, R>
export function gen(body: Start): unknown {
  return run(body(), right, 'Left')
}

/**
 * Turns a generator that returns a plain value into a function that returns an Either.
 *
 * `genFn(body: (...Args) => Generator<Left<L>, R>): (...Args) => Either<L, R>`
 *
 * In the body, `yield* E.step(either)` unwraps a Right. At a Left the body stops, and the function returns
 * that Left. Whatever the body returns is wrapped in Right, even a Left. If your body returns an Either, use
 * {@link fn}. The new function has the parameters, type parameters and `this` of the generator.
 *
 * @example
 * const triple = E.genFn(function* (either: E.Either<string, number>) {
 *   return (yield* E.step(either)) * 3
 * })
 * triple(E.right(2)) // => E.right(6)
 * triple(E.left('a')) // => E.left('a')
 */
export function genFn<
  Args extends unknown[],
  R,
  Stop extends Left<unknown> | Hint<'Every step here must be E.step'> = never,
  This = unknown,
>(body: (this: This, ...args: Args) => Body<Stop, R>): (this: This, ...args: Args) => Either<LeftOf<Stop>, R>
export function genFn(body: Start): Start<unknown> {
  return function (...args) {
    return run(body.apply(this, args), right, 'Left')
  }
}
