import { describe } from './describe.js'
import { report, type Walk } from './walk.js'

/** JSON as text, or as the bytes of a file or a response. */
export type JsonSource = string | ArrayBuffer | ArrayBufferView

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'UTF-32' : 'UTF-16LE'
  if (first === 0xfe && second === 0xff) return 'UTF-16BE'
  // JSON starts with an ASCII character, so a zero beside that is part of a wider encoding.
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

/** The text of the input, without a byte-order mark. */
export function textOf(input: JsonSource, walk: Walk): string | undefined {
  if (typeof input === 'string') return input.startsWith('\uFEFF') ? input.slice(1) : input
  // A buffer that was handed to a worker is empty, and cannot be viewed.
  if ((input as Partial<ArrayBuffer> | undefined)?.byteLength === 0) return ''
  if (ArrayBuffer.isView(input))
    return decodeBytes(new Uint8Array(input.buffer, input.byteOffset, input.byteLength), walk)
  if ({}.toString.call(input) === '[object ArrayBuffer]') return decodeBytes(new Uint8Array(input), walk)
  return report(walk, `expected text or bytes, found ${describe(input)}`)
}
