import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { never, observe, thrownBy } from '../../support/cases.js'
import { checkSection } from './page.js'

const seat = O.some(12)
const each = (step) => [seat, O.none].map((option) => step(option))

checkSection('option', {
  'maybe, just, nothing, findFirst': () => [
    [[12, null].map(O.fromNullable), [seat, O.none]],
    [[[12, 13], []].map(O.first), [seat, O.none]],
  ],
  'letSome, trySome, filter, or': () => [
    [each(O.map(String)), [O.some('12'), O.none]],
    [each(O.chain((n) => O.some(n + 1))), [O.some(13), O.none]],
    [each(O.filter((n) => n > 20)), [O.none, O.none]],
    [each(O.orElse(() => O.some(1))), [seat, O.some(1)]],
  ],
  'matchValue, foldBoth; orElseGet, foldNone': () => [
    [each(O.match({ Some: String, None: () => 'standing' })), ['12', 'standing']],
    [each(O.getOrElse(() => 0)), [12, 0]],
  ],
  'valueOrNull; orElseThrow; stream': () => [
    [each(O.getOrNull), [12, null]],
    [
      [O.getOrThrowWith(never)(seat), thrownBy(() => O.getOrThrowWith(() => 'full')(O.none))],
      [12, 'full'],
    ],
    [each(O.toArray), [[12], []]],
  ],
  'peek, alsoSome; ifNothing, alsoNone': () => [
    [each((option) => observe(O.tap, option).calls), [[[12]], []]],
    [each((option) => observe(O.tapNone, option).calls), [[], [[]]]],
  ],
  'letNoneAsLeft; requireSome': () => [
    [each(E.fromOption(() => 'full')), [E.right(12), E.left('full')]],
    [
      each((option) =>
        O.gen(function* () {
          return 1 + (yield* O.step(option))
        }),
      ),
      [O.some(13), O.none],
    ],
  ],
  'a JSON field that is absent, null or present': () => [
    [
      ['{}', '{"seat":null}', '{"seat":12}'].map(C.parse(C.struct({ seat: C.optionalField(C.unknown) }))),
      [O.none, O.some(null), seat].map((seat) => R.ok({ seat })),
    ],
  ],
})
