/** Returns `true` if `value` has a `then` method, so that `await` would wait for it. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}

/**
 * Does nothing. It handles a rejection that is reported elsewhere, or that arrives after the outcome is
 * already decided.
 */
export function ignore(): void {}
