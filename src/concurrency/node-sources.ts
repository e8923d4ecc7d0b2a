// Node's streams and its `readline` interfaces need more care than their iterators give them. They are
// recognized by their shape, so that this file imports nothing from Node and does nothing on other platforms.

/** The members that are used here, of a Node stream or of a `readline` interface. */
interface NodeSource {
  readonly on: (event: 'error', listener: (error: unknown) => void) => unknown
  readonly listenerCount: (event: string) => number
  /** Only a stream has this. */
  readonly pipe?: unknown
  readonly destroy?: () => void
  /** Only the request of a server has this. */
  readonly method?: unknown
  /** The name of a file. A request of Express and an entry of an archive have a `path` too, but no `fd`. */
  readonly path?: unknown
  /** Only a stream of pg-query-stream has this. */
  readonly cursor?: { readonly state?: unknown }
  /** The stream that a `readline` interface reads. */
  readonly input?: NodeSource
  readonly close?: () => void
  readonly closed?: boolean
}

function isNodeSource(source: unknown): source is NodeSource {
  const members = Object(source) as Partial<NodeSource>
  return typeof members.on === 'function' && Boolean(members.pipe ?? members.input?.pipe)
}

/** For each source that `holdErrors` listens to, its first error. */
const heldErrors = /* @__PURE__ */ new WeakMap<object, { error?: unknown }>()

/**
 * Listens for the errors of a Node source from now on. An `error` event with no listener ends the process,
 * and the source's own iterator does not listen before the first read or after it was closed unread.
 */
export function holdErrors(source: unknown): void {
  if (!isNodeSource(source) || heldErrors.has(source)) return
  const held: { error?: unknown } = {}
  heldErrors.set(source, held)
  source.on('error', (error) => {
    // Another listener has handled this error. If the stream ended because of it, its iterator reports that.
    if (!source.pipe || source.listenerCount('error') === 1) held.error ??= error
  })
}

/** Throws the error that came before the first read. A `readline` iterator would never learn of it. */
export function throwHeldError(source: unknown): void {
  const held = heldErrors.get(source as object)
  if (!held) return
  // From now on a stream's iterator reports its errors. A source that reconnects can then be read again.
  if ((source as NodeSource).pipe) heldErrors.set(source as object, {})
  if ('error' in held) throw held.error
}

/** Frees what the `return` of a Node source's iterator would leave open. */
export function releaseNodeSource(source: unknown, isBetweenReads: boolean): void {
  if (!isNodeSource(source)) return
  if (source.pipe) {
    // A stream's iterator is an async generator, which can destroy the stream only between two reads.
    if (!isBetweenReads && mayDestroy(source)) source.destroy?.()
  } else if (isOnlyReaderOfFile(source)) {
    // The iterator of `readline` only stops listening. That can leave the file paused, and open for ever.
    if (!source.closed) source.close?.()
    // A closed interface no longer listens for the errors of its file.
    holdErrors(source.input)
    source.input.destroy?.()
  }
}

/**
 * The request of a server is left open, because its socket must still carry the response. A query of
 * pg-query-stream that is still waiting for its connection would start even if it were destroyed, and then
 * hold that connection for ever. Its iterator closes it when the pending read has finished.
 */
function mayDestroy({ method, cursor }: NodeSource): boolean {
  return !method && cursor?.state !== 'initialized'
}

/** A terminal, a socket, or a file that something else listens to, is still in use after we stop reading. */
function isOnlyReaderOfFile(lines: NodeSource): lines is NodeSource & { readonly input: NodeSource } {
  const input = lines.input as NodeSource
  const isFile = Boolean(input.path) && 'fd' in input
  return isFile && input.listenerCount('data') <= 1 && lines.listenerCount('line') <= 1
}
