// Reads a number in any usual spelling, such as 4175, 4,175.00, 4.175,00 or 4 175.

/** The names of the two marks that can stand before the decimals. */
export const decimalMarks = ['point', 'comma'] as const

export type DecimalMark = (typeof decimalMarks)[number]

/** Plain digits, or digits in groups as in 1,234,567 and 12,34,567 with the same separator throughout. */
const wholePart = /^(\d+|[1-9]\d{0,2}([\s'’.,])(\d{3}\2)*\d{3}|[1-9]\d?(,\d\d)+,\d{3})$/

/** Returns the number, or nothing if `text` is not a number with that decimal mark. */
function numberWith(mark: DecimalMark, text: string): number | undefined {
  const [whole = '', decimals = '0', ...extra] = text.split(mark === 'point' ? '.' : ',')
  const isNumber = wholePart.test(whole) && /^\d+$/.test(decimals) && extra.length === 0
  return isNumber ? Number(`${whole.replace(/\D/g, '')}.${decimals}`) : undefined
}

/** Returns every number that `text` can mean. With a `mark`, there is at most one. */
export function possibleNumbers(text: string, mark?: DecimalMark): number[] {
  const marks = mark ? [mark] : decimalMarks
  return [...new Set(marks.flatMap((candidate) => numberWith(candidate, text) ?? []))]
}

/**
 * Returns every amount of dollars that `text` can mean. It may have a dollar sign.
 *
 * Nobody writes cents with a comma and three digits, so 4,175 is 4175 unless `mark` says otherwise. But
 * databases do export amounts such as 300.000, so that one still has two meanings.
 */
export function possibleDollars(text: string, mark?: DecimalMark): number[] {
  const amount = text.replace(/^\$\s?|\s?\$$/, '')
  return possibleNumbers(amount, mark ?? (/^[1-9]\d{0,2},\d{3}$/.test(amount) ? 'point' : undefined))
}
