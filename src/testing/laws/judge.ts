// Compares the values of an instance, notices when an operation changes one, and checks that the comparison
// can see them.
import type * as fc from 'fast-check'
import { isObject, isPlainObject } from '../../core/objects.js'
import { hidesState, nameOf } from './classes.js'
import type { Draw, Member } from './draws.js'
import { misuse } from './misuse.js'
import { ready } from './operations.js'
import { describe, isTransparent, numbering, picture, withoutNumbers } from './picture.js'
import type { Instance, Unary } from './subject.js'

/** A computation that yields where it would await, so that sync laws and async laws can share one body. */
export type Work<A> = Generator<unknown, A>

/** Returns 200 values. Each call builds the same values again. */
export type Sample = (arbitrary: fc.Arbitrary<unknown>) => unknown[]

type IsPayload = (thing: unknown) => boolean

/** If hidden state counted as equal, the law could never fail. */
function refuse(hidden: object): never {
  throw misuse(
    `Cannot compare ${nameOf(hidden)} by structure: give the laws an observe or an equals function`,
  )
}

/**
 * The operations only pass a payload along, so a payload is compared by identity even if it hides its state.
 */
function sameStructure(first: unknown, second: unknown, isPayload: IsPayload): boolean {
  const mark = numbering()
  // Even the same object on both sides proves nothing, because an operation may have changed it.
  if (hidesState(first) && !isPayload(first)) refuse(first)
  if (picture(first, mark) === picture(second, mark)) return true
  // If the values differ only in which opaque objects they hold, those objects could still be equal.
  const hidden: object[] = []
  const [one, other] = [first, second].map((value) =>
    picture(value, (thing, isHidden) =>
      isHidden && !isPayload(thing) ? (hidden.push(thing as object), '') : mark(thing, false),
    ),
  )
  return one === other && refuse(hidden[0] as object)
}

/** Returns what is compared for `value`. */
export function* observed({ observe }: Instance, value: unknown): Work<unknown> {
  if (!observe) return value
  const awaited = ready(value)
  const [subject] = Array.isArray(awaited) ? awaited : ((yield awaited) as [unknown])
  return (yield observe(subject)) as unknown
}

/**
 * Returns the text for an input in a report. If the input hides its state, the text shows what `observe`
 * returns.
 */
export function* shown(instance: Instance, value: unknown): Work<string> {
  const observe = instance.observe ?? instance.display
  return describe(isTransparent(value) ? value : yield* observed({ ...instance, observe }, value))
}

/** Compares two results of `observed`. */
export function same(
  { equals }: Instance,
  first: unknown,
  second: unknown,
  isPayload: IsPayload = () => false,
): boolean {
  const equal = equals ? equals(first, second) : sameStructure(first, second, isPayload)
  // A curried `equals` returns a function. If that counted as true, no law could fail.
  if (typeof equal !== 'boolean') throw misuse('equals must take two values and return a boolean')
  return equal
}

/** Returns the twin of a member, if it is another object with the same structure. */
export function copyIn({ value, twin }: Pick<Member, 'value' | 'twin'>): object | undefined {
  const [copy, mark] = [twin?.(), numbering()]
  return isObject(copy) && copy !== value && picture(copy, mark) === picture(value, mark) ? copy : undefined
}

/** Tells whether a value has changed since the watch began. */
export interface Watch {
  readonly isIntact: () => Work<boolean>
  /** Returns the text of the value as it was. */
  readonly before: () => string
}

/** Returns nothing for a primitive, which cannot change. */
export function watchStructure(value: unknown): Watch | undefined {
  if (!isObject(value)) return undefined
  const mark = numbering()
  const before = picture(value, mark)
  return {
    // eslint-disable-next-line require-yield -- other watches have something to await
    *isIntact() {
      return picture(value, mark) === before
    },
    before: () => withoutNumbers(before),
  }
}

/**
 * Watches a value of the type under test. If the user says how to compare, a change of structure may be only
 * a cache. In that case the value is observed again, or compared with its twin.
 */
export function* watchSubject(
  instance: Instance,
  { value, twin: makeTwin }: Pick<Member, 'value' | 'twin'>,
): Work<Watch | undefined> {
  if (!isObject(value)) return undefined
  if (instance.observe) {
    // `observe` may return new functions each time, so this picture does not number them.
    const before = picture(yield* observed(instance, value))
    return {
      *isIntact() {
        return picture(yield* observed(instance, value)) === before
      },
      before: () => before,
    }
  }
  if (!instance.equals) return watchStructure(value)
  const twin = makeTwin?.()
  if (!isObject(twin) || twin === value || !same(instance, value, twin)) return undefined
  return {
    // eslint-disable-next-line require-yield -- other watches have something to await
    *isIntact() {
      return same(instance, value, twin)
    },
    before: () => describe(twin),
  }
}

/**
 * `equals` normally compares the results of `observe`. If it throws for every one of those, it was written for the values
 * themselves, as in `(a, b) => a.equals(b)`. From then on it gets the values, and `observe` is used only for
 * reports.
 */
export function* adaptToEquals(instance: Instance, draw: Draw | undefined): Work<void> {
  const { equals, observe } = instance
  if (!equals || !observe || !draw) return
  for (const { value } of draw.members) {
    const seen = yield* observed(instance, value)
    try {
      equals(seen, seen)
      return
    } catch {
      // It may have a fault that only this value shows, so the others are tried too.
    }
  }
  Object.assign(instance, { observe: undefined, display: observe })
}

const blind = (what: string): TypeError =>
  misuse(
    `The comparison cannot see ${what}, so no law could fail: give the laws an observe or an equals function that does`,
  )

/** Throws if the comparison treats all values as equal, or cannot see what `map` puts in them. */
export function* checkSight(instance: Instance, sample: Sample): Work<void> {
  const differ = function* (first: unknown, second: unknown, isPayload?: IsPayload): Work<boolean> {
    return !same(instance, yield* observed(instance, first), yield* observed(instance, second), isPayload)
  }
  const anyPasses = function* <A>(
    items: A[],
    test: (item: A, index: number) => Work<boolean>,
  ): Work<boolean> {
    for (const [index, item] of items.entries()) if (yield* test(item, index)) return true
    return false
  }
  const [first, ...others] = sample(instance.arbitrary)
  const isData = !isObject(first) || isPlainObject(first) || Array.isArray(first)
  const mayHide =
    (instance.observe ?? instance.equals ?? !isData) && others.some((other) => !Object.is(other, first))
  if (mayHide && !(yield* anyPasses(others, (other) => differ(first, other))))
    throw blind('any difference between values')

  const { map } = instance as { readonly map?: (f: Unary) => Unary }
  if (!map) return
  const [one, ...rest] = instance.value ? sample(instance.value) : [1, 2]
  const another = rest.find((value) => picture(value) !== picture(one))
  if (another === undefined) return
  let calls = 0
  const fill = (subject: unknown, payload: unknown): unknown => map(() => (calls++, payload))(subject)
  // Each side has its own subject, in case `map` changes its input.
  const twins = sample(instance.arbitrary)
  const isSeen = yield* anyPasses([first, ...others], (subject, index) =>
    differ(fill(subject, one), fill(twins[index], another), (thing) => [one, another].includes(thing)),
  )
  if (!isSeen && calls > 0) throw blind('the payloads')
}
