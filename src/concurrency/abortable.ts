// The signal that `retry` and `timeout` give a task. The caller's abort must reach it even after the task has returned,
// for the body of a Response, and yet a caller's signal that lives for ever must gather nothing.
//
// `AbortSignal.any` is made for that. But on Node it leaks: always on Node 20, and on any version if the task leaves a
// listener behind. So there, the link is weak, and lasts while anything holds the task's signal, as `fetch` does.
import { watch, type Action } from './abort.js'

/** For each caller's signal, one that follows it. Our listener goes there, and none on the caller's. */
const relays = /* @__PURE__ */ new WeakMap<AbortSignal, AbortSignal>()

/** What must live as long as each key does. */
const anchors = /* @__PURE__ */ new WeakMap<object, unknown>()

let unlinker: FinalizationRegistry<() => void> | undefined

// Apart from its caller, so that the closure cannot hold the controller by way of a shared scope.
function abortWeakly(controller: WeakRef<AbortController>): Action {
  return (reason) => controller.deref()?.abort(reason)
}

function linkWeakly(caller: AbortSignal, controller: AbortController): void {
  if (caller.aborted || controller.signal.aborted) return
  const relay = relays.get(caller) ?? AbortSignal.any([caller])
  relays.set(caller, relay)
  unlinker ??= new FinalizationRegistry((unwatch) => unwatch())
  unlinker.register(controller, watch(relay, abortWeakly(new WeakRef(controller))))
  // The caller's signal may be a task's own, which only such a link leads to.
  anchors.set(controller.signal, [controller, caller])
}

/** Runs `work` with a signal that it can abort itself. When `caller` aborts, so does that, and the promise rejects at once. */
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

/** Bun, Deno and workerd pass for Node in most ways, and have their own signals. */
function isNode(): boolean {
  const { process, navigator } = globalThis as {
    readonly process?: unknown
    readonly navigator?: { readonly userAgent: string }
  }
  return navigator ? navigator.userAgent.startsWith('Node.js') : process !== undefined
}
