import { classesOf } from './members.js'
import { define, isPlainObject } from './objects.js'

/**
 * What the `toJSON` of a copy returns. It starts from `json`, the output of the source's `toJSON`, which may
 * mask a field. The fields that were added or changed in the copy are then put on top.
 */
function jsonOf(copy: object, source: object, json: unknown): object {
  if (!isPlainObject(json)) return { ...copy }
  const isNew = ([key, value]: [string, unknown]): boolean =>
    !Object.hasOwn(source, key) || !Object.is(value, Reflect.get(source, key))
  return { ...json, ...Object.fromEntries(Object.entries(copy).filter(isNew)) }
}

/**
 * Adds to a copy of `source` the members that a spread leaves out although the type still has them: methods,
 * getters and non-enumerable fields. They are not enumerable on the copy. They act on `source`, because only
 * `source` has the private fields and internal slots that they may need.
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

/** Returns a copy of `record` that has `value` under `key`. */
export function withField<A extends object>(record: A, key: string, value: unknown): A {
  return lendMembers({ ...record, [key]: value }, Object(record) as object)
}
