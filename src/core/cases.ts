import type { Literal } from './literal.js'

// The cases are type aliases, not interfaces, so that they fit index signatures such as a `Json` type.
// The lint rule knows them from look-alikes by the `@upshot` mark on `_tag`.

/**
 * The success case of a {@link Result}.
 *
 * @example
 * const found: R.Ok<number> = { _tag: 'Ok', value: 1 }
 * found // => R.ok(1)
 */
export type Ok<A> = {
  /** @upshot must-use */
  readonly _tag: 'Ok'
  readonly value: A
}

/**
 * The failure case of a {@link Result}.
 *
 * @example
 * const failed: R.Err<string> = { _tag: 'Err', error: 'offline' }
 * failed // => R.err('offline')
 */
export type Err<E> = {
  /** @upshot must-use */
  readonly _tag: 'Err'
  readonly error: E
}

/**
 * A value of type `A`, or the error `E` that prevented it.
 *
 * @example
 * const invert = (n: number): R.Result<number, 'zero'> => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * invert(4) // => R.ok(0.25)
 */
export type Result<A, E> = Ok<A> | Err<E>

/**
 * A promise of a {@link Result}. It rejects only for a bug or an abort.
 *
 * @example
 * const load = async (): AsyncResult<number, 'offline'> => R.ok(1)
 * await load() // => R.ok(1)
 */
export type AsyncResult<A, E> = Promise<Result<A, E>>

/**
 * The case of an {@link Option} that holds a value.
 *
 * @example
 * const found: O.Some<number> = { _tag: 'Some', value: 1 }
 * found // => O.some(1)
 */
export type Some<A> = {
  /** @upshot may-drop */
  readonly _tag: 'Some'
  readonly value: A
}

/**
 * The empty case of an {@link Option}.
 *
 * @example
 * const missing: O.None = { _tag: 'None' }
 * missing // => O.none
 */
export type None = {
  /** @upshot may-drop */
  readonly _tag: 'None'
}

/**
 * A value that may be absent. Unlike `A | undefined` it nests, and it can hold `undefined`.
 *
 * @example
 * const nickname: O.Option<string> = O.fromNullable('Al')
 * nickname // => O.some('Al')
 */
export type Option<A> = Some<A> | None

/**
 * The case of an {@link Either} or a {@link These} that holds only a left value.
 *
 * @example
 * const side: E.Left<number> = { _tag: 'Left', left: 1 }
 * side // => E.left(1)
 */
export type Left<L> = {
  /** @upshot must-use */
  readonly _tag: 'Left'
  readonly left: L
}

/**
 * The case of an {@link Either} or a {@link These} that holds only a right value.
 *
 * @example
 * const side: E.Right<number> = { _tag: 'Right', right: 1 }
 * side // => E.right(1)
 */
export type Right<R> = {
  /** @upshot must-use */
  readonly _tag: 'Right'
  readonly right: R
}

/**
 * The case of a {@link These} that holds a value on each side.
 *
 * @example
 * const sides: T.Both<string, number> = { _tag: 'Both', left: 'a', right: 1 }
 * sides // => T.both('a', 1)
 */
export type Both<L, R> = {
  /** @upshot must-use */
  readonly _tag: 'Both'
  readonly left: L
  readonly right: R
}

/**
 * One of two values, neither of which need be a failure.
 *
 * @example
 * const target: E.Either<number, string> = E.right('main')
 * E.merge(target) // => 'main'
 */
export type Either<L, R> = Left<L> | Right<R>

/**
 * A left value, a right value or both: a success that may carry warnings, or the meeting of two collections.
 *
 * @example
 * const port: T.These<string[], number> = T.warn('privileged', 80)
 * port // => T.both(['privileged'], 80)
 */
export type These<L, R> = Left<L> | Right<R> | Both<L, R>

/**
 * A promise of a {@link These}. It rejects only for a bug or an abort.
 *
 * @example
 * const load = async (): AT.AsyncThese<string[], number> => T.warn('stale', 1)
 * await load() // => T.both(['stale'], 1)
 */
export type AsyncThese<L, R> = Promise<These<L, R>>

/**
 * A node that may have an item, and its children.
 *
 * @example
 * const folder: Tree.Tree<string> = Tree.node('src', [Tree.leaf('index.ts')])
 * folder.item // => O.some('src')
 */
export type Tree<A> = {
  readonly _tag: 'Tree'
  readonly item: Option<A>
  readonly children: readonly Tree<A>[]
}

/**
 * An array with at least one item.
 *
 * @example
 * const errors: NonEmptyArray<string> = ['too short']
 * errors[0].length // => 9
 */
export type NonEmptyArray<A> = [A, ...A[]]

/**
 * Makes a success.
 *
 * `ok(value?: A): Ok<A>`
 *
 * With no argument its value is `undefined`.
 *
 * @example
 * R.ok(1) // => { _tag: 'Ok', value: 1 }
 * R.ok() // => { _tag: 'Ok', value: undefined }
 */
export const ok = ((value: unknown): Ok<unknown> => ({ _tag: 'Ok', value })) as <
  A = undefined,
  Count extends number = 2,
>(
  // `value?: A` would drop `undefined` from the type of `ok(maybe)`, and overloads would break `list.map(ok)`.
  //
  // `A` is only a guess where no argument says what it is: in `ok()`, which may stand where another type is hoped for,
  // and in the compiler's first pass over a function or a method with no types. `Count`, the number of arguments,
  // lets both through. Where `A` is written out, its default fits neither.
  ...args:
    | [value: A, ...ignored: unknown[]]
    | (undefined extends A
        ? [value?: A] | ([value: object] & { length: Count })
        : Count extends 0
          ? [] & { length: Count }
          : never)
) => Count extends 0 ? Ok<undefined> : Ok<A>

/**
 * Makes a failure.
 *
 * `err(error: E): Err<E>`
 *
 * Literal types are kept, so errors can be told apart with no annotation.
 *
 * @example
 * R.err('empty') // => { _tag: 'Err', error: 'empty' }
 */
export function err<const E extends Literal>(error: E): Err<E> {
  return { _tag: 'Err', error }
}

/**
 * Makes an Option that holds a value, even `null` or `undefined`.
 *
 * `some(value: A): Some<A>`
 *
 * To treat those as absent, use `fromNullable`.
 *
 * @example
 * O.some(null) // => { _tag: 'Some', value: null }
 */
export function some<A>(value: A): Some<A> {
  return { _tag: 'Some', value }
}

/**
 * The Option that holds nothing.
 *
 * Test for it with `isNone`, since a None that crossed a boundary is another object.
 *
 * @example
 * O.none // => { _tag: 'None' }
 */
export const none: None = /* @__PURE__ */ Object.freeze({ _tag: 'None' })

/**
 * Makes a Left.
 *
 * `left(value: L): Left<L>`
 *
 * @example
 * E.left(1) // => { _tag: 'Left', left: 1 }
 */
export function left<L>(value: L): Left<L> {
  return { _tag: 'Left', left: value }
}

/**
 * Makes a Right.
 *
 * `right(value: R): Right<R>`
 *
 * @example
 * E.right(1) // => { _tag: 'Right', right: 1 }
 */
export function right<R>(value: R): Right<R> {
  return { _tag: 'Right', right: value }
}

/**
 * Makes a These with a value on each side.
 *
 * `both(left: L, right: R): Both<L, R>`
 *
 * @example
 * T.both('a', 1) // => { _tag: 'Both', left: 'a', right: 1 }
 */
export function both<L, R>(left: L, right: R): Both<L, R> {
  return { _tag: 'Both', left, right }
}
