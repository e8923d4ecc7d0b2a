// How the values of an instance are compared, and how it is known that the comparison can see them.
import { isObject, isPlainObject } from '../../core/objects.js'
import type { Draw, Sample } from './draws.js'
import { hidesState, nameOf, numbering, picture } from './picture.js'
import type { Instance, Unary } from './subject.js'

/** Work that yields whatever it would await, so that one body serves both for sync laws and for async ones. */
export type Work<A> = Generator<unknown, A>

/** Calling hidden state equal would make a law that cannot fail. */
function refuse(hidden: object): never {
  throw new TypeError(
    `Cannot compare ${nameOf(hidden)} by structure: give the laws an observe or an equals function`,
  )
}

function sameStructure(first: unknown, second: unknown): boolean {
  // Even one object on both sides proves nothing, since it may have been changed.
  if (hidesState(first)) refuse(first)
  const mark = numbering()
  if (picture(first, mark) === picture(second, mark)) return true
  // They may differ only in which opaque objects they hold, and those may yet be equal.
  const hidden: object[] = []
  const [one, other] = [first, second].map((value) =>
    picture(value, (thing, isHidden) => (isHidden ? (hidden.push(thing as object), '') : mark(thing, false))),
  )
  return one === other && refuse(hidden[0] as object)
}

export function* observed({ observe }: Instance, value: unknown): Work<unknown> {
  return observe ? ((yield observe(value)) as unknown) : value
}

/** Compares what was observed. */
export function same({ equals = sameStructure }: Instance, first: unknown, second: unknown): boolean {
  const equal = equals(first, second)
  // A curried `equals` gives a function, and a law that took it for true could never fail.
  if (typeof equal !== 'boolean') throw new TypeError('equals must take two values and return a boolean')
  return equal
}

/** Gives a test of whether `value` looks as it does now. */
export function watchStructure(value: unknown): () => boolean {
  const mark = numbering()
  const before = picture(value, mark)
  return () => picture(value, mark) === before
}

/**
 * The same, for a value of the instance's own type. Where the user says how to compare, a change of structure may be a
 * mere cache. So then the value is observed again, or held against its twin.
 */
export function* watchSubject(instance: Instance, value: unknown, draw: Draw): Work<() => Work<boolean>> {
  const mark = numbering()
  const twin = draw.twins[draw.independent.indexOf(value)]
  const hasTwin =
    !instance.observe && instance.equals && isObject(twin) && twin !== value && same(instance, value, twin)
  const isCompared = !!instance.equals && !instance.observe && !draw.independent.includes(value)
  const look = function* (): Work<unknown> {
    if (hasTwin) return same(instance, value, twin)
    // What was observed may hold fresh functions each time, so those are not numbered.
    return isCompared || picture(yield* observed(instance, value), instance.observe ? undefined : mark)
  }
  const before = yield* look()
  return function* () {
    return (yield* look()) === before
  }
}

const blind = (what: string): TypeError =>
  new TypeError(
    `The comparison cannot see ${what}, so no law could fail: give the laws an observe or an equals function that does`,
  )

/** Throws if the comparison takes all values for one, or sees nothing of what `map` has put in them. */
export function* checkSight(instance: Instance, sample: Sample): Work<void> {
  const differ = function* (first: unknown, second: unknown): Work<boolean> {
    return !same(instance, yield* observed(instance, first), yield* observed(instance, second))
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
  const [one, ...rest] = instance.value ? sample(instance.value) : [1, 2]
  const another = rest.find((value) => picture(value) !== picture(one))
  if (!map || another === undefined) return
  let calls = 0
  const fill = (subject: unknown, payload: unknown): unknown => map(() => (calls++, payload))(subject)
  // Each side has its own subject, in case `map` works in place.
  const twins = sample(instance.arbitrary)
  const isSeen = yield* anyPasses([first, ...others], (subject, index) =>
    differ(fill(subject, one), fill(twins[index], another)),
  )
  if (!isSeen && calls > 0) throw blind('the payloads')
}
