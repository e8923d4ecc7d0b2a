import { none, some, type Option } from '../core/cases.js'
import { isThenable } from '../core/promises.js'
import { preview } from '../core/show.js'
import { wellKnown } from '../core/symbols.js'
import { keptWhile, retrying, type Lazy } from './cell.js'

/** An object with a method under `Symbol[Name]`, if the project's `lib` setting declares that symbol. */
export type Disposal<Name extends string, Output> =
  SymbolConstructor extends Readonly<Record<Name, infer Key extends symbol>>
    ? Readonly<Record<Key, () => Output>>
    : unknown

/**
 * A Lazy that holds a resource, which `using`, `await using` or {@link close} releases.
 *
 * @example
 * const pool: Lazy.Closeable<{ close(): void }> = Lazy.closeable(() => ({ close() {} }))
 */
export type Closeable<A> = Lazy<A> & {
  /** The implementation, which is not part of the public API. */
  readonly '~closeable': { readonly close: () => unknown; readonly isClosed: () => boolean }
} & Disposal<'dispose', void> &
  Disposal<'asyncDispose', Promise<void>>

function releaseByMethod(value: unknown, keys: readonly (symbol | string)[]): unknown {
  if (value === null || value === undefined) return undefined
  const methods = value as Readonly<Record<symbol | string, unknown>>
  const key = keys.find((name) => typeof methods[name] === 'function')
  if (key) return (methods[key] as () => unknown).call(value)
  // A resource that failed to open has nothing to release, and the caller has already seen the rejection.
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
 * Creates a Lazy that opens a resource on first use, and releases it at the end of `using` or on
 * {@link close}.
 *
 * `closeable(compute: () => A, release?: A => void): Closeable<A>`
 *
 * `release` receives what `compute` returned. It is not called if the resource was never opened. Without
 * `release`, the resource's own `Symbol.dispose`, `Symbol.asyncDispose` or `close` method is called, and a
 * promise of a resource is awaited first. A resource inside a Result or an Option needs `release`.
 *
 * If `compute` returns a promise that rejects, the next use opens the resource again. After closing,
 * `Lazy.get` throws.
 *
 * @example
 * const log: string[] = []
 * const release = (handle: string) => log.push(`closed ${handle}`)
 * {
 *   using file = Lazy.closeable(() => 'handle', release)
 *   Lazy.get(file)
 * }
 * log // => ['closed handle']
 */
export function closeable<A, Tag extends string = never>(
  // `release` is required for an outcome: a value that has the tag of a success and cannot close itself.
  // `Tag` is inferred separately from `A`, so that it is known even if `A` is a type parameter.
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
 * Releases the resource of a closeable Lazy, and returns what the release function returns.
 *
 * `close(lazy: Closeable<A>): unknown`
 *
 * If releasing is async, await the return value. A second call releases nothing, and neither does a call
 * before the first use. After any call, `Lazy.get` throws.
 *
 * @example
 * const file = Lazy.closeable(() => ({ close: () => 'closed' }))
 * Lazy.get(file)
 * Lazy.close(file) // => 'closed'
 * Lazy.get(file) // throws This lazy value is closed
 */
export function close(lazy: Closeable<unknown>): unknown {
  return lazy['~closeable'].close()
}

/**
 * Returns true if a closeable Lazy has been closed, whether or not its resource was ever opened.
 *
 * `isClosed(lazy: Closeable<A>): boolean`
 *
 * @example
 * const file = Lazy.closeable(() => ({ close() {} }))
 * Lazy.isClosed(file) // => false
 * Lazy.close(file)
 * Lazy.isClosed(file) // => true
 */
export function isClosed(lazy: Closeable<unknown>): boolean {
  return lazy['~closeable'].isClosed()
}
