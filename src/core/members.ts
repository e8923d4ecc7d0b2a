/**
 * The prototypes of the classes that `value` is an instance of, nearest first. `Object` is left out, in any
 * realm.
 */
export function classesOf(value: object): object[] {
  const prototype = Object.getPrototypeOf(value) as object | null
  if (!prototype || !Object.getPrototypeOf(prototype)) return []
  return [...(Object.hasOwn(prototype, 'constructor') ? [prototype] : []), ...classesOf(prototype)]
}

/** The names of the getters that `value` inherits from its classes. */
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
