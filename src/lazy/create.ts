import { none, some } from '../core/cases.js'
import { checkAtLeast, checkOption } from '../core/options.js'
import { ignore } from '../core/promises.js'
import {
  askingOnce,
  cell,
  isPromise,
  keptWhile,
  retrying,
  type AnyLazy,
  type Computed,
  type Lazy,
} from './cell.js'

/**
 * Computes a value once, on first use.
 *
 * `make(compute: () => A): Lazy<A>`
 *
 * A throw is not kept, so the next use tries again.
 *
 * @example
 * let calls = 0
 * const id = Lazy.make(() => ++calls)
 * Array.of(Lazy.get(id), Lazy.get(id)) // => [1, 1]
 */
export function make<A>(compute: () => A): Lazy<A> {
  return cell(() => keptWhile(compute(), () => true))
}

/**
 * Starts async work once, on first use, and shares its promise.
 *
 * `promise(compute: () => Promise<A>, test?: A => boolean): Lazy<Promise<A>>`
 *
 * A rejection is forgotten, so the next use tries again. So is a value once it fails `test`, such as an Err or an
 * expired token. Work that waits for its own promise after an `await` never settles.
 *
 * @example
 * const config = Lazy.promise(async () => ({ port: 80 }))
 * Lazy.get(config) === Lazy.get(config) // => true
 * await Lazy.get(config) // => { port: 80 }
 * const session = Lazy.promise(() => AR.err('offline'), R.isOk)
 * await Lazy.get(session) // => R.err('offline')
 * Lazy.isEvaluated(session) // => false
 */
export function promise<A, This = unknown>(
  this: This,
  compute: () => A,
  ...test:
    | [test?: ((value: Awaited<A>) => boolean) | undefined]
    | [index: number, list: readonly unknown[]]
    | [key: unknown extends This ? PropertyKey : never, collection?: unknown]
): Lazy<Promise<Awaited<A>>>
export function promise(this: unknown, compute: () => unknown, given?: unknown, list?: unknown): AnyLazy {
  // `Array.from` passes an index and no list. Only the missing `this` tells that from `Lazy.promise(f, 5000)`.
  const isKey = list || (this === undefined && /number|string|symbol/.test(typeof given))
  const test = (isKey || given === undefined ? () => true : given) as (value: unknown) => boolean
  checkOption(typeof test === 'function', 'test', 'a function', test)
  return cell(() => {
    let isGood = (): boolean => true
    const pending = new Promise((resolve) => resolve(compute())).then(
      (value) => {
        isGood = () => askingOnce(() => test(value))
        return value
      },
      (reason: unknown) => {
        isGood = () => false
        throw reason
      },
    )
    return keptWhile(pending, () => isGood())
  })
}

/**
 * Computes again once `ttlMs` milliseconds have passed since `compute` returned, or its promise settled.
 *
 * `refreshing(compute: () => A, ttlMs: number, now?: () => number): Lazy<A>`
 *
 * Reads do not extend that. The default clock is the monotonic `performance.now`.
 *
 * @example
 * let time = 0
 * const stamp = Lazy.refreshing(() => time, 1000, () => time)
 * Lazy.get(stamp) // => 0
 * time = 1000
 * Lazy.get(stamp) // => 1000
 */
export function refreshing<A>(
  compute: () => A,
  ttlMs: number,
  now: () => number = () => performance.now(),
): Lazy<A> {
  checkAtLeast(0, 'ttlMs', ttlMs)
  return retrying(() => {
    const value = compute()
    let since = isPromise(value) ? undefined : now()
    if (isPromise(value)) value.then(() => (since = now())).catch(ignore)
    return keptWhile(value, () => since === undefined || now() - since < ttlMs)
  })
}

// Apart from its caller, so that the closure cannot hold the value by way of a shared scope.
function recallFrom<A>(reference: WeakRef<A & object>): Computed<A>[1] {
  return () => {
    const value = reference.deref()
    return value ? some(value) : none
  }
}

/**
 * Holds its value only while something else does, and computes again once it has been collected.
 *
 * `weak(compute: () => A): Lazy<A>`
 *
 * A primitive cannot be collected, and is kept.
 *
 * @example
 * const table = Lazy.weak(() => new Float64Array(1000))
 * Lazy.get(table) === Lazy.get(table) // => true
 */
export function weak<A>(compute: () => A): Lazy<A> {
  return retrying(() => {
    const value = compute()
    return Object(value) === value
      ? [value, recallFrom<A>(new WeakRef(value as A & object))]
      : keptWhile(value, () => true)
  })
}

/**
 * Computes again once the value fails `test`.
 *
 * `validWhile(compute: () => A, test: A => boolean): Lazy<A>`
 *
 * A fresh value that fails is returned, but not kept.
 *
 * @example
 * const connection = Lazy.validWhile(() => ({ open: true }), ({ open }) => open)
 * Lazy.get(connection).open = false
 * Lazy.get(connection) // => { open: true }
 */
export function validWhile<A>(compute: () => A, test: (value: A) => boolean): Lazy<A> {
  return retrying(() => {
    const value = compute()
    const passed = test(value)
    return keptWhile(value, () => passed && askingOnce(() => test(value)))
  })
}
