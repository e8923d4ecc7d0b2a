import { shorten } from '../core/show.js'
import { isLargeInteger, LargeInteger } from './integers.js'
import type { Json } from './json.js'
import { tooDeep } from './nesting.js'
import { scan, type Findings, type Place } from './scan.js'
import { report, type Walk } from './walk.js'

/** Returns the message from `JSON.parse` on one line. Adds the line and column if it has only a position. */
function explain({ message }: Error, text: string): string {
  const complaint = shorten(message.replace(/[\s\p{Cc}]+/gu, ' '), 200)
  const position = /position (\d+)$/.exec(complaint)
  if (!position) return complaint
  const before = text.slice(0, Number(position[1]))
  let line = 1
  for (let index = before.indexOf('\n'); index >= 0; index = before.indexOf('\n', index + 1)) line++
  return `${complaint} (line ${line} column ${before.length - before.lastIndexOf('\n')})`
}

type Holder = Record<string | number, unknown>

/**
 * Replaces each rounded number in the parsed JSON with a LargeInteger that has its digits. Each object or
 * array is looked up only once, however many large integers it holds.
 */
function keepDigits(root: unknown[], largeIntegers: Findings['largeIntegers']): void {
  const holders = new Map<Place | undefined, Holder>([[undefined, root as unknown as Holder]])
  const holderAt = (place: Place | undefined): Holder => {
    const holder = holders.get(place) ?? (holderAt(place?.parent)[(place as Place).key] as Holder)
    holders.set(place, holder)
    return holder
  }
  for (const { parent, key, digits } of largeIntegers) holderAt(parent)[key] = new LargeInteger(digits)
}

/**
 * Parses JSON text. A large integer is not an issue yet: the codec that reads it decides. So one in a field
 * that no codec reads does no harm.
 */
export function readText(text: string, walk: Walk): unknown {
  if (!/\S/.test(text)) return report(walk, 'expected JSON, found an empty input')
  const found = scan(text)
  if (found.tooDeep) return report(walk, tooDeep(), found.tooDeep)
  const root: unknown[] = []
  try {
    root.push(JSON.parse(text))
  } catch (thrown) {
    return report(walk, `broken JSON: ${explain(thrown as Error, text)}`)
  }
  if (found.repeatedKey) return report(walk, 'this key is given twice', found.repeatedKey)
  keepDigits(root, found.largeIntegers)
  return root[0]
}

/**
 * Writes JSON text that keeps the sign of `-0` and the digits of a LargeInteger. It is slower than
 * `JSON.stringify`, so it is used only when the data has one of those.
 */
function withExactNumbers(json: unknown): string {
  if (typeof json !== 'object' || json === null) return Object.is(json, -0) ? '-0' : JSON.stringify(json)
  if (isLargeInteger(json)) return json.digits
  // Joining strings with `+` does not copy them. `join` would copy the nested text again at every level.
  let text = ''
  if (Array.isArray(json)) {
    for (const item of json) text += (text && ',') + withExactNumbers(item)
    return '[' + text + ']'
  }
  for (const [key, value] of Object.entries(json))
    text += (text && ',') + JSON.stringify(key) + ':' + withExactNumbers(value)
  return '{' + text + '}'
}

export function writeText(json: Json, walk: Walk): string | undefined {
  try {
    return walk.needsExactNumbers ? withExactNumbers(json) : JSON.stringify(json)
  } catch {
    return report(walk, 'the JSON is longer than a string can be')
  }
}
