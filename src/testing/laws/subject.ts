import type * as fc from 'fast-check'

/**
 * One law, as a name and a fast-check property that you can pass to `check` or to `fc.assert`.
 *
 * @example
 * const laws: Laws.Law[] = Laws.functor({ map: O.map, arbitrary: Arb.option(fc.integer()) })
 */
export interface Law {
  readonly name: string
  /** The fast-check property. Its type has a different name in each version of fast-check. */
  readonly property: ReturnType<typeof fc.property<[unknown]>>
}

/** A law of an instance that has `observe`. If you pass its property to `fc.assert`, await the result. */
export interface AsyncLaw {
  readonly name: string
  readonly property: ReturnType<typeof fc.asyncProperty<[unknown]>>
}

/** The fields that every rule set accepts, for the type `F` that you are testing. */
export interface Subject<F> {
  /** Generates the values to check. */
  readonly arbitrary: fc.Arbitrary<F>
  /**
   * Compares two values. By default they are compared by structure, so a type that hides its state needs
   * `equals` or `observe`.
   */
  readonly equals?: (first: F, second: F) => boolean
  /** If you pass a function here, the instance has the type {@link Observed}. */
  readonly observe?: undefined
}

/**
 * An instance with `observe`, for a type that hides its state, such as a function, a promise or a class with
 * private fields.
 */
export type Observed<Instance, F, Seen> = Omit<Instance, 'arbitrary' | 'equals' | 'observe'> & {
  readonly arbitrary: fc.Arbitrary<F>
  /** Returns the data to compare for a value. It may be async, and it is called many times for one value. */
  readonly observe: (subject: F) => Seen
  /** Compares two results of `observe`. By default they are compared by structure. */
  readonly equals?: (first: Awaited<Seen>, second: Awaited<Seen>) => boolean
}

/**
 * A function that accepts one `A`, such as `of` or `fail`.
 *
 * The compiler infers from the last overload, and the last overload of neverthrow's `ok` accepts `void`. The
 * second signature here matches that overload, so that `A` is inferred from the one before it.
 */
export interface Constructor<A> {
  (value: A): unknown
  (value: never): unknown
}

/**
 * A parameter type that only an argument of type `any` is assignable to.
 *
 * The compiler cannot tell whether such an instance has `observe`. So its laws are assignable to both `Law[]`
 * and `AsyncLaw[]`.
 */
export interface Untyped<TypeArguments> {
  readonly 'is any': TypeArguments
}

export type Unary = (value: unknown) => unknown

/** An instance without its type arguments, as the checker uses it. */
export interface Instance {
  readonly arbitrary: fc.Arbitrary<unknown>
  readonly value?: fc.Arbitrary<unknown>
  readonly error?: fc.Arbitrary<unknown>
  readonly empty?: unknown
  readonly observe?: Unary | undefined
  /** An `observe` that is used only for reports. */
  readonly display?: Unary
  readonly equals?: (first: unknown, second: unknown) => unknown
}
