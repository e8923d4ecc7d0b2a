import { err, ok, type Option, type Result } from '../core/cases.js'
import { toError } from '../core/errors.js'
import type {
  AnyOption,
  AnyResult,
  Hoped,
  IfAsync,
  OkOf,
  Returned,
  Literal,
  Piped,
  SomeOf,
  UseAsyncResult,
  Guided,
} from '../core/inference.js'
import { validateNow, type Schema, type SchemaIssue } from '../core/schema.js'

/**
 * Turns `null` and `undefined` into an Err, and every other value into an Ok.
 *
 * `fromNullable(onNull: () => E): A | null | undefined => Result<A, E>`
 *
 * @example
 * pipe(0, R.fromNullable(() => 'missing')) // => R.ok(0)
 * pipe(null, R.fromNullable(() => 'missing')) // => R.err('missing')
 */
export function fromNullable<const E extends Literal>(
  onNull: () => E,
): <A>(value: A) => Result<NonNullable<A>, E> {
  return (value) => (value === null || value === undefined ? err(onNull()) : ok(value))
}

/**
 * Makes an Ok of a value that passes `test`, and an Err of one that fails.
 *
 * `fromPredicate(test: A => boolean, onFalse: A => E): A => Result<A, E>`
 *
 * A type guard narrows the value.
 *
 * @example
 * pipe(3, R.fromPredicate((n) => n > 0, (n) => `${n} is too low`)) // => R.ok(3)
 * pipe(0, R.fromPredicate((n) => n > 0, (n) => `${n} is too low`)) // => R.err('0 is too low')
 */
export function fromPredicate<A, B extends A, const E extends Literal>(
  test: (value: A) => value is B,
  onFalse: (value: A) => E,
): (value: A) => Result<B, E>
export function fromPredicate<A, const E extends Literal>(
  test: (value: A) => boolean,
  onFalse: (value: A) => E,
): <V extends A>(value: Piped<A, V>) => Result<V, E>
export function fromPredicate<A, E>(
  test: (value: A) => boolean,
  onFalse: (value: A) => E,
): (value: A) => Result<A, E> {
  return (value) => (test(value) ? ok(value) : err(onFalse(value)))
}

/**
 * Turns a Some into an Ok, and a None into an Err.
 *
 * `fromOption(onNone: () => E): Option<A> => Result<A, E>`
 *
 * @example
 * pipe(O.some(1), R.fromOption(() => 'missing')) // => R.ok(1)
 * pipe(O.none, R.fromOption(() => 'missing')) // => R.err('missing')
 */
export function fromOption<const E extends Literal>(
  onNone: () => E,
): <O extends AnyOption>(option: O) => Result<SomeOf<O>, E>
export function fromOption<A, E>(onNone: () => E): (option: Option<A>) => Result<A, E> {
  return (option) => (option._tag === 'Some' ? ok(option.value) : err(onNone()))
}

/**
 * Runs `thunk` now and catches what it throws.
 *
 * `tryCatch(thunk: () => A, onThrow?: unknown => E): Result<A, E>`
 *
 * With no `onThrow` the error is an Error: the thrown one, or one with the thrown value as its `cause`. For an async
 * function, use `tryCatch` of `upshot/async-result`.
 *
 * @example
 * R.tryCatch(() => BigInt('12')) // => R.ok(12n)
 * R.tryCatch(() => BigInt('x'), () => 'not an integer') // => R.err('not an integer')
 */
export function tryCatch<A = Promise<unknown>, const E extends Literal = Literal, Wanted = never>(
  thunk: () => A | Hoped<OkOf<Wanted>>,
  onThrow?: (thrown: unknown) => E,
  ...async: IfAsync<A>
): Guided<Wanted, UseAsyncResult>
export function tryCatch<A>(thunk: () => A): Result<A, Error>
export function tryCatch<A, const E extends Literal>(
  thunk: () => A,
  onThrow: (thrown: unknown) => E,
): Result<A, E>
export function tryCatch(
  thunk: () => unknown,
  onThrow: (thrown: unknown) => unknown = toError,
): AnyResult | UseAsyncResult {
  try {
    return ok(thunk())
  } catch (thrown) {
    return err(onThrow(thrown))
  }
}

/**
 * Wraps a function that throws, so that it returns a Result.
 *
 * `fromThrowable(fn: (...Args) => A, onThrow?: unknown => E): (...Args) => Result<A, E>`
 *
 * It catches as {@link tryCatch} does.
 *
 * @example
 * const decode = R.fromThrowable(decodeURIComponent, () => 'bad escape')
 * decode('a%20b') // => R.ok('a b')
 * decode('%') // => R.err('bad escape')
 */
export function fromThrowable<F extends (...args: never) => unknown, const E extends Literal, Wanted = never>(
  fn: F & ((...args: never) => Hoped<OkOf<Returned<Wanted>>>),
  onThrow?: (thrown: unknown) => E,
  ...async: IfAsync<ReturnType<F>>
): Guided<Wanted, UseAsyncResult>
export function fromThrowable<Args extends unknown[], A, const E extends Literal, This = unknown>(
  fn: (this: This, ...args: Args) => A,
  onThrow: (thrown: unknown) => E,
): (this: This, ...args: Args) => Result<A, E>
export function fromThrowable<Args extends unknown[], A, This = unknown>(
  fn: (this: This, ...args: Args) => A,
): (this: This, ...args: Args) => Result<A, Error>
export function fromThrowable(
  fn: (...args: never) => unknown,
  onThrow: (thrown: unknown) => unknown = toError,
): ((...args: never) => AnyResult) | UseAsyncResult {
  return function (this: unknown, ...args) {
    return tryCatch(() => fn.apply(this, args), onThrow)
  }
}

/**
 * Checks input with a Standard Schema, giving its output or its issues.
 *
 * `fromSchema(schema: Schema<unknown, A>): unknown => Result<A, readonly SchemaIssue[]>`
 *
 * An async schema throws a TypeError: use `fromSchema` of `upshot/async-result` for that.
 *
 * @example
 * pipe('7', R.fromSchema(z.coerce.number())) // => R.ok(7)
 * pipe(7, R.fromSchema(z.string()), R.mapErr((issues) => issues.length)) // => R.err(1)
 */
export function fromSchema<A>(
  schema: Schema<unknown, A>,
): (input: unknown) => Result<A, readonly SchemaIssue[]> {
  return (input) => {
    const outcome = validateNow(schema, input)
    return outcome.issues ? err(outcome.issues) : ok(outcome.value)
  }
}
