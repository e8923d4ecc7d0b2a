import { right, type Either, type Left } from '../core/cases.js'
import { outcomeOf, run, stepOf, type Body, type Start, type Step } from '../core/generator.js'
import type { AnyEither, Declared, Hint, LeftOf, RightOf } from '../core/inference.js'

function asEither(outcome: unknown): unknown {
  return outcomeOf(outcome, 'Right', 'Left')
}

/**
 * Under `yield*`, gives the value of a Right, or ends the generator with the Left.
 *
 * `step(either: Either<L, R>): Step<R, Left<L>>`
 *
 * @example
 * E.block(function* () { return E.right((yield* E.step(E.right(1))) + 1) }) // => E.right(2)
 * E.block(function* () { return E.right(yield* E.step(E.left('a'))) }) // => E.left('a')
 */
export function step<E extends AnyEither>(either: E): Step<RightOf<E>, Left<LeftOf<E>>>
export function step(either: AnyEither): unknown {
  return either._tag === 'Right' ? stepOf(true, either.right) : stepOf(false, either)
}

/**
 * Makes a function of a generator, whose body returns an Either.
 *
 * `fn(body: (...Args) => Generator<Left<L>, Either<M, R>>): (...Args) => Either<L | M, R>`
 *
 * The first Left ends it, and its cleanup runs.
 *
 * @example
 * const double = E.fn(function* (side: E.Either<string, number>) { return E.right((yield* E.step(side)) * 2) })
 * double(E.right(2)) // => E.right(4)
 * double(E.left('a')) // => E.left('a')
 */
export function fn<
  Args extends unknown[],
  Out extends AnyEither | Hint<'The body must return an Either'>,
  Stop extends Left<unknown> | Hint<'Every step here must be E.step'> = never,
  This = unknown,
  Never = never,
>(
  body: (this: This, ...args: Args) => Body<Stop, Out>,
): (this: This, ...args: Args) => Declared<Out, Either<LeftOf<Stop> | LeftOf<Out>, RightOf<Out>>, Never>
export function fn(body: Start): Start<unknown> {
  return function (...args) {
    return run(body.apply(this, args), asEither, 'Left')
  }
}

/**
 * Runs a generator now, as {@link fn} does, with `self` as its `this`.
 *
 * `block(body: () => Generator<Left<L>, Either<M, R>>, self?: unknown): Either<L | M, R>`
 *
 * In code that runs often, `fn` is much faster.
 *
 * @example
 * E.block(function* () { return E.left(yield* E.step(E.right(2))) }) // => E.left(2)
 */
export function block<
  Out extends AnyEither | Hint<'The body must return an Either'>,
  Stop extends Left<unknown> | Hint<'Every step here must be E.step'> = never,
  This = void,
  Never = never,
>(
  body: (this: This) => Body<Stop, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, Either<LeftOf<Stop> | LeftOf<Out>, RightOf<Out>>, Never>
export function block(body: Start, self?: unknown): unknown {
  return run(body.call(self), asEither, 'Left')
}

/**
 * A {@link block} whose body returns a plain value, which is wrapped in Right.
 *
 * `gen(body: () => Generator<Left<L>, R>): Either<L, R>`
 *
 * So is an Either that it returns.
 *
 * @example
 * E.gen(function* () { return (yield* E.step(E.right(2))) * 3 }) // => E.right(6)
 */
export function gen<R, Stop extends Left<unknown> | Hint<'Every step here must be E.step'> = never>(
  body: (this: undefined) => Body<Stop, R>,
): Either<LeftOf<Stop>, R>
export function gen(body: Start): unknown {
  return run(body(), right, 'Left')
}

/**
 * An {@link fn} whose body returns a plain value, which is wrapped in Right.
 *
 * `genFn(body: (...Args) => Generator<Left<L>, R>): (...Args) => Either<L, R>`
 *
 * So is an Either that it returns.
 *
 * @example
 * E.genFn(function* (n: number) { return (yield* E.step(E.right(n))) * 3 })(2) // => E.right(6)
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
