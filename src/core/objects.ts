/** Whether `value` can have properties of its own. */
export function isObject(value: unknown): value is object {
  return Object(value) === value
}

/** Whether `value` is an object literal from any realm, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if ({}.toString.call(value) !== '[object Object]') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/**
 * Sets an own property with any key. A plain assignment to `__proto__` would change the prototype instead.
 */
export function define(target: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
}
