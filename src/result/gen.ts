import { ok, type Err, type Result } from '../core/cases.js'
import { returnedResult, run, stepOf, type AsyncStep, type Body, type Start } from '../core/generator.js'
import type { AnyResult, Declared, ErrOf, Hint, OkOf } from '../core/inference.js'

/**
 * Under `yield*`, gives the value of an Ok, or ends the generator with the Err.
 *
 * `step(result: Result<A, E>): AsyncStep<A, Err<E>>`
 *
 * It serves the generators of `upshot/async-result` too.
 *
 * @example
 * R.block(function* () { return R.ok((yield* R.step(R.ok(1))) + 1) }) // => R.ok(2)
 * R.block(function* () { return R.ok(yield* R.step(R.err('no'))) }) // => R.err('no')
 */
export function step<R extends AnyResult>(result: R): AsyncStep<OkOf<R>, Err<ErrOf<R>>>
export function step(result: AnyResult): unknown {
  return result._tag === 'Ok' ? stepOf(true, result.value) : stepOf(false, result)
}

/**
 * Makes a function of a generator, whose body returns a Result.
 *
 * `fn(body: (...Args) => Generator<Err<E>, Result<A, F>>): (...Args) => Result<A, E | F>`
 *
 * The first failing {@link step} ends it: every `finally` and `using` runs, and no `catch` sees the Err. It keeps the
 * generator's parameters, type parameters and `this`.
 *
 * @example
 * const halve = R.fn(function* (text: string) {
 *   const n = yield* R.step(R.tryCatch(() => BigInt(text), () => 'not an integer'))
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
  Never = never,
>(
  body: (this: This, ...args: Args) => Body<Stop, Out>,
): (this: This, ...args: Args) => Declared<Out, Result<OkOf<Out>, ErrOf<Stop> | ErrOf<Out>>, Never>
export function fn(body: Start): Start<unknown> {
  return function (...args) {
    return run(body.apply(this, args), returnedResult, 'Err')
  }
}

/**
 * Runs a generator now, as {@link fn} does, with `self` as its `this`.
 *
 * `block(body: () => Generator<Err<E>, Result<A, F>>, self?: unknown): Result<A, E | F>`
 *
 * In code that runs often, `fn` is much faster.
 *
 * @example
 * R.block(function* () { return R.ok(this.width * (yield* R.step(R.ok(3)))) }, { width: 2 }) // => R.ok(6)
 */
export function block<
  Out extends AnyResult | Hint<'The body must return a Result'>,
  Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never,
  This = void,
  Never = never,
>(
  body: (this: This) => Body<Stop, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, Result<OkOf<Out>, ErrOf<Stop> | ErrOf<Out>>, Never>
export function block(body: Start, self?: unknown): unknown {
  return run(body.call(self), returnedResult, 'Err')
}

/**
 * A {@link block} whose body returns a plain value, which is wrapped in Ok.
 *
 * `gen(body: () => Generator<Err<E>, A>): Result<A, E>`
 *
 * So is a Result that it returns.
 *
 * @example
 * R.gen(function* () { return (yield* R.step(R.ok(2))) * 3 }) // => R.ok(6)
 */
export function gen<A, Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never>(
  body: (this: undefined) => Body<Stop, A>,
): Result<A, ErrOf<Stop>>
export function gen(body: Start): unknown {
  return run(body(), ok, 'Err')
}

/**
 * An {@link fn} whose body returns a plain value, which is wrapped in Ok.
 *
 * `genFn(body: (...Args) => Generator<Err<E>, A>): (...Args) => Result<A, E>`
 *
 * So is a Result that it returns.
 *
 * @example
 * R.genFn(function* (n: number) { return (yield* R.step(R.ok(n))) * 3 })(2) // => R.ok(6)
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
