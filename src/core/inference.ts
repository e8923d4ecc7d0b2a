// The helper types that let a step infer its types with no annotation.
//
// The usual signature for a step, `(result: Result<A, E>) => …`, fails on a union such as `Err<X> | Err<Y>`,
// for which the compiler infers `X & Y`. So a step accepts its whole input as one type parameter, and
// extracts the payload types from that:
//
//   <B, In, A>(f: (value: OkIn<In, A>) => B)
//     => <R extends Result<A, unknown>>(result: GivenResult<In, R>) => Result<B, ErrOf<GivenResult<In, R>>>
//
// - In a pipe, the compiler knows the input of the step, and infers it as `In`. `A` and `R` are not used.
// - For a step that is stored in a variable, `In` is `unknown`. `A` comes from the annotation on the
//   callback. `R` is inferred again at each call, so the step stays generic in its error type.
//
// Rules for writing a signature:
//
// - Write the return type as a function type, and not as a conditional type. Only then does the compiler wait
//   with this call until it has inferred the earlier steps of the pipe.
// - Write `ErrOf<X> | ErrOf<Y>`, and never `ErrOf<X | Y>`. The compiler names a union after the imported
//   alias that produced it, so a hover would show the helper type.
// - `NoInfer<In> extends …` keeps a union from being distributed, as `[In] extends […]` does, but it needs an
//   eighth fewer instantiations.
// - A step that accepts a fallback has a first overload for a fallback that is assignable to the existing
//   type (see `Fits`). As with `??`, the type then stays the same. Otherwise `() => []` would add `never[]`
//   to it, and `() => 'a'` would add all of `string`.
// - The compiler types a callback only once, with the first overload that it tries. So the first overload
//   must provide all the context that the later ones do, or the callback's literal types are lost. Explicit
//   type arguments that are meant for a later overload are also tried on the first one. It must either read
//   them in the same way or reject them.
// - Passing a promise where an outcome is expected is a compile error, from a `then` property whose type is a
//   hint to use `await`. The callback still receives the right value type, so this is the only error.
// - Each function has its public signature as an overload, and a simple signature on its implementation.

import type { Either, Option, Result, These } from './cases.js'
import type { Literal } from './literal.js'

export type { Anything, Literal } from './literal.js'

/** A Result with any value and error types, for use as the constraint of a type parameter. */
export type AnyResult = Result<unknown, unknown>

/** An Option with any value type, for use as the constraint of a type parameter. */
export type AnyOption = Option<unknown>

/** An Either with any left and right types, for use as the constraint of a type parameter. */
export type AnyEither = Either<unknown, unknown>

/** A These with any left and right types, for use as the constraint of a type parameter. */
export type AnyThese = These<unknown, unknown>

/** A These whose left value is an array, so that two of them can be joined without a `combine` function. */
export type TheseOfArrays = These<readonly unknown[], unknown>

/**
 * Any Result, typed so that its payloads can be read before it is narrowed to Ok or Err.
 *
 * When a callback accepts an `OkOf<X>`, the compiler infers `In` as `X` narrowed by the test in `OkOf`. If
 * that test were for Ok, `In` would be `X & Ok`, and the step's type would lose the Err. The compiler matches
 * the two conditional types branch by branch. So each `…In` type must repeat the body of its `…Of` type, and
 * must not refer to it.
 */
export type OpenResult = AnyResult & { readonly value?: unknown; readonly error?: unknown }

/** Any Option, typed so that its value can be read before it is narrowed to Some. */
export type OpenOption = AnyOption & { readonly value?: unknown }

/** Any These, typed so that its sides can be read before it is narrowed to one case. */
export type OpenThese = AnyThese & { readonly left?: unknown; readonly right?: unknown }

/**
 * Extracts the value type from a Result, or from a union of Results.
 *
 * @example
 * const parse = (text: string) => (text === '' ? R.err('empty') : R.ok(text.length))
 * const length: R.OkOf<ReturnType<typeof parse>> = 3
 */
export type OkOf<R> = R extends OpenResult ? (R['_tag'] extends 'Ok' ? R['value'] : never) : never

/**
 * Extracts the error type from a Result, or from a union of Results.
 *
 * @example
 * const parse = (text: string) => (text === '' ? R.err('empty') : R.ok(text.length))
 * const why: R.ErrOf<ReturnType<typeof parse>> = 'empty'
 */
export type ErrOf<R> = R extends OpenResult ? (R['_tag'] extends 'Err' ? R['error'] : never) : never

