import * as C from 'upshot/codec'
import * as R from 'upshot/result'

/** The message of a failure, or the whole Ok, so that a test which expected a failure shows what it got. */
export const why = (result) => (R.isErr(result) ? result.error.message : result)

export const parsed = (codec, text) => R.getOrThrow(C.parse(codec)(text))

export const written = (codec, value) => R.getOrThrow(C.stringify(codec)(value))

/** `inner` inside `levels` calls of `wrap`. */
export function nest(levels: number, wrap, inner: unknown = null) {
  let value = inner
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}
