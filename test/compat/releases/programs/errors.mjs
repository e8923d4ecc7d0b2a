// Programs that create, annotate and log errors, including errors that have a `toJSON`.
import * as v from 'valibot'
import { z } from 'zod'

class HttpError extends Error {
  name = 'HttpError'
  _tag = 'Http'
  status = 401
  token = 'secret'
}

/** An HttpError whose class has the given `toJSON`. */
function withToJSON(toJSON) {
  class Serialized extends HttpError {}
  Serialized.prototype.toJSON = toJSON
  return new Serialized('Refused')
}

const logged = (Tagged, error) => [Tagged.toPlain(error), Tagged.show(error)]

const pathsOf = ({ error, left }) => (error ?? left).map(({ path }) => path)

export const programs = {
  'a tagged error': ({ Tagged }) => {
    const error = Tagged.error('Gone', 'No such user', { id: 7 })
    return [error, error instanceof Error, JSON.stringify(error)]
  },
  'logging an error of a class': ({ Tagged }) => logged(Tagged, new HttpError('Refused')),
  'logging a chain of causes': ({ Tagged }) =>
    logged(Tagged, Tagged.error('Sync', 'Failed', { cause: new TypeError('Bad', { cause: { code: 7 } }) })),
  'logging an AggregateError': ({ Tagged }) =>
    logged(Tagged, new AggregateError([new RangeError('a'), 'b'], 'All failed')),
  'logging an error that refers to itself': ({ Tagged }) => {
    const error = new Error('Loop')
    return logged(Tagged, Object.assign(error, { self: error }))
  },
  'logging a message with a line break': ({ Tagged }) => Tagged.show(new Error('one\ntwo')),
  'logging a long message': ({ Tagged }) => Tagged.show(new Error('a'.repeat(5000))).length,
  'logging values that are not errors': ({ Tagged }) =>
    ['text', 7, null, 1n, new Date(0), [{ a: 1 }]].map((value) => logged(Tagged, value)),

  'a toJSON that masks a field': ({ Tagged }) =>
    logged(
      Tagged,
      withToJSON(() => ({ status: 401, token: '***' })),
    ),
  'a toJSON that returns a string': ({ Tagged }) =>
    logged(
      Tagged,
      withToJSON(() => 'Refused'),
    ),
  'a toJSON that calls toPlain': ({ Tagged }) => {
    const error = withToJSON(function () {
      return Tagged.toPlain(this)
    })
    return [...logged(Tagged, error), JSON.stringify(error)]
  },
  'a toJSON that throws': ({ Tagged }) =>
    logged(
      Tagged,
      withToJSON(() => {
        throw new Error('Not serializable')
      }),
    ),
  'a toJSON on a cause': ({ Tagged }) =>
    logged(Tagged, new Error('Failed', { cause: withToJSON(() => ({ status: 401 })) })),
  'JSON of an Err that holds an error with a toJSON': ({ R }) =>
    JSON.stringify(R.err(withToJSON(() => ({ status: 401 })))),
  'JSON of an annotated error with a toJSON': ({ Tagged }) =>
    JSON.stringify(Tagged.annotate({ request: 1 })(withToJSON(() => ({ status: 401 })))),
  'a codec writes an error with a toJSON': ({ C }) => C.stringify(C.error)(withToJSON(() => ({}))),

  'annotate copies an error and keeps its class': ({ Tagged }) => {
    const error = new HttpError('Refused')
    const copy = Tagged.annotate({ request: 1 })(error)
    return [copy, copy instanceof HttpError, copy.stack === error.stack, error]
  },
  'tryCatch keeps an Error and wraps anything else': ({ R }) =>
    [new HttpError('Refused'), 'text', undefined].map((thrown) =>
      R.tryCatch(() => {
        throw thrown
      }),
    ),

  'paths of nested problems': ({ R }) =>
    R.validatePaths({ items: R.validatePaths([R.ok(1), R.err({ _tag: 'Negative' })]) }),
  'the path of a Node error is its file name': ({ R }) =>
    pathsOf(R.validatePaths({ config: R.err(Object.assign(new Error('ENOENT'), { path: 'a.json' })) })),
  'paths from zod': ({ R }) =>
    pathsOf(R.validatePaths({ user: R.fromSchema(z.object({ email: z.string() }))({ email: 7 }) })),
  'paths from valibot': ({ R, T }) => {
    const user = R.fromSchema(v.object({ email: v.string() }))({ email: 7, password: 'secret' })
    return [R.validatePaths({ user }), T.validatePaths({ user })].map(pathsOf)
  },
  'fromSchema returns the issues of valibot as they are': ({ R }) =>
    pathsOf(R.fromSchema(v.object({ email: v.string() }))({ email: 7 })),
}
