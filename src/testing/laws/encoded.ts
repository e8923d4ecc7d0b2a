// Makes a new input for a round trip from an encoded value.
//
// A serializer often fails on text that looks like its own output: an escape such as `&lt;`, or a marker such
// as `NULL`. Random strings almost never contain those, but encoded values do.
import type * as fc from 'fast-check'
import { isPlainObject } from '../../core/objects.js'
import { hashOf } from './draws.js'
import { picture } from './picture.js'

/** One part of a value, with a function that rebuilds the whole value around a replacement. */
interface Part {
  readonly value: unknown
  /** Parts at the same place in different values have the same path. */
  readonly path: string
  readonly replace: (replacement: unknown) => unknown
}

const mostParts = 40

/** Returns `whole` and the items, fields and keys inside it. */
function partsOf(whole: unknown): Part[] {
  const parts: Part[] = [{ value: whole, path: '', replace: (replacement) => replacement }]
  // The loop also visits the parts that it adds. The limit ends a cycle, and keeps a large value cheap.
  for (const { value, path, replace } of parts) {
    const isList = Array.isArray(value)
    if (parts.length > mostParts) break
    if (!isList && !isPlainObject(value)) continue
    const entries: [string, unknown][] = Object.entries(value)
    entries.forEach(([key, item], index) => {
      const withEntry = (entry: [string, unknown]): unknown => {
        const changed = entries.map((other, at) => (at === index ? entry : other))
        return replace(isList ? changed.map(([, field]) => field) : Object.fromEntries(changed))
      }
      parts.push({
        value: item,
        path: `${path}.${key}`,
        replace: (replacement) => withEntry([key, replacement]),
      })
      if (!isList)
        parts.push({
          value: key,
          path: `${path} ${key}`,
          replace: (text) => withEntry([text as string, item]),
        })
    })
  }
  return parts
}

/** Returns the length of the longest string, list or record in `value`. */
function longestIn(value: unknown): number {
  const lengthOf = (part: unknown): number =>
    typeof part === 'string' ? part.length : Object.keys(Object(part) as object).length
  return partsOf(value).reduce((longest, part) => Math.max(longest, lengthOf(part.value)), 0)
}

/**
 * Whether nothing in `value` is longer than `room`. A value with too many parts to look at does not count.
 */
const isWithin = (value: unknown, room: number): boolean =>
  partsOf(value).length <= mostParts && longestIn(value) <= room

/** Splits the start of a text into words and single other characters. */
const tokensOf = (text: string): string[] => text.slice(0, 300).match(/[a-zA-Z\d]+|./gsu) ?? []