/**
 * Extracts the value type from an Option, or from a union of Options.
 *
 * @example
 * const count: O.SomeOf<O.Option<number>> = 3
 */
export type SomeOf<O> = O extends OpenOption ? (O['_tag'] extends 'Some' ? O['value'] : never) : never

/**
 * Extracts the left type from an Either or a These, or from a union of those.
 *
 * @example
 * const name: E.LeftOf<E.Either<string, number>> = 'a'
 */
export type LeftOf<T> = T extends OpenThese ? (T['_tag'] extends 'Left' | 'Both' ? T['left'] : never) : never

/**
 * Extracts the right type from an Either or a These, or from a union of those.
 *
 * @example
 * const count: E.RightOf<E.Either<string, number>> = 3
 */
export type RightOf<T> = T extends OpenThese
  ? T['_tag'] extends 'Right' | 'Both'
    ? T['right']
    : never
  : never

/** The input type of a step: `In` if a pipe supplies a Result, and otherwise `R`. */
export type GivenResult<In, R> =
  NoInfer<In> extends AnyResult
    ? In
    : [In] extends [PromiseLike<unknown>]
      ? R & { then?: 'The input is a promise: await it, or use the step of upshot/async-result' }
      : R

/** The input type of a step: `In` if a pipe supplies an Option, and otherwise `O`. */
export type GivenOption<In, O> =
  NoInfer<In> extends AnyOption
    ? In
    : [In] extends [PromiseLike<unknown>]
      ? O & { then?: 'The input is a promise: await it' }
      : O

/** The input type of a step: `In` if a pipe supplies an Either, and otherwise `E`. */
export type GivenEither<In, E> =
  NoInfer<In> extends AnyEither
    ? In
    : [In] extends [PromiseLike<unknown>]
      ? E & { then?: 'The input is a promise: await it' }
      : E

/** The input type of a step: `In` if a pipe supplies a These, and otherwise `T`. */
export type GivenThese<In, T> =
  NoInfer<In> extends AnyThese
    ? In
    : [In] extends [PromiseLike<unknown>]
      ? T & { then?: 'The input is a promise: await it, or use the step of upshot/async-these' }
      : T

/**
 * The input type of a step: `In` if a pipe supplies a These whose left value is an array, and otherwise `T`.
 */
export type GivenArrays<In, T> = [In] extends [TheseOfArrays]
  ? In
  : [In] extends [PromiseLike<unknown>]
    ? T & { then?: 'The input is a promise: await it, or use the step of upshot/async-these' }
    : [In] extends [AnyThese]
      ? Hint<'Each left must be an array: use T.fromValidation or T.fail, or pass combine'>
      : T

/** The value type that a callback receives: that of `In` in a pipe, and otherwise `A`. */
export type OkIn<In, A> = In extends OpenResult
  ? In['_tag'] extends 'Ok'
    ? In['value']
    : never
  : In extends PromiseLike<infer Later>
    ? OkOf<Later>
    : A

/** The error type that a callback receives: that of `In` in a pipe, and otherwise `E`. */
export type ErrIn<In, E> = In extends OpenResult
  ? In['_tag'] extends 'Err'
    ? In['error']
    : never
  : In extends PromiseLike<infer Later>
    ? ErrOf<Later>
    : E

/** The value type that a callback receives: that of `In` in a pipe, and otherwise `A`. */
export type SomeIn<In, A> = In extends OpenOption
  ? In['_tag'] extends 'Some'
    ? In['value']
    : never
  : In extends PromiseLike<infer Later>
    ? SomeOf<Later>
    : A

/** The left type that a callback receives: that of `In` in a pipe, and otherwise `L`. */
export type LeftIn<In, L> = In extends OpenThese
  ? In['_tag'] extends 'Left' | 'Both'
    ? In['left']
    : never
  : In extends PromiseLike<infer Later>
    ? LeftOf<Later>
    : L

/** The right type that a callback receives: that of `In` in a pipe, and otherwise `R`. */
export type RightIn<In, R> = In extends OpenThese
  ? In['_tag'] extends 'Right' | 'Both'
    ? In['right']
    : never
  : In extends PromiseLike<infer Later>
    ? RightOf<Later>
    : R

/** Always `T`. As the parameter type of a step, it lets the compiler infer `In` from the pipe. */
export type Piped<In, T> = [In] extends [unknown] ? T : In

/**
 * Always `T`. As the return type of a step, it makes a type that is declared for the pipe the context of the
 * callback that returns `Next`.
 */
export type Guided<Next, T> = NoInfer<Next> extends unknown ? T : Next

