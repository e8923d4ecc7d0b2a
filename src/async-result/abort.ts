// React Native's signals have no `reason` and no `throwIfAborted`, and older workerd calls a listener with another
// `this`. So nothing here counts on those.
import { ignore } from '../core/promises.js'

type Action = (reason: unknown) => void

/** The reason of an abort of ours: a DOMException, as the platform's own are, or else an Error of that name. */
export function abortReason(name: 'AbortError' | 'TimeoutError', message: string): Error {
  return typeof DOMException === 'function'
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name })
}

function reasonOf({ reason }: { readonly reason: unknown }): unknown {
  return reason === undefined ? abortReason('AbortError', 'This operation was aborted') : reason
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw reasonOf(signal)
}

// Node warns at the eleventh listener on a signal, so all the work that watches one signal shares a listener.
const watchers = /* @__PURE__ */ new WeakMap<
  AbortSignal,
  { readonly actions: Set<Action>; readonly notify: () => void }
>()

/** Calls `action` when `signal` aborts, and throws the reason if it already has. Gives the way to stop watching. */
export function watch(signal: AbortSignal | undefined, action: Action): () => void {
  if (!signal) return ignore
  throwIfAborted(signal)
  const watcher = watchers.get(signal) ?? {
    actions: new Set<Action>(),
    notify(): void {
      const reason = reasonOf(signal)
      for (const each of actions) each(reason)
    },
  }
  const { actions, notify } = watcher
  watchers.set(signal, watcher)
  if (actions.size === 0) signal.addEventListener('abort', notify, { once: true })
  actions.add(action)
  return () => {
    if (actions.delete(action) && actions.size === 0) signal.removeEventListener('abort', notify)
  }
}

/**
 * A signal that follows both. It goes on following `caller` when the work has returned, so that the caller can still
 * abort the body of a Response, and it needs no listener there, which a long-lived signal would gather.
 */
function follow(caller: AbortSignal | undefined, own: AbortSignal): AbortSignal {
  const canFollow = caller instanceof AbortSignal && 'any' in AbortSignal
  return canFollow ? AbortSignal.any([caller, own]) : own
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
    work(follow(caller, controller.signal), abort).finally(unwatch).then(resolve, reject)
  })
}
