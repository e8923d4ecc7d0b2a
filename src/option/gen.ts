import { some, type None, type Option } from '../core/cases.js'
import { outcomeOf, run, stepOf, type Body, type Start, type Step } from '../core/generator.js'
import type { AnyOption, Declared, Hint, SomeOf } from '../core/inference.js'

function asOption(outcome: unknown): unknown {
  return outcomeOf(outcome, 'Some', 'None')
}

/**
 * Under `yield*`, gives the value of a Some, or ends the generator with None.
 *
 * `step(option: Option<A>): Step<A, None>`
 *
 * @example
 * O.block(function* () { return O.some((yield* O.step(O.some(1))) + 1) }) // => O.some(2)
 * O.block(function* () { return O.some(yield* O.step(O.none)) }) // => O.none
 */
export function step<O extends AnyOption>(option: O): Step<SomeOf<O>, None>
export function step(option: AnyOption): unknown {
  return option._tag === 'Some' ? stepOf(true, option.value) : stepOf(false, option)
}

/**
 * Makes a function of a generator, whose body returns an Option.
 *
 * `fn(body: (...Args) => Generator<None, Option<A>>): (...Args) => Option<A>`
 *
 * The first None ends it, and its cleanup runs.
 *
 * @example
 * const initial = O.fn(function* (names: string[]) { return O.first(yield* O.step(O.first(names))) })
 * initial(['Al']) // => O.some('A')
 * initial(['']) // => O.none
 */
export function fn<
  Args extends unknown[],
  Out extends AnyOption | Hint<'The body must return an Option'>,
  This = unknown,
  Never = never,
>(
  body: (this: This, ...args: Args) => Body<None | Hint<'Every step here must be O.step'>, Out>,
): (this: This, ...args: Args) => Declared<Out, Option<SomeOf<Out>>, Never>
export function fn(body: Start): Start<unknown> {
  return function (...args) {
    return run(body.apply(this, args), asOption, 'None')
  }
}

/**
 * Runs a generator now, as {@link fn} does, with `self` as its `this`.
 *
 * `block(body: () => Generator<None, Option<A>>, self?: unknown): Option<A>`
 *
 * In code that runs often, `fn` is much faster.
 *
 * @example
 * O.block(function* () { return O.first(yield* O.step(O.some('ab'))) }) // => O.some('a')
 */
export function block<
  Out extends AnyOption | Hint<'The body must return an Option'>,
  This = void,
  Never = never,
>(
  body: (this: This) => Body<None | Hint<'Every step here must be O.step'>, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, Option<SomeOf<Out>>, Never>
export function block(body: Start, self?: unknown): unknown {
  return run(body.call(self), asOption, 'None')
}

/**
 * A {@link block} whose body returns a plain value, which is wrapped in Some.
 *
 * `gen(body: () => Generator<None, A>): Option<A>`
 *
 * So is an Option that it returns.
 *
 * @example
 * O.gen(function* () { return (yield* O.step(O.first('ab'))).toUpperCase() }) // => O.some('A')
 */
export function gen<A>(
  body: (this: undefined) => Body<None | Hint<'Every step here must be O.step'>, A>,
): Option<A>
export function gen(body: Start): unknown {
  return run(body(), some, 'None')
}

/**
 * An {@link fn} whose body returns a plain value, which is wrapped in Some.
 *
 * `genFn(body: (...Args) => Generator<None, A>): (...Args) => Option<A>`
 *
 * So is an Option that it returns.
 *
 * @example
 * O.genFn(function* (name: string) { return (yield* O.step(O.first(name))).toUpperCase() })('') // => O.none
 */
export function genFn<Args extends unknown[], A, This = unknown>(
  body: (this: This, ...args: Args) => Body<None | Hint<'Every step here must be O.step'>, A>,
): (this: This, ...args: Args) => Option<A>
export function genFn(body: Start): Start<unknown> {
  return function (...args) {
    return run(body.apply(this, args), some, 'None')
  }
}
