import { isPlainObject } from '../core/objects.js'
import { shorten } from '../core/show.js'
import { toPlain } from './plain.js'

const longestText = 1000
const longestLine = 4000

const json = (value: unknown): string =>
  JSON.stringify(value, (_key, field: unknown) =>
    typeof field === 'string' ? shorten(field, longestText) : field,
  )

/** Escapes line breaks and control characters, so that text inside an error cannot fake a line of a log. */
const onOneLine = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** Formats one error without its cause, for example as `Gone: No such user {"id":7}`. */
function line(plain: unknown): string {
  if (!isPlainObject(plain)) return Array.isArray(plain) ? json(plain) : String(plain)
  const title = ['_tag', 'name'].find(
    (key) => typeof plain[key] === 'string' && (key === '_tag' || 'message' in plain),
  )
  const heading = [title, 'message'].filter(
    (key) => key !== undefined && typeof plain[key] === 'string',
  ) as string[]
  // Leave out the name of a tagged Error if it only repeats the tag or is just `Error`.
  const isIdle = (key: string): boolean =>
    key === 'name' && title === '_tag' && [plain['_tag'], 'Error'].includes(plain[key])
  const fields = Object.entries(plain).filter(
    ([key]) => key !== 'cause' && !heading.includes(key) && !isIdle(key),
  )
  const words = heading
    .map((key) => shorten(plain[key] as string, longestText))
    .filter(Boolean)
    .join(': ')
  if (words && fields.length === 0) return words
  return `${words} ${json(Object.fromEntries(fields))}`.trimStart()
}

/**
 * Formats any error as text for a person or a log, with one more line for each `cause`.
 *
 * `show(error: unknown): string`
 *
 * A line has the tag or name, then the message, and then the other fields as JSON. These are the parts that
 * {@link toPlain} keeps, so there is no stack trace, and a field that the error's `toJSON` masks stays
 * masked. Line breaks inside the error are escaped. A string field is cut at 1,000 characters, and a line at
 * 4,000. It never throws.
 *
 * @example
 * Tagged.show(new RangeError('too far')) // => 'RangeError: too far'
 * const offline = { _tag: 'Offline', tries: 3, cause: new Error('reset') }
 * Tagged.show(offline) // => 'Offline {"tries":3}\ncaused by Error: reset'
 */
export function show(error: unknown): string {
  const linesOf = (plain: unknown): string[] => [
    onOneLine(shorten(line(plain), longestLine)),
    ...(isPlainObject(plain) && 'cause' in plain ? linesOf(plain['cause']) : []),
  ]
  return linesOf(toPlain(error)).join('\ncaused by ')
}
