// Finds out whether an object has state that its fields do not show.
import { isError } from '../../core/errors.js'
import { classesOf } from '../../core/members.js'
import { isObject, isPlainObject } from '../../core/objects.js'

/** Private state in a WeakMap, or a private field as TypeScript, Babel, SWC or esbuild rewrites it. */
const rewrittenField =
  /\.[gs]et\(this\s*[,)]|private_?field_?init|_private(get|set|wrapper)\w*\(\w+, (?!\w*_instances)/i

/**
 * Whether the source of a class uses a private field. A private method, accessor or static field holds no
 * state of an instance.
 */
function hasPrivateFields(source: string): boolean {
  const namesOf = (pattern: RegExp): unknown[] => Array.from(source.matchAll(pattern), ([, name]) => name)
  const assigned = namesOf(/\.(#[\w$]+)\s*=[^=]/g)
  const stateless = [
    ...namesOf(/(?<!\.)(#[\w$]+)\s*\(/g),
    ...namesOf(/\bstatic\s*(#[\w$]+)/g),
    ...namesOf(/(#[\w$]+)\s*=\s*(?:async\s*)?(?:\([^()]*\)|[\w$]+)\s*=>/g).filter(
      (name) => !assigned.includes(name),
    ),
  ]
  return rewrittenField.test(source) || namesOf(/\.(#[\w$]+)/g).some((name) => !stateless.includes(name))
}

/** What the source of a class says about it. */
export interface Traits {
  readonly name: string
  readonly isNative: boolean
  readonly hasPrivateFields: boolean
}

/** Reading the source again for each object would use most of a law's time. */
const known = /* @__PURE__ */ new WeakMap<object, readonly Traits[]>()

/** Returns the traits of each class of `value`, nearest first. */
export function traitsOf(value: object): readonly Traits[] {
  const prototype = (Object.getPrototypeOf(value) ?? Object.prototype) as object
  const cached = known.get(prototype)
  if (cached) return cached
  const traits = classesOf(value).map(({ constructor }: { readonly constructor: unknown }) =>
    // The `constructor` of a generator object is not a function.
    typeof constructor === 'function'
      ? {
          name: constructor.name,
          isNative: /\[native code]\s*}$/.test(String(constructor)),
          hasPrivateFields: hasPrivateFields(String(constructor)),
        }
      : { name: '', isNative: true, hasPrivateFields: false },
  )
  known.set(prototype, traits)
  return traits
}

export const kindOf = (value: unknown): string => ({}).toString.call(value).slice(8, -1)

/** Returns the name of the class of `value`. */
export function nameOf(value: object): string {
  return traitsOf(value)[0]?.name || kindOf(value)
}

/** Whether `value` is a built-in object whose contents a picture can show. */
function isReadable(value: object): boolean {
  return (
    Array.isArray(value) ||
    isError(value) ||
    ArrayBuffer.isView(value) ||
    ['Set', 'Map', 'ArrayBuffer', 'Date', 'RegExp'].includes(kindOf(value))
  )
}

/**
 * Whether `value` has state that no picture shows, as a function, a promise or an object with private fields
 * does.
 */
export function hidesState(value: unknown): value is object {
  if (!isObject(value) || isPlainObject(value)) return false
  const traits = traitsOf(value)
  if (traits.some(({ hasPrivateFields }) => hasPrivateFields)) return true
  return traits.some(({ isNative }) => isNative) && !isReadable(value)
}

/** An instance with no visible field could hide anything, so it also is equal only to itself. */
export function isOpaque(value: object): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return false
  return hidesState(value) || (Reflect.ownKeys(value).length === 0 && !isReadable(value))
}
