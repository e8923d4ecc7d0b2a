import { some, type None, type Option } from '../core/cases.js'
import { outcomeOf, run, stepOf, type Body, type Start, type Step } from '../core/generator.js'
import type { AnyOption, Declared, Hint, SomeOf } from '../core/inference.js'

function asOption(outcome: unknown): unknown {
  return outcomeOf(outcome, 'Some', 'None')
}

/**
 * Unwraps a Some when you write `yield* O.step(option)` in a generator, or stops the generator at a None.
 *
 * `step(option: Option<A>): Step<A, None>`
 *
 * For a Some, the `yield*` expression is the value. For a None, the rest of the body is skipped, and the
 * whole generator returns None. Use it in the body of {@link fn}, {@link block}, {@link gen} or
 * {@link genFn}. Without `yield*`, it does nothing.
 *
 * @example
 * const addOne = O.fn(function* (option: O.Option<number>) {
 *   const n = yield* O.step(option)
 *   return O.some(n + 1)
 * })
 * addOne(O.some(1)) // => O.some(2)
 * addOne(O.none) // => O.none
 */
export function step<O extends AnyOption>(option: O): Step<SomeOf<O>, None>
export function step(option: AnyOption): unknown {
  return option._tag === 'Some' ? stepOf(true, option.value) : stepOf(false, option)
}

/**
 * Turns a generator into a function that returns an Option, and that returns early at the first None.
 *
 * `fn(body: (...Args) => Generator<None, Option<A>>): (...Args) => Option<A>`
 *
 * In the body, `yield* O.step(option)` unwraps a Some. At a None the body stops, and the function returns
 * None. Its `finally` blocks and `using` declarations still run, but a `catch` block does not see the None.
 * If no step is None, the function returns the Option that the body returns. Returning anything else is a
 * compile error, and throws a TypeError. The new function has the parameters, type parameters and `this` of
 * the generator.
 *
 * @example
 * const firstInitial = O.fn(function* (names: string[]) {
 *   const name = yield* O.step(O.first(names))
 *   return O.first(name)
 * })
 * firstInitial(['Al']) // => O.some('A')
 * firstInitial(['']) // => O.none
 * firstInitial([]) // => O.none
 */
export function fn<
  Args extends unknown[],
  Out extends AnyOption | Hint<'The body must return an Option'>,
  This = unknown,
  Never extends never = never,
>(
  body: (this: This, ...args: Args) => Body<None | Hint<'Every step here must be O.step'>, Out>,
): (this: This, ...args: Args) => Declared<Out, Option<SomeOf<Out>>, Never>
export function fn(body: Start): Start<unknown> {
  return function (...args) {
    return run(body.apply(this, args), asOption, 'None')
  }
}

/**
 * Runs a generator immediately, and returns None if one of its steps is None or else the Option that it
 * returns.
 *
 * `block(body: () => Generator<None, Option<A>>, self?: unknown): Option<A>`
 *
 * In the body, `yield* O.step(option)` unwraps a Some, and stops the body at a None. Its `finally` blocks and
 * `using` declarations still run, but a `catch` block does not see the None. The body must return an Option.
 *
 * A generator cannot be an arrow function, so pass `this` as `self` if the body needs it. In code that runs
 * often, {@link fn} is much faster, because its generator function is created only once.
 *
 * @example
 * const initial = (name: O.Option<string>) =>
 *   O.block(function* () {
 *     return O.first(yield* O.step(name))
 *   })
 * initial(O.some('Al')) // => O.some('A')
 * initial(O.none) // => O.none
 */
export function block<
  Out extends AnyOption | Hint<'The body must return an Option'>,
  This = void,
  Never extends never = never,
>(
  body: (this: This) => Body<None | Hint<'Every step here must be O.step'>, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, Option<SomeOf<Out>>, Never>
export function block(body: Start, self?: unknown): unknown {
  return run(body.call(self), asOption, 'None')
}

/**
 * Runs a generator immediately, and returns None if one of its steps is None or else a Some of its return
 * value.
 *
 * `gen(body: () => Generator<None, A>): Option<A>`
 *
 * In the body, `yield* O.step(option)` unwraps a Some, and stops the body at a None. Whatever the body
 * returns is wrapped in Some, even a None. If your body returns an Option, use {@link block}.
 *
 * @example
 * const shout = (name: O.Option<string>) =>
 *   O.gen(function* () {
 *     return (yield* O.step(name)).toUpperCase()
 *   })
 * shout(O.some('Al')) // => O.some('AL')
 * shout(O.none) // => O.none
 */
export function gen<A>(
  body: (this: undefined) => Body<None | Hint<'Every step here must be O.step'>, A>,
): Option<A>
export function gen(body: Start): unknown {
  return run(body(), some, 'None')
}

/**
 * Turns a generator that returns a plain value into a function that returns an Option.
 *
 * `genFn(body: (...Args) => Generator<None, A>): (...Args) => Option<A>`
 *
 * In the body, `yield* O.step(option)` unwraps a Some. At a None the body stops, and the function returns
 * None. Whatever the body returns is wrapped in Some, even a None. If your body returns an Option, use
 * {@link fn}. The new function has the parameters, type parameters and `this` of the generator.
 *
 * @example
 * const initial = O.genFn(function* (name: string) {
 *   const letter = yield* O.step(O.first(name))
 *   return letter.toUpperCase()
 * })
 * initial('al') // => O.some('A')
 * initial('') // => O.none
 */
export function genFn<Args extends unknown[], A, This = unknown>(
  body: (this: This, ...args: Args) => Body<None | Hint<'Every step here must be O.step'>, A>,
): (this: This, ...args: Args) => Option<A>
export function genFn(body: Start): Start<unknown> {
  return function (...args) {
    return run(body.apply(this, args), some, 'None')
  }
}
