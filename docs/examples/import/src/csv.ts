// Reads a CSV file. It detects the separator, and skips empty rows and any title above the header.
import { pipeline } from 'node:stream'
import { parse, type Options } from 'csv-parse'
import { parse as parseNow } from 'csv-parse/sync'
import { pipe } from 'upshot'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import { textOf } from './text.js'

export interface Row<Key extends string> {
  /** The line of the file on which the row starts. */
  readonly line: number
  readonly cells: Record<Key, string>
  /** The cells that come after the last column of the header, without the empty ones. */
  readonly surplus: string[]
}

interface Header {
  readonly line: number
  readonly delimiter: string
  readonly titles: string[]
}

const lineBreak = /\r\n|\r|\n/g

const optionsFor = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
})

const plain = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim()

/** Tries each of the first 50 lines with each separator, and picks the one with the most wanted titles. */
function findHeader(top: string, wanted: string[]): R.Result<Header, string> {
  const lines = top.split(lineBreak, 50)
  const candidates = lines.flatMap((text, index) =>
    [',', ';', '\t', '|'].map((delimiter) => {
      const records = R.tryCatch(() => parseNow(text, optionsFor(delimiter)))
      const titles = pipe(
        records,
        R.map(([cells = []]) => cells.map(plain)),
        R.getOrElse(() => []),
      )
      return {
        line: index + 1,
        delimiter,
        titles,
        missing: wanted.filter((title) => !titles.includes(plain(title))),
      }
    }),
  )
  const best = candidates.reduce((kept, next) => (next.missing.length < kept.missing.length ? next : kept))
  if (best.missing.length === wanted.length)
    return R.err(`it has no header, with columns such as "${wanted[0] ?? ''}".`)
  if (best.missing.length > 0) return R.err(`it has no column "${best.missing.join('" or "')}".`)
  const twice = wanted.find((title) => best.titles.filter((found) => found === plain(title)).length > 1)
  return twice ? R.err(`it has two columns "${twice}". Remove or rename one.`) : R.ok(best)
}

async function* rowsBelow<Key extends string>(
  { line: headerLine, delimiter, titles }: Header,
  file: string,
  columns: Record<Key, string>,
): AsyncGenerator<Row<Key>> {
  const places = Object.entries<string>(columns).map(
    ([key, title]) => [key, titles.indexOf(plain(title))] as const,
  )
  // The loop below throws the error of either stage, so the callback can ignore it.
  const records = pipeline(textOf(file), parse(optionsFor(delimiter)), () => undefined) as AsyncIterable<
    string[]
  >
  let next = 1
  for await (const record of records) {
    const line = next
    next += record.join().split(lineBreak).length
    if (line <= headerLine || record.every((cell) => cell.trim() === '')) continue
    const cells = Object.fromEntries(places.map(([key, place]) => [key, record[place]?.trim() ?? '']))
    yield { line, cells: cells as Record<Key, string>, surplus: record.slice(titles.length).filter(Boolean) }
  }
}

/** Returns the rows of a file. `columns` maps each key of a row's `cells` to its title in the header. */
export async function openCsv<Key extends string>(
  file: string,
  columns: Record<Key, string>,
): Promise<R.Result<AsyncIterable<Row<Key>>, string>> {
  const [top = ''] = await pipe(textOf(file), S.take(1), S.toArray)
  return pipe(
    findHeader(top, Object.values(columns)),
    R.map((header) => rowsBelow(header, file, columns)),
  )
}
