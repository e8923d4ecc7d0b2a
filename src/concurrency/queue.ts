/** A first-in, first-out queue. An array would not do: `shift` takes linear time on a long one. */
export interface Queue<A> {
  readonly isEmpty: () => boolean
  readonly add: (item: A) => void
  /** Removes and returns the oldest item, if there is one. */
  readonly take: () => A | undefined
}

interface Link<A> {
  readonly item: A
  next: Link<A> | undefined
}

export function emptyQueue<A>(): Queue<A> {
  let first: Link<A> | undefined
  let last: Link<A> | undefined
  return {
    isEmpty: () => !first,
    add(item) {
      const link: Link<A> = { item, next: undefined }
      if (last) last.next = link
      else first = link
      last = link
    },
    take() {
      const link = first
      first = link?.next
      if (!first) last = undefined
      return link?.item
    },
  }
}
