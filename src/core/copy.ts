import { classesOf } from './members.js'
import { define, isPlainObject } from './objects.js'

/** The JSON of a copy: what the `toJSON` of its source gives, which may mask a field, and then what only the copy has. */
function jsonOf(copy: object, source: object, json: unknown): object {
  if (!isPlainObject(json)) return { ...copy }
  const isNew = ([key, value]: [string, unknown]): boolean =>
    !Object.hasOwn(source, key) || !Object.is(value, Reflect.get(source, key))
  return { ...json, ...Object.fromEntries(Object.entries(copy).filter(isNew)) }
}

/**
 * Gives a copy of `source` what a spread leaves behind and the type still promises: methods, getters and hidden
 * fields. They act on `source`, which alone has its private fields and internal slots, and are not enumerable.
 */
export function lendMembers<Copy extends object>(copy: Copy, source: object): Copy {
  for (const key of [source, ...classesOf(source)].flatMap((holder) => Reflect.ownKeys(holder))) {
    if (key === 'constructor' || Object.hasOwn(copy, key)) continue
    Object.defineProperty(copy, key, {
      get() {
        const member: unknown = Reflect.get(source, key)
        if (typeof member !== 'function') return member
        const method = member.bind(source) as (...args: unknown[]) => unknown
        return key === 'toJSON' ? (...args: unknown[]) => jsonOf(copy, source, method(...args)) : method
      },
      set: (value: unknown) => define(copy, key, value, true),
      configurable: true,
    })
  }
  return copy
}

/** A copy of `record` with `value` under `key`. */
export function withField<A extends object>(record: A, key: string, value: unknown): A {
  return lendMembers({ ...record, [key]: value }, Object(record) as object)
}
