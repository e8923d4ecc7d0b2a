// Reads a date in any usual spelling, such as 1990-01-08, 8 Jan 1990, January 8, 1990 or 1/8/1990.

/** The orders in which the year, the month and the day can be written. */
export const dateOrders = ['dmy', 'mdy', 'ymd'] as const

export type DateOrder = (typeof dateOrders)[number]

const months = 'january february march april may june july august september october november december'.split(
  ' ',
)

const weekday = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /
const midnight = /[ t](0?0:00(:00(\.0+)?)?(z|\+00:?00)?|12:00(:00)?\s?am)$/

/** Splits a date into its parts. It drops a weekday and a time of midnight, which spreadsheets often add. */
function partsOf(text: string): string[] {
  return text
    .toLowerCase()
    .replace(weekday, '')
    .replace(midnight, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b/, '')
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, '$1-$2-$3')
    .split(/[\s,./-]+/)
}

/** A report is about the past, so a year of two digits means the latest such year that has begun. */
function yearOf(text: string): string {
  if (!/^\d\d$/.test(text)) return text
  const thisYear = new Date().getFullYear()
  return String(thisYear - ((thisYear - Number(text)) % 100))
}

/** Accepts a number, or at least three letters of an English name. An unknown name becomes month 0. */
const monthOf = (text: string): string =>
  /^[a-z]{3,}$/.test(text) ? String(months.findIndex((name) => name.startsWith(text)) + 1) : text

/** Returns the date as YYYY-MM-DD, or nothing if the parts make no real date in that order. */
function dateIn(order: DateOrder, parts: string[]): string | undefined {
  const part = (letter: string): string => parts[order.indexOf(letter)] ?? ''
  const date = `${yearOf(part('y'))}-${monthOf(part('m')).padStart(2, '0')}-${part('d').padStart(2, '0')}`
  if (parts.length !== 3 || !/^[12]\d{3}-\d\d-\d\d$/.test(date)) return undefined
  // `Date` turns 30 February into a day in March, so check that the date comes back unchanged.
  return (new Date(date).toJSON() as string | null)?.startsWith(date) ? date : undefined
}

/** Returns every date that `text` can mean. With an `order`, there is at most one. */
export function possibleDates(text: string, order?: DateOrder): string[] {
  const parts = partsOf(text)
  const datesIn = (orders: readonly DateOrder[]): string[] => [
    ...new Set(orders.flatMap((candidate) => dateIn(candidate, parts) ?? [])),
  ]
  const dates = datesIn(dateOrders)
  // 1990-01-08 and 8 Jan 1990 show their own order, so they are read the same whatever the option says.
  const showsOrder = dates.length === 1 && /^\d{4}|[a-z]/.test(parts.join())
  return order && !showsOrder ? datesIn([order]) : dates
}
