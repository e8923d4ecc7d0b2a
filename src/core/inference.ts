// The type machinery that lets steps work with no annotation.
//
// The textbook step, `(result: Result<A, E>) => …`, fails on a union such as `Err<X> | Err<Y>`, where the
// compiler infers `X & Y`. So a step takes the whole input as one type, and reads the payloads out of it:
//
//   <B, In, A>(f: (value: OkIn<In, A>) => B)
//     => <R extends Result<A, unknown>>(result: GivenResult<In, R>) => Result<B, ErrOf<GivenResult<In, R>>>
//
// - In a pipe the compiler knows what the step will be given, and infers that as `In`. `A` and `R` go unused.
// - A step stored on its own has `unknown` for `In`. `A` comes from the callback's annotation, and `R` is
//   inferred afresh at each call, which keeps the step generic in its error type.
//
// The return type must be written as a function type, not a conditional one: only then does the compiler put
// the call off until it has inferred the steps before it.
//
// Write `ErrOf<X> | ErrOf<Y>`, never `ErrOf<X | Y>`: the compiler names a union after the imported alias that made
// it, and a hover would show the helper.
//
// `NoInfer<In> extends …` keeps a union whole, as `[In] extends […]` does, with an eighth fewer instantiations.
//
// A step that takes a fallback has a first overload for one that `Fits` the type that is already there. As with `??`,
// it then adds nothing: `() => []` would otherwise add `never[]`, and `() => 'a'` all of `string`.
//
// The compiler types a callback once, under the first overload that it tries. So a first overload must give its
// callbacks all the context that the later ones do, or their literals are lost. It also
// meets the type arguments that a caller writes for a later one, so it must read those alike, or not fit them.
//
// A promise where an outcome belongs meets a `then` whose type is a hint. The callback still gets its value, so that is the only error.
//
// Each function has its public signature as an overload, and a plain one on its implementation.

import type { Either, Option, Result, These } from './cases.js'
import type { Literal } from './literal.js'

export type { Anything, Literal } from './literal.js'

/** Any Result. */
export type AnyResult = Result<unknown, unknown>

/** Any Option. */
export type AnyOption = Option<unknown>

/** Any Either. */
export type AnyEither = Either<unknown, unknown>

/** Any These. */
export type AnyThese = These<unknown, unknown>

/** Any These whose lefts are arrays, and so can be joined with no `combine`. */
export type TheseOfArrays = These<readonly unknown[], unknown>

/**
 * Any Result, with payloads that can be read before it is narrowed to a case.
 *
 * From a callback that takes an `OkOf<X>`, the compiler infers `In` as `X` so narrowed: were that `X & Ok`, the step's
 * type would lose the Err. It pairs the two types branch by branch, so each `…In` repeats its `…Of`, and must not call it.
 */
export type OpenResult = AnyResult & { readonly value?: unknown; readonly error?: unknown }

/** Any Option, with a value that can be read before it is narrowed to a Some. */
export type OpenOption = AnyOption & { readonly value?: unknown }

/** Any These, with sides that can be read before it is narrowed to a case. */
export type OpenThese = AnyThese & { readonly left?: unknown; readonly right?: unknown }

/**
 * The value type of a Result, or of a union of them.
 *
 * @example
 * const parse = (text: string) => (text === '' ? R.err('empty') : R.ok(text.length))
 * const length: R.OkOf<ReturnType<typeof parse>> = 3
 */
export type OkOf<R> = R extends OpenResult ? (R['_tag'] extends 'Ok' ? R['value'] : never) : never

/**
 * The error type of a Result, or of a union of them.
 *
 * @example
 * const parse = (text: string) => (text === '' ? R.err('empty') : R.ok(text.length))
 * const why: R.ErrOf<ReturnType<typeof parse>> = 'empty'
 */
export type ErrOf<R> = R extends OpenResult ? (R['_tag'] extends 'Err' ? R['error'] : never) : never