/**
 * The type that an annotation expects a callback to return, or `unknown` if there is no annotation. A generic
 * call in the callback, such as `parse()`, infers its type from this.
 */
export type Hoped<Wanted> = [Wanted] extends [never] ? unknown : NoInfer<Wanted>

/** The return type of a function that has one parameter. */
export type Returned<F> = F extends (value: never) => infer B ? B : never

/** The type that a promise resolves to. Unlike `Awaited`, it is simply `T` for a generic `Promise<T>`. */
export type Resolved<P> = P extends PromiseLike<infer A> ? A : P

/**
 * The object type `A` with a property `Key` of type `B`, which replaces an existing one. If `Key` is a union,
 * only one of its keys is set.
 */
export type Bound<A, Key extends PropertyKey, B> = A extends unknown
  ? Key extends unknown
    ? Record<never, never> extends Record<Key, unknown>
      ? { [K in keyof A]: K extends Key ? A[K] | B : A[K] } & { [K in Key]?: B }
      : { [K in keyof (Without<A, Key> & Record<Key, B>)]: (Without<A, Key> & Record<Key, B>)[K] }
    : never
  : never

/** Like `Omit`, but it keeps the known keys of a type that has an index signature. */
export type Without<A, Key> = { [K in keyof A as K extends Key ? never : K]: A[K] }

/** The item type of an array, or the type itself if it is not an array. This is what `concat` would add. */
export type Flat<E> = E extends readonly (infer Item)[] ? Item : E

/** What a synchronous `try…` function returns for an async callback, whose rejection it cannot catch. */
export interface UseAsyncResult<Hint = 'The callback is async: use this function from upshot/async-result'> {
  /** The hint is a type argument, because the compiler prints type arguments in its messages. */
  readonly '~hint': Hint
}

/** A type that no value has, which makes the compiler's error message for a mistake include `Text`. */
export interface Hint<Text> {
  readonly '~hint': Text
}

/**
 * Like {@link Fits}, it enables an overload only for a callback whose `Output` is certainly a promise. A
 * plain `() => PromiseLike<unknown>` would also accept callbacks that return `never`, `any` or a type
 * parameter of their own.
 */
export type IfAsync<Output> = [Output] extends [never] ? [never] : Fits<Output, PromiseLike<unknown>>

/**
 * The members of the union `E` that a type guard for `Caught` might not match.
 *
 * `Exclude` compares types by structure, and by structure every Error is a SyntaxError. `instanceof` does not
 * work that way. So if the guard is for a class or an interface other than Error, only that exact type is
 * removed. The compiler distinguishes two such types in only one way: their union has two members.
 */
export type Uncaught<E, Caught> = E extends unknown
  ? true extends (
      Caught extends unknown
        ? [E, keyof Caught] extends [Caught, keyof E]
          ? Caught extends
              string | number | boolean | bigint | symbol | null | undefined | Record<string, unknown>
            ? true
            : IsSame<E | Caught, Caught> | IsSame<Error | Caught, Caught>
          : false
        : never
    )
    ? never
    : E
  : E

/** Whether the compiler considers `X` and `Y` to be the same type. */
export type IsSame<X, Y> = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false

/**
 * A rest parameter that enables an overload only if `B` is assignable to `A`, and `Given` to `Wanted`.
 *
 * It is empty if they are, and otherwise it requires an argument that cannot be passed. An overload that
 * fails on the number of arguments does not appear in the compiler's message, unlike one that fails on a
 * type. `B` needs the default `never`, for the pass in which the compiler has not yet checked the callback.
 * `Wanted` replaces a constraint, which would make the callback's context less exact.
 */
export type Fits<B, A, Given = never, Wanted = unknown> = [B, Given] extends [A, Wanted]
  ? unknown extends B
    ? [never]
    : []
  : [never]

/**
 * Always `T`. As the return type of `fn` and `block`, it makes a declared type the context of `Out`, which is
 * what the generator returns. `Out` itself is still inferred from the generator.
 *
 * {@link Guided} would stay unresolved for a generic `Out`, and so change the types of generic wrappers. This
 * type tests `Never` instead, a type parameter that is never inferred and so keeps its default, `never`. It
 * must also extend `never`, because `ReturnType` and `call` replace a type parameter with its constraint. In
 * the unused branch, `Literal` and `PromiseLike` match what is declared beside the outcome, such as
 * `undefined` or the promise of an async function, so that it does not become part of `Out`.
 */
export type Declared<Out, T, Never> = [Never] extends [never] ? T : Out | Literal | PromiseLike<Out | Literal>
