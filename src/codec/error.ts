// An Error is written as `{ name, message, …fields }`. Each field, including `cause`, may hold JSON, another
// Error or an array of those.
//
// A field may also hold a plain object that has a `name` and a `message`, which would be read back as an
// Error. Such an object is wrapped as `{ $plain: object }`, and so is an object that looks like this wrapper.
import { isError } from '../core/errors.js'
import { define, isPlainObject } from '../core/objects.js'
import { eachWay, sidesOf, type Codec } from './codec.js'
import {
  eachItem,
  eachKey,
  fieldOf,
  object,
  present,
  put,
  refuseSymbolKeys,
  type Fields,
} from './containers.js'
import { onlyJson } from './json.js'
import { container } from './nesting.js'
import { string } from './primitives.js'
import { andThen, at, type Visit } from './walk.js'

function looksLikeError(value: unknown): boolean {
  return isPlainObject(value) && typeof value['name'] === 'string' && typeof value['message'] === 'string'
}

function looksWrapped(value: unknown): boolean {
  return isPlainObject(value) && Object.keys(value).join() === '$plain'
}

function reader(): Visit {
  const [json, text] = [onlyJson(false), sidesOf(string).read]
  const classes = { TypeError, RangeError, SyntaxError, ReferenceError, EvalError, URIError }
  const unwrap = object((fields, walk) => at(walk, '$plain', json, fields['$plain']))
  const field: Visit = (value, walk) => {
    if (Array.isArray(value)) return list(value, walk)
    return (looksLikeError(value) ? whole : looksWrapped(value) ? unwrap : json)(value, walk)
  }
  const list = eachItem(field)
  const whole = object((fields, walk) => {
    const name = String(at(walk, 'name', text, fieldOf(fields, 'name') ?? 'Error'))
    const message = String(at(walk, 'message', text, fieldOf(fields, 'message')))
    const Class = (fieldOf(classes, name) ?? Error) as ErrorConstructor
    const made = name === 'AggregateError' ? new AggregateError([], message) : new Class(message)
    if (made.name !== name) define(made, 'name', name, false)
    const keys = Object.keys(fields).filter((key) => key !== 'name' && key !== 'message')
    const keep = (key: string, value: unknown): void => {
      // A field that is not enumerable on a native Error of this class is not enumerable here either.
      const isHidden = key === 'cause' || key === 'stack' || Object.hasOwn(made, key)
      define(made, key, value, !isHidden)
    }
    return andThen(
      walk,
      eachKey(walk, keys, (key) => at(walk, key, field, fields[key]), keep),
      () => made,
    )
  })
  return whole
}

function writer(): Visit {
  const [json, text] = [onlyJson(false), sidesOf(string).write]
  const wrap = object((fields, walk) =>
    andThen(walk, at(walk, '$plain', json, fields), ($plain) => ({ $plain })),
  )
  const field: Visit = (value, walk) => {
    if (Array.isArray(value)) return list(value, walk)
    return (isError(value) ? whole : looksLikeError(value) || looksWrapped(value) ? wrap : json)(value, walk)
  }
  const list = eachItem(present(field))
  const whole = container('an Error', isError, (given, walk) => {
    const output = {
      name: at(walk, 'name', text, given.name),
      message: at(walk, 'message', text, given.message),
    }
    refuseSymbolKeys(given, walk)
    // `Object.keys` is not enough: `_tag` may be on the prototype, and `cause` and `errors` are not
    // enumerable.
    const valueOf = (key: string): unknown => (given as unknown as Fields)[key]
    const keys = [...new Set(['_tag', ...Object.getOwnPropertyNames(given)])].filter(
      (key) => isWritten(given, key) && valueOf(key) !== undefined,
    )
    const visited = eachKey(
      walk,
      keys,
      (key) => at(walk, key, field, valueOf(key)),
      (key, json) => put(output, key, json),
    )
    return andThen(walk, visited, () => output)
  })
  return whole
}

function isWritten(given: Error, key: string): boolean {
  if (key === 'name' || key === 'message' || key === 'stack') return false
  return /^(_tag|cause|errors|error|suppressed)$/.test(key) || {}.propertyIsEnumerable.call(given, key)
}

/**
 * A codec that writes an Error as an object with its name, message, `_tag`, fields and cause, and reads it
 * back as an Error.
 *
 * Use it to store or send an Error, since `JSON.stringify` drops the message and the cause. The stack is
 * never written. A field may hold JSON, another Error or an array of those. Any other field, such as a Date,
 * makes the writing fail.
 *
 * A standard class, such as TypeError, is read back as an instance of that class. Your own class is read back
 * as a plain Error that has the same name and fields, so check its `_tag` or `name` instead of using
 * `instanceof`.
 *
 * @example
 * const gone = Tagged.error('Gone', 'No such user', { id: 7 })
 * C.encode(C.error)(gone) // => R.ok({ name: 'Gone', message: 'No such user', _tag: 'Gone', id: 7 })
 * const read = R.getOrThrow(C.parse(C.error)('{"name":"TypeError","message":"bad"}'))
 * read instanceof TypeError // => true
 */
export const error: Codec<Error> = /* @__PURE__ */ eachWay((direction) =>
  direction === 'read' ? reader() : writer(),
)
