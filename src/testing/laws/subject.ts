import type * as fc from 'fast-check'

/**
 * A named property, to hand to `check` or to `fc.assert`.
 *
 * @example
 * const laws: Laws.Law[] = Laws.functor({ map: O.map, arbitrary: Arb.option(fc.integer()) })
 */
export interface Law {
  readonly name: string
  /** The type has another name in each version of fast-check, so it goes by what makes it. */
  readonly property: ReturnType<typeof fc.property<[unknown]>>
}

/** A law of an instance that has `observe`. What `fc.assert` gives for it must be awaited. */
export interface AsyncLaw {
  readonly name: string
  readonly property: ReturnType<typeof fc.asyncProperty<[unknown]>>
}

/** What every rule set needs to know of the type `F` under test. */
export interface Subject<F> {
  readonly arbitrary: fc.Arbitrary<F>
  /** By default, values are compared by structure. A type that hides its state needs this, or `observe`. */
  readonly equals?: (first: F, second: F) => boolean
  /** With a function here, the instance is {@link Observed}. */
  readonly observe?: undefined
}

/** An instance of a type `F` that hides its state, such as a function, a promise or a class with private fields. */
export type Observed<Instance, F, Seen> = Omit<Instance, 'arbitrary' | 'equals' | 'observe'> & {
  readonly arbitrary: fc.Arbitrary<F>
  /** Gives what is compared. It may be async, and may be called many times for one value. */
  readonly observe: (subject: F) => Seen
  /** Compares what `observe` gave. By default, that is done by structure. */
  readonly equals?: (first: Awaited<Seen>, second: Awaited<Seen>) => boolean
}

/**
 * A function of one `A`. The compiler infers from last overloads, and that of neverthrow's `ok` takes `void`. The second
 * signature here meets that one, so that `A` comes from the one before.
 */
export interface Constructor<A> {
  (value: A): unknown
  (value: never): unknown
}

/**
 * Only an instance of type `any` is assignable to this type. The compiler cannot tell whether such an instance has
 * `observe`, so its laws are assignable to both `Law[]` and `AsyncLaw[]`.
 */
export interface Untyped<TypeArguments> {
  readonly 'is any': TypeArguments
}

export type Unary = (value: unknown) => unknown

/** An instance, as the implementations see it. */
export interface Instance {
  readonly arbitrary: fc.Arbitrary<unknown>
  readonly value?: fc.Arbitrary<unknown>
  readonly error?: fc.Arbitrary<unknown>
  readonly empty?: unknown
  readonly observe?: Unary | undefined
  readonly equals?: (first: unknown, second: unknown) => unknown
}
