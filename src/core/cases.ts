import type { Literal } from './literal.js'

// The cases are type aliases because an interface is not assignable to a type with an index signature, such
// as a `Json` type. The lint rules use the `@upshot` mark on `_tag` to tell these types apart from other
// types of the same shape.

/**
 * The success case of a {@link Result}, which holds its value in `value`.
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
 * The failure case of a {@link Result}, which holds its error in `error`.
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
 * The outcome of something that may fail: an Ok with a value of type `A`, or an Err with an error of type
 * `E`.
 *
 * Return a Result instead of throwing, so that the compiler shows each caller which errors it must handle. It
 * is a plain object, and its `_tag` is `'Ok'` or `'Err'`.
 *
 * @example
 * const invert = (n: number): R.Result<number, 'zero'> => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * invert(4) // => R.ok(0.25)
 * invert(0) // => R.err('zero')
 */
export type Result<A, E> = Ok<A> | Err<E>

/**
 * A promise of a {@link Result}, for async work that may fail.
 *
 * An expected failure resolves to an Err. The promise rejects only because of a bug or an abort.
 *
 * @example
 * const load = async (id: number): AsyncResult<string, 'gone'> => (id === 1 ? R.ok('Al') : R.err('gone'))
 * await load(1) // => R.ok('Al')
 * await load(2) // => R.err('gone')
 */
export type AsyncResult<A, E> = Promise<Result<A, E>>

/**
 * The case of an {@link Option} that has a value, which it holds in `value`.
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
 * The case of an {@link Option} that has no value.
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
 * A value that may be missing: a Some with a value of type `A`, or None.
 *
 * Use it when you do not need a reason why the value is missing. Unlike `A | undefined`, an Option can hold
 * `undefined` or another Option, and you can still tell that apart from None.
 *
 * @example
 * const nickname = (text: string | null): O.Option<string> => O.fromNullable(text)
 * nickname('Al') // => O.some('Al')
 * nickname(null) // => O.none
 */
export type Option<A> = Some<A> | None

/**
 * The case of an {@link Either} or a {@link These} that has only a left value, which it holds in `left`.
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
 * The case of an {@link Either} or a {@link These} that has only a right value, which it holds in `right`.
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
 * The case of a {@link These} that has two values, which it holds in `left` and `right`.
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
 * One of two values: a Left with a value of type `L`, or a Right with a value of type `R`.
 *
 * Use it when both cases are valid, such as an id or a name. If one case is a failure, use a {@link Result}.
 *
 * @example
 * const target = (text: string): E.Either<number, string> =>
 *   /^\d+$/.test(text) ? E.left(Number(text)) : E.right(text)
 * target('42') // => E.left(42)
 * target('main') // => E.right('main')
 */
export type Either<L, R> = Left<L> | Right<R>

/**
 * A left value (Left), a right value (Right), or one of each (Both).
 *
 * Use it for a success that may have warnings: a Left is a failure, a Right is a success, and a Both is a
 * success with warnings. It also describes a match between two collections, where an item may be in the
 * first, in the second or in both.
 *
 * @example
 * const checkPort = (port: number): T.These<string[], number> =>
 *   port < 0 ? T.fail('negative') : port < 1024 ? T.warn('privileged', port) : T.right(port)
 * checkPort(-1) // => T.left(['negative'])
 * checkPort(80) // => T.both(['privileged'], 80)
 * checkPort(8080) // => T.right(8080)
 */
export type These<L, R> = Left<L> | Right<R> | Both<L, R>

/**
 * A promise of a {@link These}, for async work that may fail or succeed with warnings.
 *
 * An expected failure resolves to a Left. The promise rejects only because of a bug or an abort.
 *
 * @example
 * const load = async (): AT.AsyncThese<string[], number> => T.warn('stale', 1)
 * await load() // => T.both(['stale'], 1)
 */
export type AsyncThese<L, R> = Promise<These<L, R>>

/**
 * A node of a tree, with an optional `item` and an array of `children` that are trees themselves.
 *
 * `item` is an Option: a Some if the node has an item, and None if it has none.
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
 * An array with at least one item, so that its first item is never typed as missing.
 *
 * @example
 * const errors: NonEmptyArray<string> = ['too short']
 * errors[0].length // => 9
 */
export type NonEmptyArray<A> = [A, ...A[]]

/**
 * Creates an Ok: a successful Result that holds `value`.
 *
 * `ok(value?: A): Ok<A>`
 *
 * If you call it with no argument, the value is `undefined`.
 *
 * @example
 * R.ok(1) // => { _tag: 'Ok', value: 1 }
 * R.ok() // => { _tag: 'Ok', value: undefined }
 */
export const ok = ((value: unknown): Ok<unknown> => ({ _tag: 'Ok', value })) as <
  A = undefined,
  Count extends number = 2,
>(
  // The parameters are a union of tuples because the simpler forms fail. `value?: A` would remove `undefined`
  // from the type of `ok(maybe)`, and overloads would break `list.map(ok)`.
  //
  // In two situations no argument tells the compiler what `A` is, so it guesses. One is `ok()` in a place
  // that expects another value type. The other is its first pass over an argument that is a function or a
  // method without annotations. `Count` is inferred as the number of arguments, and makes both calls compile.
  // If the caller writes `A` explicitly, `Count` keeps its default of 2, which matches neither.
  ...args:
    | [value: A, ...ignored: unknown[]]
    | (undefined extends A
        ? [value?: A] | ([value: object] & { length: Count })
        : Count extends 0
          ? [] & { length: Count }
          : never)
) => Count extends 0 ? Ok<undefined> : Ok<A>

/**
 * Creates an Err: a failed Result that holds `error`.
 *
 * `err(error: E): Err<E>`
 *
 * The error can be any value, and does not have to be an `Error`. Its literal type is kept: `err('empty')`
 * has the type `Err<'empty'>`. So the compiler can tell your errors apart without annotations.
 *
 * @example
 * R.err('empty') // => { _tag: 'Err', error: 'empty' }
 */
export function err<const E extends Literal>(error: E): Err<E> {
  return { _tag: 'Err', error }
}

/**
 * Creates a Some: an Option that holds `value`.
 *
 * `some(value: A): Some<A>`
 *
 * You get a Some even for `null` and `undefined`. To get None for those, use `fromNullable`.
 *
 * @example
 * O.some(1) // => { _tag: 'Some', value: 1 }
 * O.some(null) // => { _tag: 'Some', value: null }
 */
export function some<A>(value: A): Some<A> {
  return { _tag: 'Some', value }
}

/**
 * The Option that has no value.
 *
 * It is a frozen constant, not a function. Test for it with `isNone` and not with `===`, because a None that
 * was copied or parsed from JSON is a different object.
 *
 * @example
 * O.none // => { _tag: 'None' }
 */
export const none: None = /* @__PURE__ */ Object.freeze({ _tag: 'None' })

/**
 * Creates a Left: an Either or a These that holds only a left value.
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
 * Creates a Right: an Either or a These that holds only a right value.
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
 * Creates a Both: a These that holds a left value and a right value.
 *
 * `both(left: L, right: R): Both<L, R>`
 *
 * @example
 * T.both('a', 1) // => { _tag: 'Both', left: 'a', right: 1 }
 */
export function both<L, R>(left: L, right: R): Both<L, R> {
  return { _tag: 'Both', left, right }
}
