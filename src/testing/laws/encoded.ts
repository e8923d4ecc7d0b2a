// Makes a new input for a round trip from an encoded value.
//
// A serializer often fails on text that looks like its own output: an escape such as `&lt;`, or a marker such as `NULL`.
// Random strings almost never contain those, but encoded values do.
import type * as fc from 'fast-check'
import { isPlainObject } from '../../core/objects.js'
import { hashOf } from './draws.js'

/** One part of a value, with a function that rebuilds the whole value around a replacement. */
interface Part {
  readonly value: unknown
  readonly replace: (replacement: unknown) => unknown
}

const mostParts = 40

/** Returns `whole` and the items, fields and keys inside it. */
function partsOf(whole: unknown): Part[] {
  const parts: Part[] = [{ value: whole, replace: (replacement) => replacement }]
  // The loop also visits the parts that it adds. The limit ends a cycle, and keeps a large value cheap.
  for (const { value, replace } of parts) {
    const isList = Array.isArray(value)
    if (parts.length > mostParts) break
    if (!isList && !isPlainObject(value)) continue
    const entries: [string, unknown][] = Object.entries(value)
    entries.forEach(([key, item], index) => {
      const withEntry = (entry: [string, unknown]): unknown => {
        const changed = entries.map((other, at) => (at === index ? entry : other))
        return replace(isList ? changed.map(([, field]) => field) : Object.fromEntries(changed))
      }
      parts.push({ value: item, replace: (replacement) => withEntry([key, replacement]) })
      if (!isList) parts.push({ value: key, replace: (text) => withEntry([text as string, item]) })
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

/** Whether nothing in `value` is longer than `room`. A value with too many parts to look at does not count. */
const isWithin = (value: unknown, room: number): boolean =>
  partsOf(value).length <= mostParts && longestIn(value) <= room

/** Splits the start of a text into words and single other characters. */
const tokensOf = (text: string): string[] => text.match(/[a-zA-Z\d]+|./gsu)?.slice(0, 100) ?? []

/** A value that has been through a round trip. */
export interface Trip {
  readonly input: unknown
  readonly encoded: unknown
}

const tokensIn = (parts: readonly Part[]): string[][] =>
  parts.flatMap(({ value }) => (typeof value === 'string' ? [tokensOf(value)] : []))

/**
 * Returns the tokens that `encode` added, such as escapes and markers. Each one has a list of the places where it occurs,
 * so that a rare token is picked as often as a common one. A place is the token before it, the token, and a few after it.
 */
function addedTokens(trips: readonly Record<keyof Trip, readonly Part[]>[]): string[][][] {
  const places = new Map<string, string[][]>()
  for (const { input, encoded } of trips) {
    const own = new Set(tokensIn(input).flat())
    for (const tokens of tokensIn(encoded))
      tokens.forEach((token, index) => {
        if (own.has(token)) return
        // Numbers are the input's own data, so they all count as one token.
        const key = Number.isNaN(Number(token)) ? token : '0'
        const found = places.get(key) ?? []
        if (found.length === 0) places.set(key, found)
        if (found.length < 8) found.push([tokens[index - 1] ?? '', ...tokens.slice(index, index + 6)])
      })
  }
  return Array.from(places.values())
}

/**
 * Returns up to `most` new inputs. Each is an earlier input, with one part replaced by a part of an encoded value.
 *
 * The arbitrary must be able to generate each of them. `canShrinkWithoutContext` checks that, except for fast-check's
 * default limits on length. So a replacement is never longer than the part that it replaces.
 */
export function encodedInputs(
  arbitrary: fc.Arbitrary<unknown>,
  trips: readonly Trip[],
  seed: number,
  most: number,
): unknown[] {
  let count = 0
  const choose = <A>(items: readonly A[]): A => items[hashOf(`${seed} ${count++}`) % items.length] as A
  const parts = trips.map(({ input, encoded }) => ({ input: partsOf(input), encoded: partsOf(encoded) }))
  const tokens = addedTokens(parts)
  const others = parts.flatMap(({ encoded }) => encoded).filter(({ value }) => typeof value !== 'string')
  const targets = parts
    .flatMap(({ input }) => input)
    .filter(({ value }) =>
      typeof value === 'string' ? value !== '' && tokens.length > 0 : others.length > 0,
    )
  const excerpt = (room: number): string => {
    const start = choose([0, 1])
    const text = choose(choose(tokens))
      .slice(start, start + choose([1, 2, 3, 7]))
      .join('')
    return Array.from(text).slice(0, room).join('')
  }

  const inputs = new Set<unknown>()
  for (let tries = 0; targets.length > 0 && tries < 3 * most && inputs.size < most; tries++) {
    const target = choose(targets)
    const room = longestIn(target.value)
    const replacement = typeof target.value === 'string' ? excerpt(room) : choose(others).value
    if (!isWithin(replacement, room)) continue
    const input = target.replace(replacement)
    if (arbitrary.canShrinkWithoutContext(input)) inputs.add(input)
  }
  return Array.from(inputs)
}
