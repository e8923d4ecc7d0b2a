import { pipe } from 'upshot'
import * as C from 'upshot/codec'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { never, observe, same, throwing, thrownBy } from '../../support/cases.js'
import { checkSection } from './page.js'

const [paid, declined] = [R.ok(20), R.err('declined')]
const each = (step) => [paid, declined].map((result) => step(result))
const half = (n) => (n % 2 === 0 ? R.ok(n / 2) : R.err('odd'))
const broken = new RangeError('broken')

checkSection('jvm', {
  'success, ok, empty; failure, err, fail': () => [
    [R.ok(20), { _tag: 'Ok', value: 20 }],
    [R.ok(), { _tag: 'Ok', value: undefined }],
    [R.err(`card ${4} declined`), { _tag: 'Err', error: 'card 4 declined' }],
  ],
  'ofNullable, of(value, error); ofOptional, fromMaybe': () => [
    [[20, null].map(R.fromNullable(() => 'declined')), [paid, declined]],
    [[O.some(20), O.none].map(R.fromOption(() => 'declined')), [paid, declined]],
  ],
  'ofCallable, attempt, of(callable); from(function)': () => [
    [
      [R.tryCatch(() => 20), R.tryCatch(throwing(broken))],
      [paid, R.err(broken)],
    ],
    [['20', '{'].map((text) => R.fromThrowable(JSON.parse, () => 'declined')(text)), [paid, declined]],
  ],
  'hasSuccess, isOkay; hasFailure, isError': () => [
    [each(R.isOk), [true, false]],
    [each(R.isErr), [false, true]],
  ],
  'getSuccess, value, toMaybe; getFailure, error': () => [
    [each(R.toOption), [O.some(20), O.none]],
    [each(R.errToOption), [O.none, O.some('declined')]],
  ],
  'orElse(value), orElseGet, orElseMap, getOr': () => [
    [each(R.getOrElse(() => 0)), [20, 0]],
    [each(R.getOrElse((why) => why.length)), [20, 8]],
  ],
  'unwrap, get, getOrThrow, throwIfFailure, orElseAssert': () => [
    [R.getOrThrow(paid), 20],
    [thrownBy(() => R.getOrThrow(R.err(broken))), same(broken)],
    [thrownBy(() => R.getOrThrow(declined)).cause, 'declined'],
  ],
  'expect, throwIfNotOk, orElseThrow(f)': () => [
    [R.getOrThrowWith(never)(paid), 20],
    [thrownBy(() => R.getOrThrowWith(TypeError)(declined)), new TypeError('declined')],
  ],
  'unwrapErr; expectErr': () => [
    [R.getErrOrThrow(declined), 'declined'],
    [thrownBy(() => R.getErrOrThrow(paid)).cause, 20],
    [
      thrownBy(() =>
        pipe(
          paid,
          R.swap,
          R.getOrThrowWith((n) => `paid ${n}`),
        ),
      ),
      'paid 20',
    ],
  ],
  'orElseThrow(Class)': () => [
    [
      [R.err(broken), declined].map((result) =>
        thrownBy(() => R.getOrThrowWith((e) => (e instanceof RangeError ? e : 'other'))(result)),
      ),
      [broken, 'other'],
    ],
    [
      thrownBy(() =>
        R.catchIf(
          (e) => e instanceof RangeError,
          (e) => {
            throw e
          },
        )(R.err(broken)),
      ),
      same(broken),
    ],
    [R.catchIf((e) => e instanceof RangeError, never)(declined), declined],
  ],
  'streamSuccess; streamFailure': () => [
    [each(R.toArray), [[20], []]],
    [[...R.oks([paid, declined])], [20]],
    [[...R.errs([paid, declined])], ['declined']],
  ],
  'ifSuccess, onOk, peek; ifFailure, onErr': () => [
    [each((result) => observe(R.tap, result).calls), [[[20]], []]],
    [each((result) => observe(R.tapErr, result).calls), [[], [['declined']]]],
  ],
  'ifSuccessOrElse, on, accept, match, fold': () => [
    [each(R.match({ Ok: (n) => `paid ${n}`, Err: (why) => `${why}!` })), ['paid 20', 'declined!']],
  ],
  'mapSuccess; mapFailure; map of both': () => [
    [each(R.map(String)), [R.ok('20'), declined]],
    [each(R.mapErr((why) => why.length)), [paid, R.err(8)]],
    [each(R.bimap(String, (why) => why.length)), [R.ok('20'), R.err(8)]],
  ],
  "a map that catches, Mon's andThen": () => [
    [each(R.tryMap(throwing(broken))), [R.err(broken), declined]],
    [thrownBy(() => R.map(throwing(broken))(paid)), same(broken)],
  ],
  'flatMap, andThen; flatMapFailure, recoverWith, or': () => [
    [each(R.chain(half)), [R.ok(10), declined]],
    [each(R.orElse(() => R.ok(0))), [paid, R.ok(0)]],
  ],
  'flatMap of both, mapOr': () => [[each(R.match({ Ok: half, Err: R.ok })), [R.ok(10), R.ok('declined')]]],
  'filter; recover; recover with a condition': () => [
    [
      each(
        R.filterOrElse(
          (n) => n < 10,
          () => 'dear',
        ),
      ),
      [R.err('dear'), declined],
    ],
    [each(R.recover(() => 0)), [paid, R.ok(0)]],
    [
      [declined, R.err('lost')].map(
        R.catchIf(
          (why) => why === 'lost',
          () => R.ok(0),
        ),
      ),
      [declined, R.ok(0)],
    ],
  ],
  'and; lift, reduce; thenWith': () => [
    [each(R.zipRight(R.ok(1))), [R.ok(1), declined]],
    [each(R.zipWith(R.ok(1), (a, b) => a - b)), [R.ok(19), declined]],
    [[paid, R.ok(3)].map(R.chainFirst(half)), [paid, R.err('odd')]],
  ],
  asError: () => [[R.map(never)(declined), same(declined)]],
  "Mon's invert; flatMapMaybe; maybe(predicate)": () => [
    [
      [O.some(paid), O.some(declined), O.none].map(R.transposeOption),
      [R.ok(O.some(20)), declined, R.ok(O.none)],
    ],
    [R.chain((maybe) => R.ok(O.map(String)(maybe)))(R.ok(O.some(20))), R.ok(O.some('20'))],
    [each(R.map(O.fromPredicate((n) => n < 10))), [R.ok(O.none), declined]],
  ],
  'pattern matching; early return': () => [
    [
      each((result) => {
        switch (result._tag) {
          case 'Ok':
            return result.value
          case 'Err':
            return result.error
        }
      }),
      [20, 'declined'],
    ],
    [
      each((result) =>
        R.gen(function* () {
          return 1 + (yield* R.step(result))
        }),
      ),
      [R.ok(21), declined],
    ],
  ],
  'result-jackson': () => [
    [
      each(C.encode(C.jacksonResult(C.integer, C.string))),
      [R.ok({ failure: null, success: 20 }), R.ok({ failure: 'declined', success: null })],
    ],
  ],
})