/**
 * The value type of an Option, or of a union of them.
 *
 * @example
 * const count: O.SomeOf<O.Option<number>> = 3
 */
export type SomeOf<O> = O extends OpenOption ? (O['_tag'] extends 'Some' ? O['value'] : never) : never

/**
 * The left type of an Either or a These, or of a union of them.
 *
 * @example
 * const name: E.LeftOf<E.Either<string, number>> = 'a'
 */
export type LeftOf<T> = T extends OpenThese ? (T['_tag'] extends 'Left' | 'Both' ? T['left'] : never) : never

/**
 * The right type of an Either or a These, or of a union of them.
 *
 * @example
 * const count: E.RightOf<E.Either<string, number>> = 3
 */
export type RightOf<T> = T extends OpenThese
  ? T['_tag'] extends 'Right' | 'Both'
    ? T['right']
    : never
  : never

/** What a step is given: `In` in a pipe of Results, else `R`. */
export type GivenResult<In, R> =
  NoInfer<In> extends AnyResult
    ? In
    : [In] extends [PromiseLike<unknown>]
      ? R & { then?: 'The input is a promise: await it, or use the step of upshot/async-result' }
      : R

/** What a step is given: `In` in a pipe of Options, else `O`. */
export type GivenOption<In, O> =
  NoInfer<In> extends AnyOption
    ? In
    : [In] extends [PromiseLike<unknown>]
      ? O & { then?: 'The input is a promise: await it' }
      : O

/** What a step is given: `In` in a pipe of Eithers, else `E`. */
export type GivenEither<In, E> =
  NoInfer<In> extends AnyEither
    ? In
    : [In] extends [PromiseLike<unknown>]
      ? E & { then?: 'The input is a promise: await it' }
      : E

/** What a step is given: `In` in a pipe of These, else `T`. */
export type GivenThese<In, T> =
  NoInfer<In> extends AnyThese
    ? In
    : [In] extends [PromiseLike<unknown>]
      ? T & { then?: 'The input is a promise: await it, or use the step of upshot/async-these' }
      : T

/** What a step is given: `In` in a pipe of These whose lefts are arrays, else `T`. */
export type GivenArrays<In, T> = [In] extends [TheseOfArrays]
  ? In
  : [In] extends [PromiseLike<unknown>]
    ? T & { then?: 'The input is a promise: await it, or use the step of upshot/async-these' }
    : [In] extends [AnyThese]
      ? Hint<'Each left must be an array: use T.fromValidation or T.fail, or pass combine'>
      : T

/** The value that a callback gets: that of `In` in a pipe, else `A`. */
export type OkIn<In, A> = In extends OpenResult
  ? In['_tag'] extends 'Ok'
    ? In['value']
    : never
  : In extends PromiseLike<infer Later>
    ? OkOf<Later>
    : A

/** The error that a callback gets: that of `In` in a pipe, else `E`. */
export type ErrIn<In, E> = In extends OpenResult
  ? In['_tag'] extends 'Err'
    ? In['error']
    : never
  : In extends PromiseLike<infer Later>
    ? ErrOf<Later>
    : E

/** The value that a callback gets: that of `In` in a pipe, else `A`. */
export type SomeIn<In, A> = In extends OpenOption
  ? In['_tag'] extends 'Some'
    ? In['value']
    : never
  : In extends PromiseLike<infer Later>
    ? SomeOf<Later>
    : A

/** The left value that a callback gets: that of `In` in a pipe, else `L`. */
export type LeftIn<In, L> = In extends OpenThese
  ? In['_tag'] extends 'Left' | 'Both'
    ? In['left']
    : never
  : In extends PromiseLike<infer Later>
    ? LeftOf<Later>
    : L

/** The right value that a callback gets: that of `In` in a pipe, else `R`. */
export type RightIn<In, R> = In extends OpenThese
  ? In['_tag'] extends 'Right' | 'Both'
    ? In['right']
    : never
  : In extends PromiseLike<infer Later>
    ? RightOf<Later>
    : R

