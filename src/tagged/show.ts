import { isPlainObject } from '../core/objects.js'
import { toPlain } from './plain.js'

/** One error, with no cause: `Gone: No such user {"id":7}`. */
function line(plain: unknown): string {
  if (!isPlainObject(plain)) return Array.isArray(plain) ? JSON.stringify(plain) : String(plain)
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
    .map((key) => plain[key])
    .filter(Boolean)
    .join(': ')
  if (words && fields.length === 0) return words
  return `${words} ${JSON.stringify(Object.fromEntries(fields))}`.trimStart()
}

/**
 * Text for a person or a log: the tag or name, message and fields of any value, then a line for each `cause` below it.
 * It shows what {@link toPlain} keeps, and never throws.
 *
 * @example
 * Tagged.show({ _tag: 'Offline', tries: 3, cause: new Error('reset') }) // => 'Offline {"tries":3}\ncaused by Error: reset'
 */
export function show(error: unknown): string {
  const linesOf = (plain: unknown): string[] => [
    line(plain),
    ...(isPlainObject(plain) && 'cause' in plain ? linesOf(plain['cause']) : []),
  ]
  return linesOf(toPlain(error)).join('\ncaused by ')
}
