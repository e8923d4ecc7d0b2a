// Turns the bytes of a file into text, however it was saved.
import { createReadStream } from 'node:fs'

function encodingOf([first, second]: Buffer): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8'
}

/** The text in pieces, with no byte-order mark. It throws for bytes that are no Unicode, rather than guess at them. */
export async function* textOf(file: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined
  const decode = (bytes?: Buffer): string => {
    try {
      return decoder?.decode(bytes, { stream: bytes !== undefined }) ?? ''
    } catch (cause) {
      throw new Error('it is not UTF-8 or UTF-16 text. Save it as "CSV UTF-8".', { cause })
    }
  }
  for await (const bytes of createReadStream(file) as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true })
    yield decode(bytes)
  }
  yield decode()
}
