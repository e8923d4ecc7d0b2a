import { ok, type Err, type Result } from '../core/cases.js'
import { returnedResult, run, stepOf, type AsyncStep, type Body, type Start } from '../core/generator.js'
import type { AnyResult, Declared, ErrOf, Hint, OkOf } from '../core/inference.js'

/**
 * Unwraps an Ok when you write `yield* R.step(result)` in a generator, or stops the generator at an Err.
 *
 * `step(result: Result<A, E>): AsyncStep<A, Err<E>>`
 *
 * For an Ok, the `yield*` expression is the value. For an Err, the rest of the body is skipped, and that Err
 * becomes the Result of the whole generator. Use it in the body of {@link fn}, {@link block}, {@link gen} or
 * {@link genFn}. It also works in the generators of `upshot/async-result`, as `yield* R.step(await pending)`.
 * Without `yield*`, it does nothing.
 *
 * @example
 * const addOne = R.fn(function* (result: R.Result<number, string>) {
 *   const n = yield* R.step(result)
 *   return R.ok(n + 1)
 * })
 * addOne(R.ok(1)) // => R.ok(2)
 * addOne(R.err('no input')) // => R.err('no input')
 */
export function step<R extends AnyResult>(result: R): AsyncStep<OkOf<R>, Err<ErrOf<R>>>
export function step(result: AnyResult): unknown {
  return result._tag === 'Ok' ? stepOf(true, result.value) : stepOf(false, result)
}

/**
 * Turns a generator into a function that returns a Result, and that returns early at the first Err.
 *
 * `fn(body: (...Args) => Generator<Err<E>, Result<A, F>>): (...Args) => Result<A, E | F>`
 *
 * In the body, `yield* R.step(result)` unwraps an Ok. At an Err the body stops, and the function returns that
 * Err. Its `finally` blocks and `using` declarations still run, but a `catch` block does not see the Err. If
 * no step fails, the function returns the Result that the body returns. Returning anything else is a compile
 * error, and throws a TypeError. An exception from the body is not caught.
 *
 * The error type is the union of the errors of the steps and those that the body returns. The new function
 * has the parameters, type parameters and `this` of the generator.
 *
 * @example
 * const parse = R.fromThrowable(BigInt, () => 'not an integer')
 * const halve = R.fn(function* (text: string) {
 *   const n = yield* R.step(parse(text))
 *   return n % 2n ? R.err('odd') : R.ok(n / 2n)
 * })
 * halve('8') // => R.ok(4n)
 * halve('7') // => R.err('odd')
 * halve('x') // => R.err('not an integer')
 */
export function fn<
  Args extends unknown[],
  Out extends AnyResult | Hint<'The body must return a Result'>,
  Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never,
  This = unknown,
  Never extends never = never,
>(
  body: (this: This, ...args: Args) => Body<Stop, Out>,
): (this: This, ...args: Args) => Declared<Out, Result<OkOf<Out>, ErrOf<Stop> | ErrOf<Out>>, Never>
export function fn(body: Start): Start<unknown> {
  return function (...args) {
    return run(body.apply(this, args), returnedResult, 'Err')
  }
}

/**
 * Runs a generator immediately, and returns the first Err of its steps or else the Result that it returns.
 *
 * `block(body: () => Generator<Err<E>, Result<A, F>>, self?: unknown): Result<A, E | F>`
 *
 * In the body, `yield* R.step(result)` unwraps an Ok, and stops the body at an Err. Its `finally` blocks and
 * `using` declarations still run, but a `catch` block does not see the Err. The body must return a Result.
 *
 * A generator cannot be an arrow function, so pass `this` as `self` if the body needs it. In code that runs
 * often, {@link fn} is much faster, because its generator function is created only once.
 *
 * @example
 * const area = (height: R.Result<number, string>) =>
 *   R.block(function* () {
 *     return R.ok(this.width * (yield* R.step(height)))
 *   }, { width: 2 })
 * area(R.ok(3)) // => R.ok(6)
 * area(R.err('no height')) // => R.err('no height')
 */
export function block<
  Out extends AnyResult | Hint<'The body must return a Result'>,
  Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never,
  This = void,
  Never extends never = never,
>(
  body: (this: This) => Body<Stop, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, Result<OkOf<Out>, ErrOf<Stop> | ErrOf<Out>>, Never>
export function block(body: Start, self?: unknown): unknown {
  return run(body.call(self), returnedResult, 'Err')
}

/**
 * Runs a generator immediately, and returns the first Err of its steps or else an Ok of the value that it
 * returns.
 *
 * `gen(body: () => Generator<Err<E>, A>): Result<A, E>`
 *
 * In the body, `yield* R.step(result)` unwraps an Ok, and stops the body at an Err. Whatever the body returns
 * is wrapped in Ok, even an Err. If your body returns a Result, use {@link block}.
 *
 * @example
 * const triple = (result: R.Result<number, string>) =>
 *   R.gen(function* () {
 *     return (yield* R.step(result)) * 3
 *   })
 * triple(R.ok(2)) // => R.ok(6)
 * triple(R.err('no input')) // => R.err('no input')
 */
export function gen<A, Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never>(
  body: (this: undefined) => Body<Stop, A>,
): Result<A, ErrOf<Stop>>
export function gen(body: Start): unknown {
  return run(body(), ok, 'Err')
}

/**
 * Turns a generator that returns a plain value into a function that returns a Result.
 *
 * `genFn(body: (...Args) => Generator<Err<E>, A>): (...Args) => Result<A, E>`
 *
 * In the body, `yield* R.step(result)` unwraps an Ok. At an Err the body stops, and the function returns that
 * Err. Whatever the body returns is wrapped in Ok, even an Err. If your body returns a Result, use
 * {@link fn}. The new function has the parameters, type parameters and `this` of the generator.
 *
 * @example
 * const triple = R.genFn(function* (result: R.Result<number, string>) {
 *   return (yield* R.step(result)) * 3
 * })
 * triple(R.ok(2)) // => R.ok(6)
 * triple(R.err('no input')) // => R.err('no input')
 */
export function genFn<
  Args extends unknown[],
  A,
  Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never,
  This = unknown,
>(body: (this: This, ...args: Args) => Body<Stop, A>): (this: This, ...args: Args) => Result<A, ErrOf<Stop>>
export function genFn(body: Start): Start<unknown> {
  return function (...args) {
    return run(body.apply(this, args), ok, 'Err')
  }
}
