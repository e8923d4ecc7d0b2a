// The output is a list of pieces: new text, and stretches of the source, each used at most once. So any part can be
// moved anywhere, and magic-string still knows where it came from.
import type MagicString from 'magic-string'

export interface Stretch {
  readonly start: number
  readonly end: number
}

export type Code = string | Stretch | readonly Code[]

/** A template whose holes take code. */
export function js(texts: TemplateStringsArray, ...holes: Code[]): Code {
  return texts.map((text, index) => [text, holes[index] ?? ''])
}

export function joined(codes: readonly Code[], separator: string): Code {
  return codes.map((code, index) => (index > 0 ? [separator, code] : code))
}

/** `whole`, with some parts of it replaced. They must not overlap. */
export function replacing(whole: Stretch, parts: readonly (readonly [Stretch, Code])[]): Code {
  const pieces: Code[] = []
  let start = whole.start
  for (const [part, code] of [...parts].sort(([one], [other]) => one.start - other.start)) {
    pieces.push({ start, end: part.start }, code)
    start = part.end
  }
  return [pieces, { start, end: whole.end }]
}

/** The output, and its source map on demand. */
export function print(
  code: Code,
  source: string,
  Text: typeof MagicString,
): { readonly text: string; readonly edited: () => MagicString } {
  const pieces: (string | Stretch)[] = []
  const add = (piece: Code): void => {
    if (Array.isArray(piece)) piece.forEach(add)
    else pieces.push(piece as string | Stretch)
  }
  add(code)
  const text = pieces
    .map((piece) => (typeof piece === 'string' ? piece : source.slice(piece.start, piece.end)))
    .join('')
  return { text, edited: () => edit(pieces, source, Text) }
}

/** Moves each stretch to the end in its turn, and removes those that are left behind. */
function edit(pieces: readonly (string | Stretch)[], source: string, Text: typeof MagicString): MagicString {
  // Nothing can be moved to its own end, so the end is a character further on.
  const edited = new Text(`${source} `)
  const stretches = pieces.filter(
    (piece): piece is Stretch => typeof piece !== 'string' && piece.start < piece.end,
  )
  let kept = 0
  for (const { start, end } of [...stretches, { start: source.length + 1, end: 0 }].sort(
    (one, other) => one.start - other.start,
  )) {
    if (start > kept) edited.remove(kept, start)
    kept = end
  }
  let before = ''
  for (const piece of pieces) {
    if (typeof piece === 'string') before += piece
    else if (piece.start < piece.end) {
      edited.prependRight(piece.start, before).move(piece.start, piece.end, source.length + 1)
      before = ''
    }
  }
  return edited.append(before)
}
