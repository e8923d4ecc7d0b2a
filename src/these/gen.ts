import { left, right, type These } from '../core/cases.js'
import { stepOf, type Body, type Start, type Step } from '../core/generator.js'
import type {
  AnyResult,
  AnyThese,
  Declared,
  ErrOf,
  Flat,
  Hint,
  LeftOf,
  OkOf,
  RightOf,
  TheseOfArrays,
} from '../core/inference.js'
import { asThese, proceedWithWarning, runGathering } from './warnings.js'

/**
 * Under `yield*`, gives the value of a Right or a Both, or ends the generator with the Left.
 *
 * `step(outcome: These<L[], R>): Step<R, These<L[], never>>`
 *
 * Lefts must be arrays. It takes a Result too, whose Err counts as `fail(error)`, and serves the generators of
 * `upshot/async-these`.
 *
 * @example
 * T.block(function* () { return T.right((yield* T.step(T.warn('old', 1))) + 1) }) // => T.both(['old'], 2)
 * T.block(function* () { return T.right(yield* T.step(R.err('no'))) }) // => T.left(['no'])
 */
export function step<T extends TheseOfArrays | AnyResult>(
  outcome: T,
): Step<RightOf<T> | OkOf<T>, These<(Flat<LeftOf<T>> | ErrOf<T>)[], never>>
export function step(outcome: AnyThese | AnyResult): unknown {
  switch (outcome._tag) {
    case 'Right':
      return stepOf(true, outcome.right)
    case 'Ok':
      return stepOf(true, outcome.value)
    case 'Both':
      return proceedWithWarning(outcome)
    case 'Err':
      return stepOf(false, left([outcome.error]))
    default:
      return stepOf(false, outcome)
  }
}

/**
 * Makes a function of a generator, whose body returns a These.
 *
 * `fn(body: (...Args) => Generator<Left<L[]>, These<M[], R>>): (...Args) => These<(L | M)[], R>`
 *
 * It gathers the warnings of every step, and of that These. The first Left ends it, and its cleanup runs.
 *
 * @example
 * const listen = T.fn(function* (wanted: number) {
 *   const port = yield* T.step(wanted < 1024 ? T.warn('privileged', wanted) : T.right(wanted))
 *   return port === 80 ? T.fail('taken') : T.right(port)
 * })
 * listen(443) // => T.both(['privileged'], 443)
 * listen(80) // => T.left(['privileged', 'taken'])
 */
export function fn<
  Args extends unknown[],
  Out extends TheseOfArrays | Hint<'The body must return a These'>,
  Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never,
  This = unknown,
  Never = never,
>(
  body: (this: This, ...args: Args) => Body<Stop, Out>,
): (
  this: This,
  ...args: Args
) => Declared<Out, These<(Flat<LeftOf<Stop>> | Flat<LeftOf<Out>>)[], RightOf<Out>>, Never>
export function fn(body: Start): Start<unknown> {
  return function (...args) {
    return runGathering(body.apply(this, args), asThese)
  }
}

/**
 * Runs a generator now, as {@link fn} does, with `self` as its `this`.
 *
 * `block(body: () => Generator<Left<L[]>, These<M[], R>>, self?: unknown): These<(L | M)[], R>`
 *
 * In code that runs often, `fn` is much faster.
 *
 * @example
 * T.block(function* () { return T.warn('slow', yield* T.step(T.warn('old', 1))) }) // => T.both(['old', 'slow'], 1)
 */
export function block<
  Out extends TheseOfArrays | Hint<'The body must return a These'>,
  Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never,
  This = void,
  Never = never,
>(
  body: (this: This) => Body<Stop, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, These<(Flat<LeftOf<Stop>> | Flat<LeftOf<Out>>)[], RightOf<Out>>, Never>
export function block(body: Start, self?: unknown): unknown {
  return runGathering(body.call(self), asThese)
}

/**
 * A {@link block} whose body returns a plain value, which is wrapped in Right.
 *
 * `gen(body: () => Generator<Left<L[]>, R>): These<L[], R>`
 *
 * So is a These that it returns.
 *
 * @example
 * T.gen(function* () { return (yield* T.step(T.warn('old', 1))) + 1 }) // => T.both(['old'], 2)
 */
export function gen<R, Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never>(
  body: (this: undefined) => Body<Stop, R>,
): These<Flat<LeftOf<Stop>>[], R>
export function gen(body: Start): unknown {
  return runGathering(body(), right)
}

/**
 * An {@link fn} whose body returns a plain value, which is wrapped in Right.
 *
 * `genFn(body: (...Args) => Generator<Left<L[]>, R>): (...Args) => These<L[], R>`
 *
 * So is a These that it returns.
 *
 * @example
 * T.genFn(function* (n: number) { return n > 9 ? yield* T.step(T.warn('clamped', 9)) : n })(12) // => T.both(['clamped'], 9)
 */
export function genFn<
  Args extends unknown[],
  R,
  Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never,
  This = unknown,
>(
  body: (this: This, ...args: Args) => Body<Stop, R>,
): (this: This, ...args: Args) => These<Flat<LeftOf<Stop>>[], R>
export function genFn(body: Start): Start<unknown> {
  return function (...args) {
    return runGathering(body.apply(this, args), right)
  }
}
