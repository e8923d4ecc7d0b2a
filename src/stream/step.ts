import { readerOf, type Sink } from '../concurrency/reader.js'
import { streamOf } from '../concurrency/stream.js'

/** Any source of `A`. Unlike a collection, it is never a record. */
export type Sequence<A> = Iterable<A> | AsyncIterable<A>

/** A step, as the implementations see it. */
export type StreamStep = (source: Sequence<unknown>) => AsyncIterableIterator<unknown>

/** Makes a step that keeps nothing between items. `pass` gives `sink` what is to go on, and returns what to wait for. */
export function eachItem(pass: (item: unknown, index: number, sink: Sink) => unknown): StreamStep {
  return (source) => {
    const { pump, close } = readerOf(source)
    let index = 0
    return streamOf({ pump: (sink) => pump((item) => pass(item, index++, sink)), close })
  }
}