/** Splits the start of a text at the separators of formats such as JSON, CSV and query strings. */
const fieldsOf = (text: string): string[] =>
  text.slice(0, 300).match(/[^\s"',;=&|{}[\]:][^\s"',;=&|{}[\]]*/gu) ?? []

/** A value that has been through a round trip. */
export interface Trip {
  readonly input: unknown
  readonly encoded: unknown
}

type Parted = Record<keyof Trip, readonly Part[]>

const textsIn = (parts: readonly Part[]): string[] =>
  parts.flatMap(({ value }) => (typeof value === 'string' ? value : []))

/**
 * Returns the pieces of text that `encode` added, such as escapes, markers and dates. Pieces that differ only
 * in their digits share a list, so that a rare kind is picked as often as a common one. Each piece comes with
 * its neighbours.
 */
function addedPieces(trips: readonly Parted[], split: (text: string) => string[]): string[][][] {
  const kinds = new Map<string, string[][]>()
  for (const { input, encoded } of trips) {
    const own = new Set(textsIn(input).flatMap(split))
    for (const pieces of textsIn(encoded).map(split))
      pieces.forEach((piece, index) => {
        if (own.has(piece)) return
        own.add(piece)
        const kind = piece.replace(/\d+/g, '0')
        const withNeighbours = [pieces[index - 1] ?? '', ...pieces.slice(index, index + 6)]
        kinds.set(kind, [...(kinds.get(kind) ?? []), withNeighbours])
      })
  }
  return Array.from(kinds.values())
}

/** Returns the text or the numbers that are one step larger than `part`, and so should shrink to it. */
function grown(part: string | number): unknown[] {
  if (typeof part === 'string') return [(Array.from(`${part}a`)[0] as string) + part]
  // The first is the next integer away from zero, and the second is the next double.
  return [part + (part < 0 ? -1 : 1), part + part * Number.EPSILON * 0.6]
}

/** The most shrinks that are searched for one input. */
const mostShrinks = 2000

/**
 * Whether the arbitrary itself builds the value that has `part` at this place, when it shrinks a larger one.
 *
 * `canShrinkWithoutContext` alone may accept too much. `fc.float()` accepts doubles, and
 * `fc.base64String()` accepts any text after an `=`.
 */
function isBuilt(arbitrary: fc.Arbitrary<unknown>, { replace }: Part, part: unknown): boolean {
  if (typeof part !== 'string' && typeof part !== 'number') return true
  const wanted = picture(replace(part))
  return grown(part)
    .map(replace)
    .filter((larger) => arbitrary.canShrinkWithoutContext(larger))
    .some((larger) => {
      const shrinks = Array.from(arbitrary.shrink(larger, undefined).take(mostShrinks))
      return shrinks.some(({ value }) => picture(value) === wanted)
    })
}

/** An input that was made from an encoded value. */
export interface Made {
  readonly value: unknown
  /** Confirms that the arbitrary can generate the value. It is slow, so call it only after a failure. */
  readonly isPossible: () => boolean
}

/**
 * Returns up to `most` new inputs. Each is an earlier input, with one part replaced by a part of an encoded
 * value.
 *
 * The arbitrary must be able to generate each of them. `canShrinkWithoutContext` checks that, except for
 * fast-check's default limits on length. So a replacement is never longer than the part that it replaces.
 */
export function encodedInputs(
  arbitrary: fc.Arbitrary<unknown>,
  trips: readonly Trip[],
  seed: number,
  most: number,
): Made[] {
  let count = 0
  const choose = <A>(items: readonly A[]): A => items[hashOf(`${seed} ${count++}`) % items.length] as A
  const parts = trips.map(({ input, encoded }) => ({ input: partsOf(input), encoded: partsOf(encoded) }))
  const [tokens, fields] = [addedPieces(parts, tokensOf), addedPieces(parts, fieldsOf)]
  // A number that `encode` only copied would tell nothing new.
  const others = parts.flatMap(({ input, encoded }) =>
    encoded.filter(({ value }) => typeof value !== 'string' && !input.some((part) => part.value === value)),
  )
  let targets = parts
    .flatMap(({ input }) => input)
    .filter(({ value }) =>
      typeof value === 'string'
        ? value !== '' && tokens.length > 0
        : others.some((other) => typeof other.value === typeof value),
    )

  /** Returns one whole field, a mix of added tokens, or a few tokens around one of those. */
  function excerpt(): string {
    const anyOf = (kinds: string[][][]): string => choose(choose(kinds))[1] as string
    const roll = choose([0, 1, 2, 3])
    if (roll === 0 && fields.length > 0) return anyOf(fields)
    if (roll === 1) return [0, 1, 2, 3].map(() => choose([anyOf(tokens), anyOf(tokens), 'a'])).join('')
    const start = choose([0, 1])
    return choose(choose(tokens))
      .slice(start, start + choose([1, 2, 3, 4, 7, 7]))
      .join('')
  }

  const inputs = new Map<unknown, Made>()
  for (let tries = 0; targets.length > 0 && tries < 3 * most && inputs.size < most; tries++) {
    // The longest part at a path has the most room for an excerpt.
    const { path } = choose(targets)
    const target = targets
      .filter((other) => other.path === path)
      .reduce((one, other) => (longestIn(other.value) > longestIn(one.value) ? other : one))
    const room = longestIn(target.value)
    const isText = typeof target.value === 'string'
    const replacement = isText ? Array.from(excerpt()).slice(0, room).join('') : choose(others).value
    if (!isWithin(replacement, room)) continue
    const input = target.replace(replacement)
    if (arbitrary.canShrinkWithoutContext(input))
      inputs.set(input, { value: input, isPossible: () => isBuilt(arbitrary, target, replacement) })
    // A place such as a fixed key or a UUID accepts no excerpt at all.
    else if (isText && path !== '') targets = targets.filter((other) => other.path !== path)
  }
  return Array.from(inputs.values())
}
