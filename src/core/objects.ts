/** Whether `value` can have properties of its own. */
export function isObject(value: unknown): value is object {
  return Object(value) === value
}

/** Whether `value` is an object literal or has no prototype, whichever realm it is from. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if ({}.toString.call(value) !== '[object Object]') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Sets an own property, whatever its key: an assignment to `__proto__` would change the prototype. */
export function define(target: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
}

/** The prototypes of the classes that `value` is an instance of, nearest first. Object, of any realm, is not one. */
export function classesOf(value: object): object[] {
  const prototype = Object.getPrototypeOf(value) as object | null
  if (!prototype || !Object.getPrototypeOf(prototype)) return []
  return [...(Object.hasOwn(prototype, 'constructor') ? [prototype] : []), ...classesOf(prototype)]
}

/** The names of the getters of the class of `value`. */
export function gettersOf(value: object): string[] {
  return classesOf(value).flatMap((prototype) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, member]) =>
      'get' in member ? key : [],
    ),
  )
}

/** Whether `key` is an own property of `value`, or a method or getter of its class. */
export function hasMember(value: object, key: string): boolean {
  if (Object.hasOwn(value, key)) return true
  return key !== 'constructor' && classesOf(value).some((prototype) => Object.hasOwn(prototype, key))
}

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

/** An engine may lack these symbols. Compilers then lower `using` to the registered ones. */
export function wellKnown(name: 'dispose' | 'asyncDispose'): symbol {
  return (Symbol as Partial<SymbolConstructor>)[name] ?? Symbol.for(`Symbol.${name}`)
}