/** Always `T`. As a step's parameter, it lets a pipe tell the step that its input is `In`. */
export type Piped<In, T> = [In] extends [unknown] ? T : In

/** Always `T`. As a step's result, it lets an annotation on the pipe guide the callback that returns `Next`. */
export type Guided<Next, T> = NoInfer<Next> extends unknown ? T : Next

/** What an annotation asks a callback to return, if anything: a generic `parse()` in the callback takes its type from it. */
export type Hoped<Wanted> = [Wanted] extends [never] ? unknown : NoInfer<Wanted>

/** What a one-argument function returns. */
export type Returned<F> = F extends (value: never) => infer B ? B : never

/** What a promise resolves to. Unlike `Awaited`, it gives `T` for a generic `Promise<T>`. */
export type Resolved<P> = P extends PromiseLike<infer A> ? A : P

/** The record `A` with `B` under `Key`, in place of what was there. Of several possible keys, only one is set. */
export type Bound<A, Key extends PropertyKey, B> = A extends unknown
  ? Key extends unknown
    ? Record<never, never> extends Record<Key, unknown>
      ? { [K in keyof A]: K extends Key ? A[K] | B : A[K] } & { [K in Key]?: B }
      : { [K in keyof (Without<A, Key> & Record<Key, B>)]: (Without<A, Key> & Record<Key, B>)[K] }
    : never
  : never

/** `Omit` that keeps the known keys of a type with an index signature. */
export type Without<A, Key> = { [K in keyof A as K extends Key ? never : K]: A[K] }

/** The items of an array type, or the type itself: what `concat` adds for it. */
export type Flat<E> = E extends readonly (infer Item)[] ? Item : E

/** What a synchronous `try…` function returns for an async callback, whose rejection it could not catch. */
export interface UseAsyncResult<Hint = 'The callback is async: use this function from upshot/async-result'> {
  /** The hint is a type argument, because the compiler's messages show those. */
  readonly '~hint': Hint
}

/** No value has this type. It stands where a mistake leads the compiler, whose message then shows `Text`. */
export interface Hint<Text> {
  readonly '~hint': Text
}

/**
 * As {@link Fits}, for a callback whose `Output` is surely a promise. A plain `() => PromiseLike<unknown>` would also
 * take those that return `never`, `any` or a type parameter of their own.
 */
export type IfAsync<Output> = [Output] extends [never] ? [never] : Fits<Output, PromiseLike<unknown>>

/**
 * The members of `E` that a guard for `Caught` may miss.
 *
 * `Exclude` goes by structure, by which every Error is a SyntaxError, while `instanceof` does not. So where the guard
 * names a class or an interface other than Error, only that very type is taken. The compiler tells two such types
 * apart in just one way: their union has two members.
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

/** Whether the compiler takes `X` and `Y` for one type. */
export type IsSame<X, Y> = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false

/**
 * The last parameters of an overload: none if `B` is an `A` and `Given` is `Wanted`, and otherwise one that cannot be
 * given. A wrong count, unlike a wrong type, leaves no trace in the compiler's message. `B` needs the default `never`,
 * for the pass in which the compiler has not yet looked at the callback. `Wanted` stands in for a constraint, which
 * would blur the callback's context.
 */
export type Fits<B, A, Given = never, Wanted = unknown> = [B, Given] extends [A, Wanted]
  ? unknown extends B
    ? [never]
    : []
  : [never]

/**
 * Always `T`. As the return type of `fn` and `block`, it makes a declared return type the context of `Out`,
 * which is what the generator returns. The type of `Out` is still inferred from the generator alone.
 *
 * {@link Guided} would stay unresolved for a generic `Out`, and so change the types of generic wrappers. This
 * type tests `Never` instead, a type parameter that is never inferred and so keeps its default, `never`. The
 * other members of the unused branch absorb what is declared beside the outcome, such as `undefined` or the
 * promise of an async function.
 */
export type Declared<Out, T, Never> = [Never] extends [never] ? T : Out | Literal | PromiseLike<Out | Literal>
