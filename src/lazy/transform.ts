import { none, some, type Option } from '../core/cases.js'
import {
  askingOnce,
  cell,
  keptWhile,
  retrying,
  type AnyLazy,
  type Computed,
  type GivenLazy,
  type Lazy,
  type ValueIn,
  type ValueOf,
} from './cell.js'
import { get, isEvaluated } from './query.js'

/**
 * Returns a test for whether `source` still has its current value. The test does not keep that value alive.
 */
function unchanged(source: AnyLazy): () => boolean {
  const { version } = source['~lazy']
  const seen = version()
  return () => version() === seen && isEvaluated(source)
}

function derive<B>(source: AnyLazy, f: (value: unknown) => B): Computed<B> {
  const value = get(source)
  const isCurrent = unchanged(source)
  return keptWhile(f(value), isCurrent)
}

/**
 * Returns a new Lazy whose value is `f` applied to the value of the source.
 *
 * `map(f: A => B): Lazy<A> => Lazy<B>`
 *
 * Nothing is computed until you read the new Lazy. Its value is cached until the value of the source expires
 * or is computed again.
 *
 * @example
 * const base = Lazy.make(() => 2)
 * const scaled = pipe(base, Lazy.map((n) => n * 10))
 * Lazy.get(scaled) // => 20
 */
export function map<B, In, A>(f: (value: ValueIn<In, A>) => B): (lazy: GivenLazy<In, Lazy<A>>) => Lazy<B>
export function map(f: (value: unknown) => unknown): (lazy: AnyLazy) => AnyLazy {
  return (source) => retrying(() => derive(source, f))
}

/**
 * Passes the value of a Lazy to a function that returns another Lazy, and returns a Lazy of that one's value.
 *
 * `chain(f: A => Lazy<B>): Lazy<A> => Lazy<B>`
 *
 * Nothing is computed until you read the new Lazy. Its value is cached until the value of the source, or of
 * the Lazy that `f` returned, expires or is computed again.
 *
 * @example
 * const base = Lazy.make(() => 2)
 * const scaled = pipe(base, Lazy.chain((n) => Lazy.make(() => n * 10)))
 * Lazy.get(scaled) // => 20
 */
export function chain<Next extends AnyLazy, In, A>(
  f: (value: ValueIn<In, A>) => Next,
): (lazy: GivenLazy<In, Lazy<A>>) => Lazy<ValueOf<Next>>
export function chain(f: (value: unknown) => AnyLazy): (lazy: AnyLazy) => AnyLazy {
  return (source) => {
    const outer = map(f)(source)
    return cell(() => {
      const inner = get(outer)
      const isOuterCurrent = unchanged(outer)
      const value = get(inner)
      const isInnerCurrent = unchanged(inner)
      return keptWhile(value, () => askingOnce(() => isOuterCurrent() && isInnerCurrent()))
    })
  }
}

/**
 * Returns a new Lazy that holds a Some of the source's value if that passes `test`, and None if it does not.
 *
 * `filter(test: A => boolean): Lazy<A> => Lazy<Option<A>>`
 *
 * Nothing is computed until you read the new Lazy. The test runs again whenever the source computes a new
 * value. If `test` is a type guard, the type of the value is narrowed.
 *
 * @example
 * const two = Lazy.make(() => 2)
 * pipe(two, Lazy.filter((n) => n > 1), Lazy.get) // => O.some(2)
 * pipe(two, Lazy.filter((n) => n > 5), Lazy.get) // => O.none
 */
export function filter<In, A, B extends ValueIn<In, A>>(
  test: (value: ValueIn<In, A>) => value is B,
): (lazy: GivenLazy<In, Lazy<A>>) => Lazy<Option<B>>
export function filter<In, A>(
  test: (value: ValueIn<In, A>) => boolean,
): <L extends Lazy<A>>(lazy: GivenLazy<In, L>) => Lazy<Option<ValueOf<GivenLazy<In, L>>>>
export function filter(test: (value: unknown) => boolean): (lazy: AnyLazy) => AnyLazy {
  return map((value: unknown) => (test(value) ? some(value) : none))
}
