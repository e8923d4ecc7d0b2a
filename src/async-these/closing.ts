// Collects the warnings of an async generator that has failed and is running its `finally` blocks.
//
// At that time a Both must add its warnings to the generator's list without suspending it, for the reason
// that `these/warnings.ts` explains. Async generators take turns at every `await`, so only the platform's
// async context can tell which one is running.
import { closingLater, within } from '../these/warnings.js'

/** The part of AsyncLocalStorage that is used here. */
interface Storage {
  run<A>(lefts: unknown[] | undefined, work: () => A): A
  getStore(): unknown[] | undefined
  disable(): void
}

interface Platform {
  readonly process?: {
    readonly getBuiltinModule?: (
      name: string,
    ) => { readonly AsyncLocalStorage: new () => Storage } | undefined
  }
}

/**
 * The storage, which exists only while some body is closing. On Node 20, an enabled one slows down every
 * promise.
 */
let active: { readonly storage: Storage; bodies: number } | undefined

/**
 * Runs `work`, during which a Both adds its warnings to `lefts`. On a platform that has no async context, a
 * Both suspends the body as usual.
 */
export async function whileClosing(lefts: unknown[], work: () => Promise<void>): Promise<void> {
  const hooks = (globalThis as Platform).process?.getBuiltinModule?.('node:async_hooks')
  if (!hooks) return work()
  const shared = (active ??= { storage: new hooks.AsyncLocalStorage(), bodies: 0 })
  closingLater.lefts = () => active?.storage.getStore()
  shared.bodies++
  try {
    await shared.storage.run(lefts, work)
  } finally {
    if (--shared.bodies === 0) release(shared.storage)
  }
}

function release(storage: Storage): void {
  active = undefined
  try {
    storage.disable()
  } catch {
    // workerd does not need `disable`, and throws if it is called.
  }
}

/**
 * Starts a new body outside the context of any closing one. The cleanup of one body may start another, whose
 * warnings must stay its own.
 */
export function apart<A>(start: () => A): A {
  return within(undefined, () => (active ? active.storage.run(undefined, start) : start()))
}
