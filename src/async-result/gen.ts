import { ok, type AsyncResult, type Err } from '../core/cases.js'
import { returnedResult, runAsync, type AsyncBody, type Start } from '../core/generator.js'
import type { AnyResult, Declared, ErrOf, Hint, OkOf } from '../core/inference.js'

/**
 * Makes a function of an async generator, whose body returns a Result or a promise of one.
 *
 * `fn(body: (...Args) => AsyncGenerator<Err<E>, Result<A, F>>): (...Args) => AsyncResult<A, E | F>`
 *
 * Its steps are those of `upshot/result`. The first Err ends it: every `finally` and `await using` runs before the
 * promise resolves.
 *
 * @example
 * const load = async (id: number) => (id < 3 ? R.ok({ boss: id + 1 }) : R.err('not found'))
 * const bossOf = AR.fn(async function* (id: number) { return load((yield* R.step(await load(id))).boss) })
 * await bossOf(1) // => R.ok({ boss: 3 })
 * await bossOf(2) // => R.err('not found')
 */
export function fn<
  Args extends unknown[],
  Out extends AnyResult | Hint<'The body must return a Result'>,
  Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never,
  This = unknown,
  Never = never,
>(
  body: (this: This, ...args: Args) => AsyncBody<Stop, Out>,
): (this: This, ...args: Args) => Declared<Out, AsyncResult<OkOf<Out>, ErrOf<Stop> | ErrOf<Out>>, Never>
export function fn(body: Start<AsyncBody<unknown, unknown>>): Start<unknown> {
  return function (...args) {
    return runAsync(() => body.apply(this, args), returnedResult, 'Err')
  }
}

/**
 * Runs an async generator now, as {@link fn} does, with `self` as its `this`.
 *
 * `block(body: () => AsyncGenerator<Err<E>, Result<A, F>>, self?: unknown): AsyncResult<A, E | F>`
 *
 * In code that runs often, `fn` is much faster.
 *
 * @example
 * await AR.block(async function* () { return R.ok(this.base + (yield* R.step(R.ok(1)))) }, { base: 2 }) // => R.ok(3)
 */
export function block<
  Out extends AnyResult | Hint<'The body must return a Result'>,
  Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never,
  This = void,
  Never = never,
>(
  body: (this: This) => AsyncBody<Stop, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, AsyncResult<OkOf<Out>, ErrOf<Stop> | ErrOf<Out>>, Never>
export function block(body: Start<AsyncBody<unknown, unknown>>, self?: unknown): unknown {
  return runAsync(() => body.call(self), returnedResult, 'Err')
}

/**
 * A {@link block} whose body returns a plain value, which is wrapped in Ok.
 *
 * `gen(body: () => AsyncGenerator<Err<E>, A>): AsyncResult<A, E>`
 *
 * So is a Result that it returns.
 *
 * @example
 * await AR.gen(async function* () { return (yield* R.step(await Promise.resolve(R.ok(2)))) * 3 }) // => R.ok(6)
 */
export function gen<A, Stop extends Err<unknown> | Hint<'Every step here must be R.step'> = never>(
  body: (this: undefined) => AsyncBody<Stop, A>,
): AsyncResult<A, ErrOf<Stop>>
export function gen(body: Start<AsyncBody<unknown, unknown>>): unknown {
  return runAsync(body, ok, 'Err')
}

/**
 * An {@link fn} whose body returns a plain value, which is wrapped in Ok.
 *
 * `genFn(body: (...Args) => AsyncGenerator<Err<E>, A>): (...Args) => AsyncResult<A, E>`
 *
 * So is a Result that it returns.
 *
 * @example
 * await AR.genFn(async function* (n: number) { return (yield* R.step(R.ok(n))) * 3 })(2) // => R.ok(6)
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
