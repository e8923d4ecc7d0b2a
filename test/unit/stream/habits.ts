// Sources with the habits of real ones. test/compat/integrations/sources.test.ts runs the originals.
import { EventEmitter } from 'node:events'

const done = { done: true, value: undefined }

/**
 * By name, a source that gets its items from `read`, which returns a promise, and that calls `use.free` when
 * it lets go of its file or connection. `read` itself frees it at the end and after a throw.
 */
export const habits = {
  // It handles `return` at once, whatever it is doing.
  plain: (read, use) => ({
    [Symbol.asyncIterator]: () => ({ next: read, return: async () => (use.free(), done) }),
  }),

  // An async generator handles `return` only after its pending read. Until its first read it holds nothing.
  generator(read, use) {
    use.isHeld = false
    return (async function* () {
      use.isHeld = true
      try {
        for (let next = await read(); !next.done; next = await read()) yield next.value
      } finally {
        use.free()
      }
    })()
  },

  // A cursor of postgres.js ignores a `return` that comes while a read is pending.
  cursor(read, use) {
    let isReading = false
    const next = () => ((isReading = true), read().finally(() => (isReading = false)))
    return { [Symbol.asyncIterator]: () => ({ next, return: () => (isReading || use.free(), done) }) }
  },

  // `readline` does not wait for its reader. The lines that come before its iterator is created are lost.
  readline(read, use) {
    const createdAt = performance.now()
    return {
      [Symbol.asyncIterator]() {
        const isLate = performance.now() > createdAt
        return { next: async () => (isLate ? done : read()), return: async () => (use.free(), done) }
      },
    }
  },

  // A Node stream holds its file from the start, and its iterator is an async generator. If the file is
  // missing it emits an error, even after `destroy`, and an error with no listener ends the process.
  nodeStream(read, use, isMissing) {
    const stream = Object.assign(new EventEmitter(), { pipe() {}, destroy: use.free })
    const fail = () => (stream.listenerCount('error') > 0 ? stream.emit('error', 'source') : use.crash())
    if (isMissing) setTimeout(() => (use.free(), fail()), 2)
    stream[Symbol.asyncIterator] = async function* () {
      stream.on('error', () => {})
      try {
        for (let next = await read(); !next.done; next = await read()) yield next.value
      } finally {
        stream.destroy()
      }
    }
    return stream
  },

  // A web stream, such as the body of a response, stays locked until its reader lets go.
  webStream(read, use) {
    const pull = async (controller) => {
      const next = await read()
      if (!use.isHeld && !next.done) return
      if (next.done) controller.close()
      else controller.enqueue(next.value)
    }
    return (use.lockable = new ReadableStream({ pull, cancel: use.free }, { highWaterMark: 0 }))
  },
}
