import { none, some, type Option } from '../core/cases.js'
import { isThenable } from '../core/promises.js'
import { preview } from '../core/show.js'
import { wellKnown } from '../core/symbols.js'
import { keptWhile, retrying, type Lazy } from './cell.js'

/** The method under `Symbol[Name]`, if the compiler's libraries know that symbol. */
export type Disposal<Name extends string, Output> =
  SymbolConstructor extends Readonly<Record<Name, infer Key extends symbol>>
    ? Readonly<Record<Key, () => Output>>
    : unknown

/**
 * A lazy resource, which `using` and `await using` close.
 *
 * @example
 * const pool: Lazy.Closeable<{ close(): void }> = Lazy.closeable(() => ({ close() {} }))
 */
export type Closeable<A> = Lazy<A> & {
  /** How it works, which is no part of the API. */
  readonly '~closeable': { readonly close: () => unknown; readonly isClosed: () => boolean }
} & Disposal<'dispose', void> &
  Disposal<'asyncDispose', Promise<void>>

function releaseByMethod(value: unknown, keys: readonly (symbol | string)[]): unknown {
  if (value === null || value === undefined) return undefined
  const methods = value as Readonly<Record<symbol | string, unknown>>
  const key = keys.find((name) => typeof methods[name] === 'function')
  if (key) return (methods[key] as () => unknown).call(value)
  // A resource that failed to open has nothing to release, and its user has had the rejection.
  if (isThenable(value))
    return value.then(
      (opened) => releaseByMethod(opened, keys),
      () => undefined,
    )
  throw new TypeError(
    `With no release function, the value needs a dispose or close method. Found ${preview(value)}`,
  )
}

/**
 * Opens a resource on first use, and releases it on {@link close} or at the end of `using`.
 *
 * `closeable(compute: () => A, release?: A => void): Closeable<A>`
 *
 * By default that calls the value's own dispose or `close` method, after waiting for it if it is a promise. A promise
 * that rejects is forgotten, so the next use opens again. Once closed, `get` throws. A resource inside a Result needs
 * `release`.
 *
 * @example
 * const log: string[] = []
 * {
 *   using file = Lazy.closeable(() => 'handle', (handle) => log.push(`closed ${handle}`))
 *   Lazy.get(file)
 * }
 * log // => ['closed handle']
 */
export function closeable<A, Tag extends string = never>(
  // `Tag` is inferred apart from `A`, so that it is known where `A` is a type parameter.
  compute: (() => A) | (() => A & ({ readonly _tag: Tag } | PromiseLike<{ readonly _tag: Tag }>)),
  ...release: [string extends Tag ? never : Tag & ('Ok' | 'Some' | 'Right' | 'Both')] extends [never]
    ? [release?: (value: A) => unknown]
    : [keyof Awaited<A> & ('close' | symbol)] extends [never]
      ? [release: (value: A) => unknown]
      : [release?: (value: A) => unknown]
): Closeable<A>
export function closeable<A>(compute: () => A, release?: (value: A) => unknown): Closeable<A> {
  const [dispose, asyncDispose] = [wellKnown('dispose'), wellKnown('asyncDispose')]
  let closed = false
  let opened: Option<A> = none
  const shut = (keys: symbol[] = [dispose, asyncDispose]): unknown => {
    const held = opened
    closed = true
    opened = none
    if (held._tag === 'None') return undefined
    return release ? release(held.value) : releaseByMethod(held.value, [...keys, 'close'])
  }
  const refuseIfClosed = (): void => {
    if (!closed) return
    shut()
    throw new Error('This lazy value is closed')
  }
  const lazy = retrying(() => {
    refuseIfClosed()
    const value = compute()
    opened = some(value)
    // `compute` itself may have closed it.
    refuseIfClosed()
    return keptWhile(value, () => !closed)
  })
  return {
    ...lazy,
    '~closeable': { close: () => shut(), isClosed: () => closed },
    [dispose]: () => void shut(),
    [asyncDispose]: async () => {
      await shut([asyncDispose, dispose])
    },
  } as unknown as Closeable<A>
}

/**
 * Closes a lazy resource, and gives what its release gives, to be awaited if that is async.
 *
 * `close(lazy: Closeable<A>): unknown`
 *
 * Closing twice, or before first use, releases nothing.
 *
 * @example
 * const file = Lazy.closeable(() => ({ close() {} }))
 * Lazy.close(file)
 * Lazy.get(file) // throws This lazy value is closed
 */
export function close(lazy: Closeable<unknown>): unknown {
  return lazy['~closeable'].close()
}

/**
 * Whether a lazy resource has been closed.
 *
 * `isClosed(lazy: Closeable<A>): boolean`
 *
 * @example
 * Lazy.isClosed(Lazy.closeable(() => ({ close() {} }))) // => false
 */
export function isClosed(lazy: Closeable<unknown>): boolean {
  return lazy['~closeable'].isClosed()
}
