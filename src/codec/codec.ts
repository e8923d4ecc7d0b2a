import { sameData } from '../core/equal.js'
import { isError } from '../core/errors.js'
import { validateNow, type Schema, type SchemaOutcome } from '../core/schema.js'
import { shorten } from '../core/show.js'
import type { FieldVisits } from './containers.js'
import { describe } from './describe.js'
import { fromFirst, toFirst, type FirstVisit } from './first-release.js'
import { listIssues } from './issues.js'
import { onlyJson, withinLimits } from './json.js'
import {
  complete,
  failedSince,
  giveUp,
  ifPassed,
  report,
  startWalk,
  wrapper,
  type Visit,
  type Walk,
} from './walk.js'

/**
 * A description of how to read a value of type `A` from JSON, and how to write it back.
 *
 * To run a codec, pass it to `parse` or `decode` for reading, or to `stringify` or `encode` for writing. A
 * codec is also a Standard Schema, so any library that accepts one can use it to read and check parsed JSON.
 *
 * @example
 * const names: C.Codec<string[]> = C.array(C.string)
 * C.parse(names)('["Al"]') // => R.ok(['Al'])
 * pipe(['Al'], R.fromSchema(names)) // => R.ok(['Al'])
 */
export interface Codec<A> extends Schema<unknown, A> {
  /** The codec's implementation. It is not part of the API, so do not use it. */
  readonly '~sides': unknown
}

/**
 * The two directions of a codec. If `write` accepts a value, `read` must turn its output into an equal value.
 */
export interface Sides {
  readonly read: Visit
  readonly write: Visit
}

export function codec<A>(read: Visit, write: Visit): Codec<A> {
  const made: Codec<A> & { readonly '~codec': unknown } = {
    '~sides': { read, write },
    '~codec': { read: toFirst(read, 'decode'), write: toFirst(write, 'encode') },
    '~standard': {
      version: 1,
      vendor: 'upshot',
      validate(json) {
        const walk = startWalk('decode')
        const value = complete(read, json, walk) as A
        return walk.count > 0 ? { issues: listIssues(walk.findings) } : { value }
      },
    },
  }
  return made
}

/** Makes a codec that only passes its value on to other codecs, and has no object or array of its own. */
export function wrapping<A>(read: Visit, write: Visit): Codec<A> {
  return codec(wrapper(read), wrapper(write))
}

/** Makes a codec by calling `make` once for each direction. */
export function eachWay<A>(make: (direction: keyof Sides) => Visit): Codec<A> {
  return codec(make('read'), make('write'))
}

export function isCodec(schema: Schema): schema is Codec<unknown> {
  return '~sides' in schema
}

function validate(schema: Schema, json: unknown, walk: Walk, advice: string): unknown {
  let outcome: SchemaOutcome<unknown>
  try {
    outcome = validateNow(schema, json)
  } catch (thrown) {
    // The data is within our limit on nesting, but a recursive schema from another library may overflow the
    // stack before that limit. Report that as an issue, and rethrow anything else.
    if (!isError(thrown) || !/call stack size|too much recursion/.test(thrown.message)) throw thrown
    return giveUp(walk, 'nested too deeply for the schema, which ran out of stack')
  }
  if (!outcome.issues) return outcome.value
  const issues = outcome.issues.length > 0 ? outcome.issues : [{ message: 'refused by the schema' }]
  for (const { message, path = [] } of issues) {
    const keys = Array.from(path, (part) => (typeof part === 'object' ? part.key : part))
    const below = keys.map((key) => (typeof key === 'number' ? key : String(key)))
    report(walk, shorten(message.replace(/\s+/g, ' '), 200) + advice, below)
  }
  return undefined
}

/**
 * A schema from another library can decode but not encode. So a value is written only if the schema reads it
 * back unchanged.
 */
function sidesOfSchema(schema: Schema): Sides {
  const advice = ' (a schema that changes its input needs transform to write)'
  return {
    read: ifPassed(withinLimits(), (json, walk) => validate(schema, json, walk, '')),
    write: ifPassed(onlyJson(true), (json, walk, value) => {
      const { count } = walk
      const back = validate(schema, json, walk, advice)
      if (!failedSince(walk, count) && !sameData(value, back, Object.is))
        report(walk, `the schema would read this back as another value${advice}`)
      return json
    }),
  }
}

export function sidesOf(schema: Schema): Sides {
  if (!(schema as Partial<Schema> | null | undefined)?.['~standard'])
    throw new TypeError(`Expected a codec or a Standard Schema. Found ${describe(schema)}`)
  if (isCodec(schema)) return schema['~sides'] as Sides
  const first = (schema as { readonly '~codec'?: Record<keyof Sides, FirstVisit> })['~codec']
  return first ? { read: fromFirst(first.read), write: fromFirst(first.write) } : sidesOfSchema(schema)
}

/** Returns the read visit and the write visit of each field in `schemas`. */
export function sidesOfFields(schemas: Readonly<Record<string, Schema>>): Record<keyof Sides, FieldVisits> {
  const fields = Object.entries(schemas).map(([key, schema]) => [key, sidesOf(schema)] as const)
  return {
    read: fields.map(([key, { read }]) => [key, read]),
    write: fields.map(([key, { write }]) => [key, write]),
  }
}
