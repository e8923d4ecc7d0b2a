import { watch } from './abort.js'

/** `setTimeout` fires at once if its delay is longer than this. */
const longestDelay = 0x7fffffff

/** Calls `action` after a delay of any length, and returns a function that cancels it. */
export function schedule(ms: number, action: () => void): () => void {
  let handle: ReturnType<typeof setTimeout>
  const wait = (rest: number): void => {
    handle =
      rest > longestDelay
        ? setTimeout(() => wait(rest - longestDelay), longestDelay)
        : setTimeout(action, rest)
  }
  wait(ms)
  return () => clearTimeout(handle)
}

/** A promise that resolves after a delay, and a function that cancels the delay. */
interface Timer {
  readonly elapsed: Promise<void>
  readonly cancel: () => void
}

/** Starts a delay of any length. If `signal` aborts, the delay is cancelled and the promise rejects. */
export function startTimer(ms: number, signal: AbortSignal): Timer {
  let cancel!: () => void
  const elapsed = new Promise<void>((resolve, reject) => {
    const unwatch = watch(signal, (reason) => {
      cancel()
      reject(reason)
    })
    const unschedule = schedule(ms, () => {
      unwatch()
      resolve()
    })
    cancel = () => {
      unschedule()
      unwatch()
    }
  })
  return { elapsed, cancel }
}
