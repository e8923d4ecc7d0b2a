// Creates the signal that `retry` and `timeout` pass to a task. The caller's abort must reach that signal
// even after the task has returned, because the body of a Response may still be downloading. But a caller's
// signal that lives for ever must not keep every finished task in memory.
//
// `AbortSignal.any` is made for this, but on Node it leaks: always on Node 20, and on any version if the task
// leaves a listener behind. So on Node the two signals are linked by a weak reference. That link lasts while
// anything holds the task's signal, as `fetch` does.
import { watch, type Action } from './abort.js'

/**
 * For each caller's signal, a signal that follows it. We listen there, to leave no listener on the caller's.
 */
const relays = /* @__PURE__ */ new WeakMap<AbortSignal, AbortSignal>()

/** Keeps each value from being garbage collected for as long as its key is in use. */
const anchors = /* @__PURE__ */ new WeakMap<object, unknown>()

let unlinker: FinalizationRegistry<() => void> | undefined

// This is a separate function so that the closure shares no scope that holds the controller.
function abortWeakly(controller: WeakRef<AbortController>): Action {
  return (reason) => controller.deref()?.abort(reason)
}

function linkWeakly(caller: AbortSignal, controller: AbortController): void {
  if (caller.aborted || controller.signal.aborted) return
  const relay = relays.get(caller) ?? AbortSignal.any([caller])
  relays.set(caller, relay)
  unlinker ??= new FinalizationRegistry((unwatch) => unwatch())
  unlinker.register(controller, watch(relay, abortWeakly(new WeakRef(controller))))
  // The caller's signal may belong to an outer task and be held only weakly itself, so it is kept alive too.
  anchors.set(controller.signal, [controller, caller])
}

/**
 * Runs `work` with a new signal, and a function that aborts it. When `caller` aborts, the new signal aborts
 * too, and the promise rejects at once.
 */
export function abortable<A>(
  caller: AbortSignal | undefined,
  work: (signal: AbortSignal, abort: Action) => Promise<A>,
): Promise<A> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController()
    const abort: Action = (reason) => controller.abort(reason)
    const unwatch = watch(caller, (reason) => {
      reject(reason)
      abort(reason)
    })
    const canLink = caller instanceof AbortSignal && 'any' in AbortSignal
    const isWeak = canLink && isNode()
    work(canLink && !isWeak ? AbortSignal.any([caller, controller.signal]) : controller.signal, abort)
      .finally(() => {
        unwatch()
        if (isWeak) linkWeakly(caller, controller)
      })
      .then(resolve, reject)
  })
}

/** Bun, Deno and workerd imitate Node's globals but have their own signals, so they do not count as Node. */
function isNode(): boolean {
  const { process, navigator } = globalThis as {
    readonly process?: unknown
    readonly navigator?: { readonly userAgent: string }
  }
  return navigator ? navigator.userAgent.startsWith('Node.js') : process !== undefined
}
