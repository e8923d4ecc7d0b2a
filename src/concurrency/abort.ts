// Watches abort signals on every platform. The signals of React Native have no `reason` and no
// `throwIfAborted`, and older versions of workerd call a listener with a different `this`, so this file
// relies on none of those.
import { ignore } from '../core/promises.js'

export type Action = (reason: unknown) => void

/**
 * Creates the reason for an abort that we cause. It is a DOMException, like the platform's own reasons. Where
 * that class is missing, it is an Error with the same name.
 */
export function abortReason(name: 'AbortError' | 'TimeoutError', message: string): Error {
  return typeof DOMException === 'function'
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name })
}

/** Returns the reason of a signal that has aborted, or an AbortError if the platform keeps none. */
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

// Node prints a warning when a signal has more than ten listeners, so all work on one signal shares a
// listener.
const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Watcher>()

// This is a separate function so that `notify` does not capture the scope of `watch`. That scope would keep
// the first action, and the result of its call, in memory for as long as the signal lives.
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

/**
 * Calls `action` when `signal` aborts, and returns a function that stops watching. If the signal has already
 * aborted, it throws the reason.
 */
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
