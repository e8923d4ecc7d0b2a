// Scans JSON text for two things that `JSON.parse` accepts silently: a repeated key, and an integer that
// loses digits. It also finds nesting beyond the limit, before any object is built. It does not check the
// syntax, since `JSON.parse` does that afterwards.
//
// This is the hot loop of `parse`. So it compares character codes, and allocates nothing for an ordinary
// object.
import type { Path } from './describe.js'
import { maxDepth } from './nesting.js'

/** The position of a value. All values in the same object or array share one `parent` object. */
export interface Place {
  readonly parent: Place | undefined
  readonly key: string | number
}

export interface Findings {
  readonly tooDeep?: Path
  readonly repeatedKey?: Path | undefined
  readonly largeIntegers: readonly (Place & { readonly digits: string })[]
}

/**
 * The state of an object or array that the scan is inside. One Level is made for each depth, and is reused.
 */
interface Level {
  isObject: boolean
  /** How many items or keys came before the current one. */
  index: number
  /**
   * The index in the text and the hash of each key so far. They are used only while the object has few keys,
   * and none with an escape sequence.
   */
  readonly starts: number[]
  readonly hashes: number[]
  /** The index in the text where the current key starts. */
  keyStart: number
  /** The keys so far, once there are many, or one has an escape sequence, or two have the same hash. */
  keys: Set<string> | undefined
  /** The position of this object or array. It is computed only when something is found inside it. */
  place: Place | undefined
}

const [quote, backslash, comma, minus, zero, nine] = [34, 92, 44, 45, 48, 57] as const
const [openArray, closeArray, openObject, closeObject] = [91, 93, 123, 125] as const

/** Up to this many keys, comparing their hashes one by one is faster than using a Set. */
const fewKeys = 24

/**
 * Returns the index of the quote that closes the string at `start`, or the text's length if there is none.
 */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1
    while (text.charCodeAt(before) === backslash) before--
    if ((end - before) % 2 === 1) return end
  }
  return text.length
}

function keyAt(text: string, start: number): string {
  const literal = text.slice(start, endOfString(text, start) + 1)
  try {
    return literal.includes('\\') ? (JSON.parse(literal) as string) : literal.slice(1, -1)
  } catch {
    // A bad escape sequence makes the whole text invalid. `readText` reports that later, with its position.
    return literal
  }
}

/** Records the key between `start` and `end`, and returns whether the object already had it. */
function isRepeated(text: string, level: Level, start: number, end: number): boolean {
  const { starts, hashes, index: count } = level
  let hash = 0
  let isPlain = !level.keys && count < fewKeys
  for (let index = start + 1; index < end && isPlain; index++) {
    const code = text.charCodeAt(index)
    isPlain = code !== backslash
    hash = (hash * 31 + code) & 0xffffff
  }
  for (let other = 0; other < count && isPlain; other++) isPlain = hashes[other] !== hash
  if (isPlain) {
    starts[count] = start
    hashes[count] = hash
    return false
  }
  level.keys ??= new Set(starts.slice(0, count).map((other) => keyAt(text, other)))
  return level.keys.size === level.keys.add(keyAt(text, start)).size
}

function endOfDigits(text: string, start: number): number {
  let end = start
  for (let code = text.charCodeAt(end); code >= zero && code <= nine; code = text.charCodeAt(++end));
  return end
}

/**
 * Returns the digits between `start` and `end`, with their sign, if they are an integer beyond the safe
 * range. Digits that are part of a decimal or of an exponent do not count.
 */
function largeInteger(text: string, start: number, end: number): string | undefined {
  const first = text.charCodeAt(start - 1) === minus ? start - 1 : start
  if (/[.eE+]/.test(text.charAt(first - 1) + text.charAt(end))) return undefined
  const digits = text.slice(first, end)
  return Number.isSafeInteger(Number(digits)) ? undefined : digits
}

/**
 * Returns the position of the current value at `depth`. The whole text counts as item 0 of an array at depth
 * 0.
 */
function placeOf(text: string, levels: readonly Level[], depth: number): Place {
  const level = levels[depth] as Level
  const parent = depth === 0 ? undefined : (level.place ??= placeOf(text, levels, depth - 1))
  return { parent, key: level.isObject ? keyAt(text, level.keyStart) : level.index }
}

function pathOf({ parent, key }: Place): Path {
  return parent ? [...pathOf(parent), key] : []
}

function newLevel(): Level {
  return { isObject: false, index: 0, starts: [], hashes: [], keyStart: 0, keys: undefined, place: undefined }
}

export function scan(text: string): Findings {
  let level = newLevel()
  const levels = [level]
  const largeIntegers: Findings['largeIntegers'][number][] = []
  let repeatedKey: Path | undefined
  let depth = 0
  let expectsKey = false
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === quote) {
      const start = index
      index = endOfString(text, start)
      if (!expectsKey) continue
      expectsKey = false
      level.keyStart = start
      if (isRepeated(text, level, start, index)) repeatedKey ??= pathOf(placeOf(text, levels, depth))
    } else if (code === comma) {
      level.index++
      expectsKey = level.isObject
    } else if (code >= zero && code <= nine) {
      const end = endOfDigits(text, index)
      const digits = end - index > 15 ? largeInteger(text, index, end) : undefined
      if (digits) largeIntegers.push({ ...placeOf(text, levels, depth), digits })
      index = end - 1
    } else if (code === openObject || code === openArray) {
      if (depth === maxDepth) return { tooDeep: pathOf(placeOf(text, levels, depth)), largeIntegers }
      level = levels[++depth] ??= newLevel()
      expectsKey = level.isObject = code === openObject
      level.index = 0
      level.keys = level.place = undefined
    } else if ((code === closeObject || code === closeArray) && depth > 0) {
      level = levels[--depth] as Level
      expectsKey = false
    }
  }
  return { repeatedKey, largeIntegers }
}
