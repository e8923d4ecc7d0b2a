// Checks one report of a bird strike, field by field. Nothing here needs an annotation: the types are inferred.
/* eslint-disable @typescript-eslint/explicit-function-return-type */
import { pipe } from 'upshot'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import type { Row } from './csv.js'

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

const ambiguous = (found: string, hint: string) => R.err({ _tag: 'Ambiguous', found, hint })

function readDate(text: string) {
  if (/^\d\d?([./-])\d\d?\1\d{2,4}\b/.test(text))
    return ambiguous(text, 'may have the day or the month first. Write dates as YYYY-MM-DD.')
  const parts = /^(\d{4})[./-](\d\d?)[./-](\d\d?)(?:[ T]0?0:00[:0.]*Z?)?$/.exec(text)
  const date =
    parts
      ?.slice(1)
      .map((part) => part.padStart(2, '0'))
      .join('-') ?? ''
  const isReal = date >= '0001' && (new Date(date).toJSON() as string | null)?.startsWith(date)
  return isReal ? R.ok(date) : R.err({ _tag: 'NotADate', found: text })
}

function readCount(text: string) {
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text))
    return ambiguous(
      text,
      'may hold a decimal mark or a thousands separator. Write numbers with no separator.',
    )
  const digits = text.replace(/[.,]0{1,2}$/, '').replace(/(?<=\d)[\s',.](?=\d{3}\b)/g, '')
  return /^\d{1,9}$/.test(digits) ? R.ok(Number(digits)) : R.err({ _tag: 'NotACount', found: text })
}

export const readReport = ({ line, cells, surplus }: Row<keyof typeof columns>) =>
  pipe(
    T.validatePaths({
      line: surplus.length === 0 ? R.ok(line) : R.err({ _tag: 'TooManyCells', found: surplus }),
      airport: readText(cells.airport),
      aircraft: readText(cells.aircraft),
      damage: readWord(cells.damage, 'None', 'Minor', 'Medium', 'Substantial'),
      date: readDate(cells.date),
      operator: readText(cells.operator),
      state: readText(cells.state),
      phase: readText(cells.phase),
      wildlife: R.validatePaths({
        size: readWord(cells.size, 'Small', 'Medium', 'Large'),
        species: readText(cells.species),
      }),
      time: readWord(cells.time, 'Dawn', 'Day', 'Dusk', 'Night'),
      cost: R.validatePaths({
        other: readCount(cells.other),
        repair: readCount(cells.repair),
        total: readCount(cells.total),
      }),
      // It comes last, so that the first problem of a reject is never this warning.
      speed: cells.speed === '' ? T.warn({ _tag: 'NoSpeed' }, null) : readCount(cells.speed),
    }),
    T.mapLeft((problems) => ({ line, problems, cells })),
  )

export type Report = T.RightOf<ReturnType<typeof readReport>>

/** A row that was rejected or has warnings. */
export type Finding = T.LeftOf<ReturnType<typeof readReport>>
