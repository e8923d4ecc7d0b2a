import { watch } from './abort.js'

/** `setTimeout` fires at once if it is given more than this. */
const longestDelay = 0x7fffffff

/** Calls `action` after a delay of any length, and gives the way to call that off. */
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

/** A promise of the end of a delay, and the way to call it off. */
interface Timer {
  readonly elapsed: Promise<void>
  readonly cancel: () => void
}

/** Starts a delay of any length. An abort calls it off, and rejects. */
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
