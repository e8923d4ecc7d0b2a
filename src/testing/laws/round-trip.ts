import type { Work } from './judge.js'
import { lawsOf } from './law.js'
import { untyped, type AsyncLaw, type Law, type Observed, type Subject } from './subject.js'

/** A type that is written as `Written`, and read back. */
export interface RoundTrip<F, Written = unknown> extends Subject<F> {
  readonly encode: (subject: F) => Written
  readonly decode: (written: Awaited<Written>) => unknown
}

/**
 * The law of a serializer: what is written reads back the same.
 *
 * `roundTrip(instance: RoundTrip<F, B>): Law[]`
 *
 * With an `observe`, `encode` and `decode` may be async.
 *
 * @example
 * await Laws.check(Laws.roundTrip({ encode: encodeURIComponent, decode: decodeURIComponent, arbitrary: fc.string() }))
 * await Laws.check(Laws.roundTrip({ encode: (date) => JSON.stringify(date), decode: JSON.parse, arbitrary: fc.date() })) // throws decode(encode(x)) = x
 */
export function roundTrip<F, Written = unknown, Seen = unknown>(
  instance: Observed<RoundTrip<F, Written>, F, Seen>,
): AsyncLaw[]
export function roundTrip<F, Written = unknown>(instance: RoundTrip<F, Written>): Law[]
export function roundTrip(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'encode', 'decode')
  const { encode, decode, arbitrary: x } = instance
  const thereAndBack = {
    *work({ x }: { readonly x: unknown }): Work<unknown> {
      return (yield decode(yield encode(x))) as unknown
    },
  }
  return [
    lawsOf(instance)(
      'roundTrip: decode undoes encode',
      'decode(encode(x)) = x',
      { x },
      thereAndBack,
      ({ x }) => x,
    ),
  ]
}
