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
 * Unwraps a Right or a Both when you write `yield* T.step(these)` in a generator, or stops it at a Left.
 *
 * `step(outcome: These<L[], R>): Step<R, These<L[], never>>`
 *
 * For a Right or a Both, the `yield*` expression is the right value, and the left value of a Both is
 * collected as warnings. For a Left, the rest of the body is skipped. Each left value must be an array, so
 * that they can be concatenated. It also accepts a Result: an Ok counts as a Right, and an Err as
 * `T.fail(error)`.
 *
 * Use it in the body of {@link fn}, {@link block}, {@link gen} or {@link genFn}, or in a generator of
 * `upshot/async-these`. Without `yield*`, it does nothing.
 *
 * @example
 * const addOne = T.fn(function* (input: T.These<string[], number> | R.Result<number, string>) {
 *   const n = yield* T.step(input)
 *   return T.right(n + 1)
 * })
 * addOne(T.right(1)) // => T.right(2)
 * addOne(T.warn('old', 1)) // => T.both(['old'], 2)
 * addOne(T.fail('missing')) // => T.left(['missing'])
 * addOne(R.err('missing')) // => T.left(['missing'])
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
 * Turns a generator into a function that returns a These, collecting warnings and returning early at a Left.
 *
 * `fn(body: (...Args) => Generator<Left<L[]>, These<M[], R>>): (...Args) => These<(L | M)[], R>`
 *
 * In the body, `yield* T.step(these)` unwraps a Right or a Both. At a Left the body stops. Its `finally`
 * blocks and `using` declarations still run, but a `catch` block does not see the Left. The body must return
 * a These. The left arrays of all the steps and of the returned These are concatenated in order. So a failure
 * comes after the warnings that led up to it, and a Right becomes a Both if a step warned. The new function
 * has the parameters, type parameters and `this` of the generator.
 *
 * @example
 * const checkPort = (port: number) => (port < 1024 ? T.warn('privileged', port) : T.right(port))
 * const listen = T.fn(function* (wanted: number) {
 *   const port = yield* T.step(checkPort(wanted))
 *   return port === 80 ? T.fail('taken') : T.right(port)
 * })
 * listen(8080) // => T.right(8080)
 * listen(443) // => T.both(['privileged'], 443)
 * listen(80) // => T.left(['privileged', 'taken'])
 */
export function fn<
  Args extends unknown[],
  Out extends TheseOfArrays | Hint<'The body must return a These'>,
  Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never,
  This = unknown,
  Never extends never = never,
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
 * Immediately runs a generator that returns a These, collecting warnings and stopping at the first Left.
 *
 * `block(body: () => Generator<Left<L[]>, These<M[], R>>, self?: unknown): These<(L | M)[], R>`
 *
 * In the body, `yield* T.step(these)` unwraps a Right or a Both, and stops the body at a Left. Its `finally`
 * blocks and `using` declarations still run, but a `catch` block does not see the Left. The left arrays of
 * all the steps and of the returned These are concatenated in order.
 *
 * A generator cannot be an arrow function, so pass `this` as `self` if the body needs it. In code that runs
 * often, {@link fn} is much faster, because its generator function is created only once.
 *
 * @example
 * const markSlow = (these: T.These<string[], number>) =>
 *   T.block(function* () {
 *     const n = yield* T.step(these)
 *     return T.warn('slow', n)
 *   })
 * markSlow(T.right(1)) // => T.both(['slow'], 1)
 * markSlow(T.warn('old', 1)) // => T.both(['old', 'slow'], 1)
 * markSlow(T.fail('missing')) // => T.left(['missing'])
 */
export function block<
  Out extends TheseOfArrays | Hint<'The body must return a These'>,
  Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never,
  This = void,
  Never extends never = never,
>(
  body: (this: This) => Body<Stop, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, These<(Flat<LeftOf<Stop>> | Flat<LeftOf<Out>>)[], RightOf<Out>>, Never>
export function block(body: Start, self?: unknown): unknown {
  return runGathering(body.call(self), asThese)
}

/**
 * Immediately runs a generator that returns a plain value, collecting warnings and stopping at the first
 * Left.
 *
 * `gen(body: () => Generator<Left<L[]>, R>): These<L[], R>`
 *
 * In the body, `yield* T.step(these)` unwraps a Right or a Both, and stops the body at a Left. Whatever the
 * body returns becomes the right value, even if it is a These. You get a Right, or a Both if a step was a
 * Both. If a step is a Left, you get a Left of the earlier warnings followed by its errors. If your body
 * returns a These, use {@link block}.
 *
 * @example
 * const addOne = (these: T.These<string[], number>) =>
 *   T.gen(function* () {
 *     return (yield* T.step(these)) + 1
 *   })
 * addOne(T.right(1)) // => T.right(2)
 * addOne(T.warn('old', 1)) // => T.both(['old'], 2)
 * addOne(T.fail('missing')) // => T.left(['missing'])
 */
export function gen<R, Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never>(
  body: (this: undefined) => Body<Stop, R>,
): These<Flat<LeftOf<Stop>>[], R>
export function gen(body: Start): unknown {
  return runGathering(body(), right)
}

/**
 * Turns a generator that returns a plain value into a function that returns a These with the steps' warnings.
 *
 * `genFn(body: (...Args) => Generator<Left<L[]>, R>): (...Args) => These<L[], R>`
 *
 * In the body, `yield* T.step(these)` unwraps a Right or a Both, and stops the body at a Left. Whatever the
 * body returns becomes the right value, even if it is a These. You get a Right, or a Both if a step was a
 * Both. If a step is a Left, you get a Left of the earlier warnings followed by its errors. If your body
 * returns a These, use {@link fn}. The new function has the parameters, type parameters and `this` of the
 * generator.
 *
 * @example
 * const addOne = T.genFn(function* (these: T.These<string[], number>) {
 *   return (yield* T.step(these)) + 1
 * })
 * addOne(T.right(1)) // => T.right(2)
 * addOne(T.warn('old', 1)) // => T.both(['old'], 2)
 * addOne(T.fail('missing')) // => T.left(['missing'])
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
