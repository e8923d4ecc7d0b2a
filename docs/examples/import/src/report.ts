// Checks one report of a bird strike, field by field. The types of the values and the problems are inferred.
/* eslint-disable @typescript-eslint/explicit-function-return-type */
import { pipe } from 'upshot'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import type { Row } from './csv.js'
import { possibleDates, type DateOrder } from './dates.js'
import { possibleDollars, possibleNumbers, type DecimalMark } from './numbers.js'

/** How the file writes dates and numbers. This is needed only for values that can be read in two ways. */
export interface Format {
  readonly dateOrder?: DateOrder
  readonly decimalMark?: DecimalMark
}

export const columns = {
  airport: 'Airport Name',
  aircraft: 'Aircraft Make Model',
  damage: 'Effect Amount of damage',
  date: 'Flight Date',
  operator: 'Aircraft Airline Operator',
  state: 'Origin State',
  phase: 'Phase of flight',
  size: 'Wildlife Size',
  species: 'Wildlife Species',
  time: 'Time of day',
  other: 'Cost Other',
  repair: 'Cost Repair',
  total: 'Cost Total $',
  speed: 'Speed IAS in knots',
}

const readText = (text: string) => (text === '' ? R.err({ _tag: 'Missing' }) : R.ok(text))

const readWord = <const Word extends string>(text: string, ...words: Word[]) =>
  pipe(
    words.find((word) => word.toLowerCase() === text.toLowerCase()),
    R.fromNullable(() => ({ _tag: 'UnknownWord', found: text, words })),
  )

const ambiguous = (found: string, meanings: (string | number)[], options: string) =>
  R.err({ _tag: 'Ambiguous', found, hint: `can mean ${meanings.join(' or ')}. Pass ${options}.` })

function readDate(text: string, { dateOrder }: Format) {
  const dates = possibleDates(text, dateOrder)
  if (dates.length > 1)
    return ambiguous(text, dates, '--date-order dmy (day first), mdy (month first) or ymd (year first)')
  return dates[0] ? R.ok(dates[0]) : R.err({ _tag: 'NotADate', found: text })
}

/** Accepts a whole number that is small enough for an integer column. */
function readCount(text: string, numbers: number[]) {
  if (numbers.length > 1) return ambiguous(text, numbers, '--decimal-mark point or --decimal-mark comma')
  const [count = NaN] = numbers
  return Number.isInteger(count) && count < 2 ** 31 ? R.ok(count) : R.err({ _tag: 'NotACount', found: text })
}

const readDollars = (text: string, { decimalMark }: Format) =>
  readCount(text, possibleDollars(text, decimalMark))

const readSpeed = (text: string, { decimalMark }: Format) =>
  text === ''
    ? T.warn({ _tag: 'NoSpeed', isWarning: true }, null)
    : readCount(text, possibleNumbers(text, decimalMark))

/** The problems of a row carry its line and its cells, so that a reject can be found and corrected. */
export const readReport = ({ line, cells, surplus }: Row<keyof typeof columns>, format: Format) =>
  pipe(
    T.validatePaths({
      line: surplus.length === 0 ? R.ok(line) : R.err({ _tag: 'TooManyCells', found: surplus }),
      airport: readText(cells.airport),
      aircraft: readText(cells.aircraft),
      damage: readWord(cells.damage, 'None', 'Minor', 'Medium', 'Substantial'),
      date: readDate(cells.date, format),
      operator: readText(cells.operator),
      state: readText(cells.state),
      phase: readText(cells.phase),
      wildlife: R.validatePaths({
        size: readWord(cells.size, 'Small', 'Medium', 'Large'),
        species: readText(cells.species),
      }),
      time: readWord(cells.time, 'Dawn', 'Day', 'Dusk', 'Night'),
      cost: R.validatePaths({
        other: readDollars(cells.other, format),
        repair: readDollars(cells.repair, format),
        total: readDollars(cells.total, format),
      }),
      speed: readSpeed(cells.speed, format),
    }),
    T.mapLeft((problems) => ({ line, problems, cells })),
  )

export type Report = T.RightOf<ReturnType<typeof readReport>>

/** A row that was rejected or has warnings. */
export type Finding = T.LeftOf<ReturnType<typeof readReport>>
