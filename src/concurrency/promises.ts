import type { AnyResult } from '../core/inference.js'
import { isThenable } from '../core/promises.js'
import type { Awaitable } from './inference.js'

/** Makes a step that waits for its input, and turns whatever `f` throws into a rejection. */
export function stage<Output, Input = AnyResult>(
  f: (input: Input) => Awaitable<Output>,
): (input: Awaitable<Input>) => Promise<Output> {
  return (input) => Promise.resolve(input).then(f)
}

/** Gives `f` of a value, and waits only if that is a promise: each needless wait costs a turn. */
export function whenReady<A, B>(value: Awaitable<A>, f: (value: A) => Awaitable<B>): Awaitable<B> {
  return isThenable(value) ? Promise.resolve(value).then(f) : f(value)
}

/** A promise, and the ways to settle it. */
export interface Deferred {
  readonly promise: Promise<void>
  readonly resolve: () => void
  readonly reject: (reason: unknown) => void
}

/** A promise that is settled from outside, and then runs `cleanup`. */
export function deferred(cleanup?: () => void): Deferred {
  let settlers!: Omit<Deferred, 'promise'>
  const promise = new Promise<void>((resolve, reject) => (settlers = { resolve: () => resolve(), reject }))
  return { ...settlers, promise: promise.finally(cleanup) }
}
