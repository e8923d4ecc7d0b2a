// Checks the operations of an instance, so that a mistake in their form is never reported as a broken law.
import type * as fc from 'fast-check'
import { ignore, isThenable } from '../../core/promises.js'
import { kindOf } from './classes.js'
import { payloads } from './draws.js'
import { misuse } from './misuse.js'
import type { Instance, Unary } from './subject.js'

type Operation = (...args: unknown[]) => unknown

/** How each curried operation is written. */
const curriedForms = {
  map: '(f) => (subject) => result',
  bimap: '(f, g) => (subject) => result',
  ap: '(argument) => (functions) => result',
  chain: '(f) => (subject) => result',
  orElse: '(f) => (subject) => result',
  align: '(rights) => (lefts) => result',
  append: '(second) => (first) => result. Pass a function of two values as combine',
}

type Curried = keyof typeof curriedForms

type Operations<Name extends string> = Instance & {
  [K in Name]: (...args: unknown[]) => K extends Curried ? Unary : unknown
}

const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof value === 'object' && kindOf(value) === 'Promise'

/** Throws a misuse. If `result` is a promise, nobody will await it, so its rejection is ignored. */
function reject(result: unknown, message: string): never {
  if (isPromise(result)) result.catch(ignore)
  throw misuse(message)
}

/** The promises that async operations have returned, each with the name of its operation. */
const pending = /* @__PURE__ */ new WeakMap<object, string>()

/**
 * Awaits the result of an async operation. Any other value stays as it is, even a promise, which is why it is
 * in a list. A container may represent a failure as a rejected promise, so it gets that promise back.
 */
export function ready(value: unknown): [unknown] | Promise<[unknown]> {
  const name = pending.get(value as object)
  if (name === undefined) return [value]
  const isMerge = name === 'append' || name === 'combine'
  return (value as Promise<unknown>).then((result) => [result], isMerge ? undefined : () => [value])
}

/**
 * Calls an operation that may be async. It counts as async if it returns a promise although no argument is a
 * promise. With `observe`, that result is awaited before the next operation gets it.
 */
function call({ observe }: Instance, name: string, operation: Operation, args: unknown[]): unknown {
  const isWaiting = args.some((arg) => pending.has(arg as object))
  const result = isWaiting
    ? Promise.all(args.map(async (arg) => ready(arg))).then((lists) => operation(...lists.flat()))
    : operation(...args)
  if (!isPromise(result) || (!isWaiting && args.some(isThenable))) return result
  if (!observe)
    reject(result, `${name} returned a promise. To check an async operation, also pass observe: (x) => x`)
  // For a type that is a promise, `of` and `fail` return a value of that type.
  if (name !== 'of' && name !== 'fail') pending.set(result, name)
  return result
}

function curried(instance: Instance, name: Curried, operation: Operation): Operation {
  const message = `${name} must be curried, as in ${curriedForms[name]}`
  function apply(...args: unknown[]): unknown {
    const subject = args.pop()
    let step: unknown
    try {
      step = operation(...args)
      if (typeof step === 'function') return (step as Unary)(subject)
    } catch (cause) {
      // An uncurried operation usually throws when it reads the argument that it did not get.
      const lacksArgument = operation.length > args.length && (!step || name === 'append')
      throw lacksArgument && cause instanceof TypeError ? misuse(message, { cause }) : cause
    }
    return reject(step, message)
  }
  return (...args) =>
    (subject: unknown) =>
      call(instance, name, apply, [...args, subject])
}

function guarded(instance: Instance, name: string, operation: Operation): Operation {
  if (name in curriedForms) return curried(instance, name as Curried, operation)
  if (name === 'compare' || name === 'hash')
    return (...args) => {
      const result = operation(...args)
      if (!isPromise(result) && typeof result !== 'function') return result
      return reject(result, `${name} must return its result directly. It cannot be curried or async`)
    }
  if (name !== 'combine') return (...args) => call(instance, name, operation, args)
  return (...args) => {
    const result = call(instance, name, operation, args)
    const isCurried = operation.length === 1 && typeof result === 'function' && typeof args[0] !== 'function'
    if (isCurried) throw misuse('combine must accept both values at once. Pass a curried function as append')
    return result
  }
}

function checkArbitrary(value: unknown, name: string): fc.Arbitrary<unknown> {
  if (typeof (value as Partial<fc.Arbitrary<unknown>> | null | undefined)?.generate === 'function')
    return value as fc.Arbitrary<unknown>
  const hint = typeof value === 'function' ? '. Found a function, so call it: write fc.nat(), not fc.nat' : ''
  throw new TypeError(`These laws need an arbitrary of fast-check, named ${name}${hint}`)
}

/** Returns the arbitrary that the user passed as `value` or `error`, or the default one. */
export function payloadsOf(instance: Instance, name: 'value' | 'error'): fc.Arbitrary<unknown> {
  return instance[name] === undefined ? payloads(instance.arbitrary) : checkArbitrary(instance[name], name)
}

/**
 * Returns the instance with the named operations, which must exist. They are untyped, because the laws use
 * them with many payload types, and TypeScript cannot name `F` with another payload.
 */
export function untyped<Name extends string>(given: object, ...names: Name[]): Operations<Name> {
  const fields = given as Record<string, unknown>
  for (const name of [...names, ...['observe', 'equals'].filter((key) => fields[key] !== undefined)])
    if (typeof fields[name] !== 'function') throw new TypeError(`These laws need a function named ${name}`)
  checkArbitrary(fields['arbitrary'], 'arbitrary')
  // The instance may be an object of a class, so its members are read by name and not spread.
  const { arbitrary, value, error, empty, observe, equals, map } = fields
  const instance = { arbitrary, value, error, empty, observe, equals, map } as Instance
  const operations = names
    .filter((name) => name !== 'equals')
    .map((name) => [name, guarded(instance, name, fields[name] as Operation)])
  return Object.assign(instance, Object.fromEntries(operations)) as Operations<Name>
}
