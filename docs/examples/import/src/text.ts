// Decodes a file that was saved as UTF-8 or UTF-16.
import { createReadStream } from 'node:fs'

function encodingOf([first, second]: Buffer): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8'
}

/** Yields the text in pieces, without a byte-order mark. It throws if the file has another encoding. */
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
