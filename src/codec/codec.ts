import { sameData } from '../core/equal.js'
import { validateNow, type Schema } from '../core/schema.js'
import { shorten } from '../core/show.js'
import type { FieldVisits } from './containers.js'
import { describe } from './describe.js'
import { onlyJson, withinLimits } from './json.js'
import { failedSince, report, startWalk, type Visit, type Walk } from './walk.js'

/**
 * Reads an `A` from JSON and writes it back. It is also a Standard Schema, which reads.
 *
 * @example
 * const names: C.Codec<string[]> = C.array(C.string)
 * pipe(['Al'], R.fromSchema(names)) // => R.ok(['Al'])
 */
export interface Codec<A> extends Schema<unknown, A> {
  /** How it works, which is no part of the API. */
  readonly '~codec': unknown
}

/** The two directions of a codec. Whatever `write` accepts, `read` gives back equal. */
export interface Sides {
  readonly read: Visit
  readonly write: Visit
}

export function codec<A>(read: Visit, write: Visit): Codec<A> {
  return {
    '~codec': { read, write },
    '~standard': {
      version: 1,
      vendor: 'upshot',
      validate(json) {
        const walk = startWalk()
        const value = read(json, walk) as A
        return walk.issues.length > 0 ? { issues: walk.issues } : { value }
      },
    },
  }
}

/** Makes both directions in the same way. */
export function eachWay<A>(make: (direction: keyof Sides) => Visit): Codec<A> {
  return codec(make('read'), make('write'))
}

export function isCodec(schema: Schema): schema is Codec<unknown> {
  return '~codec' in schema
}

function validate(schema: Schema, json: unknown, walk: Walk, advice: string): unknown {
  const outcome = validateNow(schema, json)
  if (!outcome.issues) return outcome.value
  const issues = outcome.issues.length > 0 ? outcome.issues : [{ message: 'refused by the schema' }]
  for (const { message, path = [] } of issues) {
    const keys = Array.from(path, (part) => (typeof part === 'object' ? part.key : part))
    const below = keys.map((key) => (typeof key === 'number' ? key : String(key)))
    report(walk, shorten(message.replace(/\s+/g, ' '), 200) + advice, below)
  }
  return undefined
}

/** Another library's schema has no way back, so it writes only a value that it would read as itself. */
function sidesOfSchema(schema: Schema): Sides {
  const [bounded, asJson] = [withinLimits(), onlyJson(true)]
  const advice = ' (a schema that changes its input needs transform to write)'
  return {
    read(value, walk) {
      const count = walk.issues.length
      const json = bounded(value, walk)
      return failedSince(walk, count) ? undefined : validate(schema, json, walk, '')
    },
    write(value, walk) {
      const count = walk.issues.length
      const json = asJson(value, walk)
      if (failedSince(walk, count)) return undefined
      const back = validate(schema, json, walk, advice)
      if (!failedSince(walk, count) && !sameData(value, back, Object.is))
        report(walk, `the schema would read this back as another value${advice}`)
      return json
    },
  }
}

export function sidesOf(schema: Schema): Sides {
  if (!(schema as Partial<Schema> | null | undefined)?.['~standard'])
    throw new TypeError(`Expected a codec or a Standard Schema. Found ${describe(schema)}`)
  return isCodec(schema) ? (schema['~codec'] as Sides) : sidesOfSchema(schema)
}

/** The visits of some named fields, in each direction. */
export function sidesOfFields(schemas: Readonly<Record<string, Schema>>): Record<keyof Sides, FieldVisits> {
  const fields = Object.entries(schemas).map(([key, schema]) => [key, sidesOf(schema)] as const)
  return {
    read: fields.map(([key, { read }]) => [key, read]),
    write: fields.map(([key, { write }]) => [key, write]),
  }
}
