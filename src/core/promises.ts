/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}

/** The handler for a rejection that is reported elsewhere, or that comes after the outcome is settled. */
export function ignore(): void {}
