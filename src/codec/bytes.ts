import { describe } from './describe.js'
import { report, type Walk } from './walk.js'

/** What `parse` accepts: JSON as a string, or as bytes, such as the contents of a file or a response body. */
export type JsonSource = string | ArrayBuffer | ArrayBufferView

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'UTF-32' : 'UTF-16LE'
  if (first === 0xfe && second === 0xff) return 'UTF-16BE'
  // JSON starts with an ASCII character. If one of the first two bytes is zero, the encoding uses more than
  // one byte for that character, so it is not UTF-8.
  if (first === 0 && second === 0) return 'UTF-32, or not text'
  return first === 0 || second === 0 ? 'UTF-16 or UTF-32 with no byte-order mark, or not text' : 'UTF-8'
}

function decodeBytes(bytes: Uint8Array, walk: Walk): string | undefined {
  const encoding = encodingOf(bytes)
  if (!/^UTF-(8|16[LB]E)$/.test(encoding))
    return report(walk, `the bytes are ${encoding}: save them as UTF-8`)
  if (typeof TextDecoder !== 'function')
    return report(walk, 'this platform has no TextDecoder to read bytes with: add a polyfill, or give text')
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(encoding, { fatal: true })
  } catch {
    return report(walk, `the TextDecoder of this platform cannot check ${encoding}: give text`)
  }
  try {
    return decoder.decode(bytes)
  } catch (thrown) {
    return report(
      walk,
      (thrown as Error).name === 'TypeError'
        ? `the bytes are not valid ${encoding}: save them as UTF-8`
        : 'the input is longer than a string can be',
    )
  }
}

/** Returns the input as a string, without its byte-order mark. Reports an issue if it cannot be decoded. */
export function textOf(input: JsonSource, walk: Walk): string | undefined {
  if (typeof input === 'string') return input.startsWith('\uFEFF') ? input.slice(1) : input
  // A buffer that was transferred to a worker has no bytes, and creating a view of it would throw.
  if ((input as Partial<ArrayBuffer> | undefined)?.byteLength === 0) return ''
  if (ArrayBuffer.isView(input))
    return decodeBytes(new Uint8Array(input.buffer, input.byteOffset, input.byteLength), walk)
  if ({}.toString.call(input) === '[object ArrayBuffer]') return decodeBytes(new Uint8Array(input), walk)
  return report(walk, `expected text or bytes, found ${describe(input)}`)
}
