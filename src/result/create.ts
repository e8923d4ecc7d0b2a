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
 * `onNull` returns the error, and is called only when the value is missing. `0`, `''` and `false` are not
 * missing, so each becomes an Ok.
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
 * Returns an Ok of a value that passes `test`, and an Err for a value that fails it.
 *
 * `fromPredicate(test: A => boolean, onFalse: A => E): A => Result<A, E>`
 *
 * `onFalse` receives the value that failed, and returns the error. If `test` is a type guard, the type of the
 * value is narrowed.
 *
 * @example
 * const positive = R.fromPredicate((n: number) => n > 0, (n) => `${n} is too low`)
 * positive(3) // => R.ok(3)
 * positive(0) // => R.err('0 is too low')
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
 * Turns a Some into an Ok of its value, and None into an Err of what `onNone` returns.
 *
 * `fromOption(onNone: () => E): Option<A> => Result<A, E>`
 *
 * Use it when a missing value is a failure, and the caller needs to know the reason.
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
 * Calls a function that may throw, and returns an Ok of its return value or an Err if it throws.
 *
 * `tryCatch(thunk: () => A, onThrow?: unknown => E): Result<A, E>`
 *
 * `thunk` is called immediately. If it throws, `onThrow` receives the thrown value and returns the error.
 * Without `onThrow`, the error is always an `Error`: a thrown `Error` is used as it is, and any other thrown
 * value becomes the `cause` of a new one.
 *
 * This function cannot catch a rejected promise. For an async function, use `tryCatch` from
 * `upshot/async-result`.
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
 * Wraps a function that may throw in a new function that returns a Result.
 *
 * `fromThrowable(fn: (...Args) => A, onThrow?: unknown => E): (...Args) => Result<A, E>`
 *
 * The new function passes its arguments and its `this` to `fn`, and returns an Ok of what `fn` returns. If
 * `fn` throws, it returns an Err of what `onThrow` returns for the thrown value. Without `onThrow`, the error
 * is always an `Error`: a thrown `Error` is used as it is, and any other thrown value becomes the `cause` of
 * a new one.
 *
 * It cannot catch a rejected promise. For an async function, use `fromThrowable` from `upshot/async-result`.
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
 * Validates input with a schema, and returns an Ok of the schema's output or an Err of its array of issues.
 *
 * `fromSchema(schema: Schema<unknown, A>): unknown => Result<A, readonly SchemaIssue[]>`
 *
 * It accepts any Standard Schema, such as a schema from zod, valibot or arktype. An async schema makes it
 * throw a TypeError. For such a schema, use `fromSchema` from `upshot/async-result`.
 *
 * @example
 * const parseName = R.fromSchema(z.string('not text').trim())
 * parseName(' Al ') // => R.ok('Al')
 * pipe(parseName(7), R.mapErr((issues) => issues.map((issue) => issue.message))) // => R.err(['not text'])
 */
export function fromSchema<A>(
  schema: Schema<unknown, A>,
): (input: unknown) => Result<A, readonly SchemaIssue[]> {
  return (input) => {
    const outcome = validateNow(schema, input)
    return outcome.issues ? err(outcome.issues) : ok(outcome.value)
  }
}
