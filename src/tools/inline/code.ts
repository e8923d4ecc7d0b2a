// The output is built as a list of pieces. A piece is either new text or a range of the source, and each
// range is used at most once. So we can move code anywhere, and magic-string can still map it back to its
// original position.
import type MagicString from 'magic-string'

/** A range of the source text. */
export interface Stretch {
  readonly start: number
  readonly end: number
}

export type Code = string | Stretch | readonly Code[]

/** A template tag for generated code. Its placeholders accept other pieces of code. */
export function js(texts: TemplateStringsArray, ...holes: Code[]): Code {
  return texts.map((text, index) => [text, holes[index] ?? ''])
}

export function joined(codes: readonly Code[], separator: string): Code {
  return codes.map((code, index) => (index > 0 ? [separator, code] : code))
}

/** Returns the range `whole` with some of its parts replaced. The parts must not overlap. */
export function replacing(whole: Stretch, parts: readonly (readonly [Stretch, Code])[]): Code {
  const pieces: Code[] = []
  let start = whole.start
  for (const [part, code] of [...parts].sort(([one], [other]) => one.start - other.start)) {
    pieces.push({ start, end: part.start }, code)
    start = part.end
  }
  return [pieces, { start, end: whole.end }]
}

/** Returns the output text, and a function that replays the edits when a source map is needed. */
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

/**
 * Replays the pieces in magic-string: removes the unused ranges, then moves each used range to the end, in
 * order.
 */
function edit(pieces: readonly (string | Stretch)[], source: string, Text: typeof MagicString): MagicString {
  // magic-string cannot move a range to the position where it already ends, so we add one character.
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
