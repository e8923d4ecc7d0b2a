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

/** A test of whether `source` still has the value that it has now. It does not hold that value. */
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
 * Transforms the value, lazily, and again whenever the source computes again.
 *
 * `map(f: A => B): Lazy<A> => Lazy<B>`
 *
 * @example
 * pipe(Lazy.make(() => 2), Lazy.map((n) => n * 10), Lazy.get) // => 20
 */
export function map<B, In, A>(f: (value: ValueIn<In, A>) => B): (lazy: GivenLazy<In, Lazy<A>>) => Lazy<B>
export function map(f: (value: unknown) => unknown): (lazy: AnyLazy) => AnyLazy {
  return (source) => retrying(() => derive(source, f))
}

/**
 * Continues with another lazy value, and follows both when they compute again.
 *
 * `chain(f: A => Lazy<B>): Lazy<A> => Lazy<B>`
 *
 * @example
 * pipe(Lazy.make(() => 2), Lazy.chain((n) => Lazy.make(() => n * 10)), Lazy.get) // => 20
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
 * Gives a lazy Option of the value if it passes `test`.
 *
 * `filter(test: A => boolean): Lazy<A> => Lazy<Option<A>>`
 *
 * A type guard narrows the value.
 *
 * @example
 * pipe(Lazy.make(() => 2), Lazy.filter((n) => n > 5), Lazy.get) // => O.none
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
