// React Native's signals have no `reason` and no `throwIfAborted`, and older workerd calls a listener with another
// `this`. So nothing here counts on those.
import { ignore } from '../core/promises.js'

export type Action = (reason: unknown) => void

/** The reason of an abort of ours: a DOMException, as the platform's own are, or else an Error of that name. */
export function abortReason(name: 'AbortError' | 'TimeoutError', message: string): Error {
  return typeof DOMException === 'function'
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name })
}

export function reasonOf({ reason }: { readonly reason: unknown }): unknown {
  return reason === undefined ? abortReason('AbortError', 'This operation was aborted') : reason
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw reasonOf(signal)
}

interface Watcher {
  readonly actions: Set<Action>
  readonly notify: () => void
}

// Node warns at the eleventh listener on a signal, so all the work that watches one signal shares a listener.
const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Watcher>()

// Apart from `watch`, whose scope would keep the first action, and that call's result, as long as the signal lives.
function watcherOf(signal: AbortSignal): Watcher {
  const actions = new Set<Action>()
  return {
    actions,
    notify(): void {
      const reason = reasonOf(signal)
      for (const each of actions) each(reason)
    },
  }
}

/** Calls `action` when `signal` aborts, and throws the reason if it already has. Gives the way to stop watching. */
export function watch(signal: AbortSignal | undefined, action: Action): () => void {
  if (!signal) return ignore
  throwIfAborted(signal)
  const watcher = watchers.get(signal) ?? watcherOf(signal)
  const { actions, notify } = watcher
  watchers.set(signal, watcher)
  if (actions.size === 0) signal.addEventListener('abort', notify, { once: true })
  actions.add(action)
  return () => {
    if (actions.delete(action) && actions.size === 0) signal.removeEventListener('abort', notify)
  }
}
