// A value as text that is the same for the same contents. It serves to compare, to notice a change, and to report.
//
// It is not the codecs' `sameData`: here the order of a Set does not count, and symbols and hidden fields do.
import { isError } from '../../core/errors.js'
import { classesOf } from '../../core/members.js'
import { isObject, isPlainObject } from '../../core/objects.js'

/** How a private field is reached: natively, through a WeakMap, or as a compiler rewrites it. */
const privateAccess = /\.#[\w$]|\.[gs]et\(this\s*[,)]|private_?(field|add|get|set)/i

/** What the source of a class tells of it. */
interface Traits {
  readonly name: string
  readonly isNative: boolean
  readonly hasPrivateFields: boolean
}

/** To read the source for each object would take most of a law's time. */
const known = /* @__PURE__ */ new WeakMap<object, readonly Traits[]>()

/** Those of the classes of `value`, nearest first. */
function traitsOf(value: object): readonly Traits[] {
  const prototype = (Object.getPrototypeOf(value) ?? Object.prototype) as object
  const traits =
    known.get(prototype) ??
    classesOf(value).map(({ constructor }) => ({
      name: constructor.name,
      isNative: /\[native code]\s*}$/.test(String(constructor)),
      hasPrivateFields: privateAccess.test(String(constructor)),
    }))
  known.set(prototype, traits)
  return traits
}

const kindOf = (value: object): string => ({}).toString.call(value).slice(8, -1)

/** What an object of the platform holds beside its fields, if that can be read. */
function contentsOf(value: object, draw: (part: unknown) => string): string[] | undefined {
  if (Array.isArray(value)) return Array.from(value, draw)
  if (isError(value)) return [draw(value.message)]
  if (ArrayBuffer.isView(value))
    return Array.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength), String)
  switch (kindOf(value)) {
    case 'Set':
      return Array.from(value as Set<unknown>, draw).sort()
    case 'Map':
      return Array.from(
        value as Map<unknown, unknown>,
        ([key, item]) => `${draw(key)} => ${draw(item)}`,
      ).sort()
    case 'ArrayBuffer':
      return Array.from(new Uint8Array(value as ArrayBuffer), String)
    case 'Date':
      return [draw((value as Date).toJSON())]
    case 'RegExp':
      return [(value as RegExp).toString()]
    default:
      return undefined
  }
}

function fieldKeysOf(value: object): PropertyKey[] {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value)
  const told = isList ? /^(\d+|length)$/ : isError(value) ? /^(stack|message)$/ : undefined
  return Reflect.ownKeys(value).filter((key) => !told?.test(String(key)))
}

/** Whether `value` has state that no picture shows: it is a function, a promise or the like, or has private fields. */
export function hidesState(value: unknown): value is object {
  if (!isObject(value) || isPlainObject(value)) return false
  const traits = traitsOf(value)
  if (traits.some(({ hasPrivateFields }) => hasPrivateFields)) return true
  return traits.some(({ isNative }) => isNative) && !contentsOf(value, () => '')
}

/** An instance that shows nothing may hide anything, so it too is known only to be itself. */
function isOpaque(value: object): boolean {
  return (
    hidesState(value) ||
    (!isPlainObject(value) && Reflect.ownKeys(value).length === 0 && !contentsOf(value, () => ''))
  )
}

/** The name of the class of `value`. */
export function nameOf(value: object): string {
  return traitsOf(value)[0]?.name || kindOf(value)
}

/** Says which one a thing is, where a picture could show two alike: a symbol, a class, or an opaque object. */
export type Mark = (thing: object | symbol, isHidden: boolean) => string

/** With no `mark`, it is as a person would read it. A field that holds `undefined` counts as absent. */
export function picture(root: unknown, mark: Mark = () => ''): string {
  const parents: unknown[] = []

  function drawObject(value: object): string {
    const contents = contentsOf(value, draw)
    const fields = fieldKeysOf(value).flatMap((key) => {
      const field: unknown = Reflect.get(value, key)
      const label = typeof key === 'string' && /^[\w$]+$/.test(key) ? key : `[${draw(key)}]`
      return field === undefined ? [] : `${label}: ${draw(field)}`
    })
    const parts = [...(contents ?? []), ...fields.sort()].join(', ')
    const [traits] = traitsOf(value)
    // The platform's classes go by name, since a test runner may have them from two realms.
    const name = traits ? nameOf(value) + (traits.isNative ? '' : mark(traits, false)) : ''
    if (!contents) return `${name} {${parts && ` ${parts} `}}`.trimStart()
    return name === 'Array' ? `[${parts}]` : `${name}(${parts})`
  }

  function draw(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value === 'symbol') return String(value) + mark(value, false)
    if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value)
    if (!Array.isArray(value) && isOpaque(value)) return `<${nameOf(value)}>${mark(value, true)}`
    if (parents.includes(value)) return `<${parents.length - parents.indexOf(value)} up>`
    parents.push(value)
    const text = drawObject(value)
    parents.pop()
    return text
  }

  return draw(root)
}

/** A mark that numbers each thing that it meets. */
export function numbering(): Mark {
  const numbers = new Map<unknown, string>()
  return (thing) => numbers.get(thing) ?? (numbers.set(thing, `#${numbers.size}`).get(thing) as string)
}
