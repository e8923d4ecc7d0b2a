// A Both in the cleanup of a failed body must find that body's list without suspending it: `these/warnings.ts` says why.
// Async bodies take turns at every `await`, so only the platform's async context can tell which one is running.
import { closingLater, within } from '../these/warnings.js'

/** What is used here of AsyncLocalStorage. */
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

/** It is there only while some body closes, since on Node 20 an active one slows every promise. */
let active: { readonly storage: Storage; bodies: number } | undefined

/** Runs `work`, in which a Both adds its warnings to `lefts`. Where the platform has no async context, a Both suspends as usual. */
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
    // workerd has no need of it, and throws.
  }
}

/** Starts a new body apart from any that is closing, since it may be started from that one's cleanup. */
export function apart<A>(start: () => A): A {
  return within(undefined, () => (active ? active.storage.run(undefined, start) : start()))
}
