import type { AnyResult } from '../core/inference.js'
import { ignore, isThenable } from '../core/promises.js'
import type { Awaitable } from './inference.js'

/** Creates a step that awaits its input and calls `f` with it. A throw in `f` becomes a rejection. */
export function stage<Output, Input = AnyResult>(
  f: (input: Input) => Awaitable<Output>,
): (input: Awaitable<Input>) => Promise<Output> {
  return (input) => Promise.resolve(input).then(f)
}

/** Calls `f` with a value. It awaits the value only if that is a promise, because every wait costs time. */
export function whenReady<A, B>(value: Awaitable<A>, f: (value: A) => Awaitable<B>): Awaitable<B> {
  return isThenable(value) ? Promise.resolve(value).then(f) : f(value)
}

/** A promise with the functions that settle it. */
export interface Deferred {
  readonly promise: Promise<void>
  readonly resolve: () => void
  readonly reject: (reason: unknown) => void
}

/** Creates a promise that is settled from outside. `cleanup` runs before anything that awaits it. */
export function deferred(cleanup: () => void = ignore): Deferred {
  let settlers!: Omit<Deferred, 'promise'>
  const promise = new Promise<void>((resolve, reject) => (settlers = { resolve: () => resolve(), reject }))
  return { ...settlers, promise: promise.finally(cleanup) }
}
