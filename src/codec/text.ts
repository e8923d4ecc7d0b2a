import { shorten } from '../core/show.js'
import type { Path } from './describe.js'
import type { Json } from './json.js'
import { scan } from './scan.js'
import { report, tooDeep, type Walk } from './walk.js'

/** The engine's complaint on one line, with the line and column if it gives only a position. */
function explain({ message }: Error, text: string): string {
  const complaint = shorten(message.replace(/[\s\p{Cc}]+/gu, ' '), 200)
  const position = /position (\d+)$/.exec(complaint)
  if (!position) return complaint
  const before = text.slice(0, Number(position[1]))
  let line = 1
  for (let index = before.indexOf('\n'); index >= 0; index = before.indexOf('\n', index + 1)) line++
  return `${complaint} (line ${line} column ${before.length - before.lastIndexOf('\n')})`
}

function replaceAt(root: unknown[], path: Path, value: unknown): void {
  const keys = [0, ...path]
  const last = keys.pop() as string
  const parent = keys.reduce<unknown>((node, key) => (node as Record<string, unknown>)[key], root)
  ;(parent as Record<string, unknown>)[last] = value
}

/**
 * Parses JSON text. An integer that would lose digits becomes a bigint, so that the codec that reads it refuses
 * it, while one in an ignored field does no harm.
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
  for (const [path, integer] of found.bigIntegers) replaceAt(root, path, integer)
  return root[0]
}

/** As `JSON.stringify`, which is faster, but with the sign of `-0`. */
function withSigns(json: Json): string {
  if (typeof json !== 'object' || json === null) return Object.is(json, -0) ? '-0' : JSON.stringify(json)
  if (Array.isArray(json)) return `[${json.map(withSigns).join()}]`
  const fields = Object.entries(json).map(([key, value]) => `${JSON.stringify(key)}:${withSigns(value)}`)
  return `{${fields.join()}}`
}

export function writeText(json: Json, walk: Walk): string | undefined {
  try {
    return walk.metNegativeZero ? withSigns(json) : JSON.stringify(json)
  } catch {
    return report(walk, 'the JSON is longer than a string can be')
  }
}
