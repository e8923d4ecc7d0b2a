import { isPlainObject } from '../core/objects.js'
import { shorten } from '../core/show.js'
import { toPlain } from './plain.js'

const longestText = 1000
const longestLine = 4000

const json = (value: unknown): string =>
  JSON.stringify(value, (_key, field: unknown) =>
    typeof field === 'string' ? shorten(field, longestText) : field,
  )

/** Writes each line break and control character as an escape, so that no payload can forge a line of a log. */
const onOneLine = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** One error, with no cause: `Gone: No such user {"id":7}`. */
function line(plain: unknown): string {
  if (!isPlainObject(plain)) return Array.isArray(plain) ? json(plain) : String(plain)
  const title = ['_tag', 'name'].find(
    (key) => typeof plain[key] === 'string' && (key === '_tag' || 'message' in plain),
  )
  const heading = [title, 'message'].filter(
    (key) => key !== undefined && typeof plain[key] === 'string',
  ) as string[]
  // The name of a tagged Error repeats its tag, or says only that it is an Error.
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
 * Text for a person or a log: the tag or name, message and fields of any value, then a line for each `cause` below it.
 *
 * `show(error: unknown): string`
 *
 * It shows what {@link toPlain} keeps, with line breaks escaped and long text cut, and never throws.
 *
 * @example
 * Tagged.show({ _tag: 'Offline', tries: 3, cause: new Error('reset') }) // => 'Offline {"tries":3}\ncaused by Error: reset'
 */
export function show(error: unknown): string {
  const linesOf = (plain: unknown): string[] => [
    onOneLine(shorten(line(plain), longestLine)),
    ...(isPlainObject(plain) && 'cause' in plain ? linesOf(plain['cause']) : []),
  ]
  return linesOf(toPlain(error)).join('\ncaused by ')
}
