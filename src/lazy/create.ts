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
 * Creates a Lazy that calls `compute` on first use, and returns the cached value after that.
 *
 * `make(compute: () => A): Lazy<A>`
 *
 * If `compute` throws, nothing is cached, and the next use tries again. For async work, use {@link promise},
 * which does not cache a rejection.
 *
 * @example
 * let calls = 0
 * const id = Lazy.make(() => ++calls)
 * Lazy.get(id) // => 1
 * Lazy.get(id) // => 1
 */
export function make<A>(compute: () => A): Lazy<A> {
  return cell(() => keptWhile(compute(), () => true))
}

/**
 * Creates a Lazy that starts async work on first use, and returns the same promise to every caller.
 *
 * `promise(compute: () => Promise<A>, test?: A => boolean): Lazy<Promise<A>>`
 *
 * If the promise rejects, the next use starts the work again. With `test`, the resolved value is checked at
 * each later use, and the work starts again once the test returns false. Use that to avoid caching an Err or
 * an expired token. If the work awaits its own Lazy after an earlier `await`, it never settles.
 *
 * @example
 * const config = Lazy.promise(async () => ({ port: 80 }))
 * Lazy.get(config) === Lazy.get(config) // => true
 * await Lazy.get(config) // => { port: 80 }
 *
 * const session = Lazy.promise(() => AR.err('offline'), R.isOk)
 * await Lazy.get(session) // => R.err('offline')
 * Lazy.isEvaluated(session) // => false
 */
export function promise<A, This = unknown>(
  this: This,
  compute: () => A,
  // The last two forms are how `list.map` and `Array.from` call it. Only a direct call infers `This`, so a
  // direct call cannot pass a number as `test`.
  ...test:
    | [test?: ((value: Awaited<A>) => boolean) | undefined]
    | [index: number, list: readonly unknown[]]
    | [key: unknown extends This ? PropertyKey : never, collection?: unknown]
): Lazy<Promise<Awaited<A>>>
export function promise(this: unknown, compute: () => unknown, given?: unknown, list?: unknown): AnyLazy {
  // `Array.from` passes an index and no list. It differs from the mistake `Lazy.promise(f, 5000)` only in
  // that it has no `this`.
  const isKey = Boolean(list) || (this === undefined && /number|string|symbol/.test(typeof given))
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
 * Creates a Lazy whose cached value expires after `ttlMs` milliseconds, so that the next use computes it
 * again.
 *
 * `refreshing(compute: () => A, ttlMs: number, now?: () => number): Lazy<A>`
 *
 * The time starts when `compute` returns. If it returns a promise, the time starts when that resolves: a
 * pending promise never expires, and a rejected one is dropped at once. Reading the value does not extend the
 * time. `now` returns the time in milliseconds, and defaults to the monotonic `performance.now`.
 *
 * @example
 * let time = 0
 * const stamp = Lazy.refreshing(() => time, 1000, () => time)
 * Lazy.get(stamp) // => 0
 * time = 999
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

// This is a separate function so that the closure shares no scope with the value, which would keep it alive.
function recallFrom<A>(reference: WeakRef<A & object>): Computed<A>[1] {
  return () => {
    const value = reference.deref()
    return value ? some(value) : none
  }
}

/**
 * Creates a Lazy whose cached value may be garbage collected, and is then computed again on the next use.
 *
 * `weak(compute: () => A): Lazy<A>`
 *
 * The value stays cached at least as long as other code holds a reference to it. A primitive cannot be
 * collected, so it stays cached for ever.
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
 * Creates a Lazy that checks its cached value with `test` at each use, and computes it again if the test
 * fails.
 *
 * `validWhile(compute: () => A, test: A => boolean): Lazy<A>`
 *
 * A newly computed value that fails the test is still returned, but it is not cached.
 *
 * @example
 * const connect = () => ({ open: true })
 * const connection = Lazy.validWhile(connect, ({ open }) => open)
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
