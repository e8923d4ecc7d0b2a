// Finds what `JSON.parse` would pass over in silence: a key given twice, and an integer that loses digits. It also
// finds nesting beyond the limit before anything is built. Whether the text is JSON at all is left to `JSON.parse`.
//
// It is the hot loop of `parse`, so it goes by character codes, and makes nothing for an ordinary object.
import type { Path } from './describe.js'
import { maxDepth } from './nesting.js'

/** Where a value stands. Values that are in one object or array share its place. */
export interface Place {
  readonly parent: Place | undefined
  readonly key: string | number
}

export interface Findings {
  readonly tooDeep?: Path
  readonly repeatedKey?: Path | undefined
  readonly largeIntegers: readonly (Place & { readonly digits: string })[]
}

/** An object or an array that the scan is inside. There is one for each depth, which is used again. */
interface Level {
  isObject: boolean
  /** How many items or keys came before the one that is being read. */
  index: number
  /** Where the keys of an object start in the text, and the hash of each, while they are few and have no escapes. */
  readonly starts: number[]
  readonly hashes: number[]
  /** Where the key that is being read starts. */
  keyStart: number
  /** The keys so far, once they are many or have an escape. */
  keys: Set<string> | undefined
  /** Made only for a finding. */
  place: Place | undefined
}

const [quote, backslash, comma, minus, zero, nine] = [34, 92, 44, 45, 48, 57] as const
const [openArray, closeArray, openObject, closeObject] = [91, 93, 123, 125] as const

/** Up to this many keys, to compare hashes one by one is faster than a Set. */
const fewKeys = 24

/** The index of the quote that ends the string at `start`, or the length of the text if there is none. */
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
    // The whole text is broken then, which is reported with its position.
    return literal
  }
}

/** Notes the key from `start` to `end`, and tells whether the object had it already. */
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

/** The integer that has the digits from `start` to `end`, if they are a whole literal and a number may not hold it. */
function largeInteger(text: string, start: number, end: number): string | undefined {
  const first = text.charCodeAt(start - 1) === minus ? start - 1 : start
  if (/[.eE+]/.test(text.charAt(first - 1) + text.charAt(end))) return undefined
  const digits = text.slice(first, end)
  return Number.isSafeInteger(Number(digits)) ? undefined : digits
}

/** The place of the value that is being read at `depth`. The whole text is item 0 of a list at depth 0. */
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
