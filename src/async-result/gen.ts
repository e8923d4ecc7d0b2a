import { ok, type AsyncResult, type Err } from '../core/cases.js'
import { returnedResult, runAsync, type AsyncBody, type Start } from '../core/generator.js'
import type { AnyResult, Declared, ErrOf, Hint, OkOf } from '../core/inference.js'

/**
 * Turns an async generator into a function that resolves to a Result, and that returns early at the first
 * Err.
 *
 * `fn(body: (...Args) => AsyncGenerator<Err<E>, Result<A, F>>): (...Args) => AsyncResult<A, E | F>`
 *
 * In the body, `yield* R.step(await pending)` unwraps an Ok, using `step` from `upshot/result`. At an Err the
 * body stops, and the promise resolves to that Err. Its `finally` blocks and `await using` declarations run
 * before the promise resolves, but a `catch` block does not see the Err. The body must return a Result or a
 * promise of one. If the body throws, the promise rejects. The new function has the parameters, type
 * parameters and `this` of the generator.
 *
 * @example
 * const load = async (id: number) => (id < 3 ? R.ok({ boss: id + 1 }) : R.err('not found'))
 * const bossOf = AR.fn(async function* (id: number) {
 *   const user = yield* R.step(await load(id))
 *   return load(user.boss)
 * })
 * await bossOf(1) // => R.ok({ boss: 3 })
 * await bossOf(5) // => R.err('not found')
 */
export function fn<
  Args extends unknown[],
  Out extends AnyResult | Hint<'The body must return a Result'>,
  Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never,
  This = unknown,
  Never extends never = never,
>(
  body: (this: This, ...args: Args) => AsyncBody<Stop, Out>,
): (this: This, ...args: Args) => Declared<Out, AsyncResult<OkOf<Out>, ErrOf<Stop> | ErrOf<Out>>, Never>
export function fn(body: Start<AsyncBody<unknown, unknown>>): Start<unknown> {
  return function (...args) {
    return runAsync(() => body.apply(this, args), returnedResult, 'Err')
  }
}

/**
 * Runs an async generator immediately, and resolves to the first Err of its steps or else the Result it
 * returns.
 *
 * `block(body: () => AsyncGenerator<Err<E>, Result<A, F>>, self?: unknown): AsyncResult<A, E | F>`
 *
 * In the body, `yield* R.step(await pending)` unwraps an Ok, and stops the body at an Err. Its `finally`
 * blocks and `await using` declarations run before the promise resolves, but a `catch` block does not see the
 * Err. The body must return a Result or a promise of one. If the body throws, the promise rejects.
 *
 * A generator cannot be an arrow function, so pass `this` as `self` if the body needs it. In code that runs
 * often, {@link fn} is much faster, because its generator function is created only once.
 *
 * @example
 * const area = (height: AsyncResult<number, string>) =>
 *   AR.block(async function* () {
 *     return R.ok(this.width * (yield* R.step(await height)))
 *   }, { width: 2 })
 * await area(AR.ok(3)) // => R.ok(6)
 * await area(AR.err('no height')) // => R.err('no height')
 */
export function block<
  Out extends AnyResult | Hint<'The body must return a Result'>,
  Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never,
  This = void,
  Never extends never = never,
>(
  body: (this: This) => AsyncBody<Stop, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, AsyncResult<OkOf<Out>, ErrOf<Stop> | ErrOf<Out>>, Never>
export function block(body: Start<AsyncBody<unknown, unknown>>, self?: unknown): unknown {
  return runAsync(() => body.call(self), returnedResult, 'Err')
}

/**
 * Runs an async generator immediately, and resolves to the first Err of its steps or else an Ok of its value.
 *
 * `gen(body: () => AsyncGenerator<Err<E>, A>): AsyncResult<A, E>`
 *
 * In the body, `yield* R.step(await pending)` unwraps an Ok, and stops the body at an Err. Whatever the body
 * returns is wrapped in Ok, even an Err. If your body returns a Result, use {@link block}.
 *
 * @example
 * const triple = (pending: AsyncResult<number, string>) =>
 *   AR.gen(async function* () {
 *     return (yield* R.step(await pending)) * 3
 *   })
 * await triple(AR.ok(2)) // => R.ok(6)
 * await triple(AR.err('offline')) // => R.err('offline')
 */
export function gen<A, Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never>(
  body: (this: undefined) => AsyncBody<Stop, A>,
): AsyncResult<A, ErrOf<Stop>>
export function gen(body: Start<AsyncBody<unknown, unknown>>): unknown {
  return runAsync(body, ok, 'Err')
}

/**
 * Turns an async generator that returns a plain value into a function that resolves to a Result.
 *
 * `genFn(body: (...Args) => AsyncGenerator<Err<E>, A>): (...Args) => AsyncResult<A, E>`
 *
 * In the body, `yield* R.step(await pending)` unwraps an Ok. At an Err the body stops, and the promise
 * resolves to that Err. Whatever the body returns is wrapped in Ok, even an Err. If your body returns a
 * Result, use {@link fn}. The new function has the parameters, type parameters and `this` of the generator.
 *
 * @example
 * const triple = AR.genFn(async function* (pending: AsyncResult<number, string>) {
 *   return (yield* R.step(await pending)) * 3
 * })
 * await triple(AR.ok(2)) // => R.ok(6)
 * await triple(AR.err('offline')) // => R.err('offline')
 */
export function genFn<
  Args extends unknown[],
  A,
  Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never,
  This = unknown,
>(
  body: (this: This, ...args: Args) => AsyncBody<Stop, A>,
): (this: This, ...args: Args) => AsyncResult<A, ErrOf<Stop>>
export function genFn(body: Start<AsyncBody<unknown, unknown>>): Start<unknown> {
  return function (...args) {
    return runAsync(() => body.apply(this, args), ok, 'Err')
  }
}
