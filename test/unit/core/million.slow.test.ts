import * as AR from 'upshot/async-result'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { expect, test } from 'vitest'

const size = 1_000_000
const numbers = Array.from({ length: size }, (_, index) => index)
const each = (make) => numbers.map((n) => make(n))
const record = (make) => Object.fromEntries(numbers.map((n) => [n, make(n)]))
const warn = (n) => T.warn(n, n)
const count = (iterable) => Array.from(iterable).length

test.each(
  Object.entries({
    'R.all': () => R.all(each(R.ok)).value.length,
    'R.all of a record': () => Object.keys(R.all(record(R.ok)).value).length,
    'R.traverse': () => R.traverse(R.ok)(numbers).value.length,
    'R.reduce': () => R.reduce(0, (sum) => R.ok(sum + 1))(numbers).value,
    'R.validate': () => R.validate(each(R.err)).error.length,
    'R.validateEach': () => R.validateEach(R.ok)(numbers).value.length,
    'R.validateFields': () => Object.keys(R.validateFields(record(R.err)).error).length,
    'R.partition': () => R.partition(each(R.err))[1].length,
    'R.oks': () => count(R.oks(each(R.ok))),
    'R.errs': () => count(R.errs(each(R.err))),
    'R.firstOk': () => R.firstOk(each(R.err)).error.length,
    'R.zipPar': () => R.zipPar(R.err(numbers))(R.ok()).error.length,
    'O.all': () => O.all(each(O.some)).value.length,
    'O.traverse': () => O.traverse(O.some)(numbers).value.length,
    'O.somes': () => count(O.somes(each(O.some))),
    'O.firstSome': () => O.firstSome(each((n) => (n === size - 1 ? O.some(size) : O.none))).value,
    'E.all': () => E.all(each(E.right)).right.length,
    'E.traverse': () => E.traverse(E.right)(numbers).right.length,
    'E.validate': () => E.validate(each(E.left)).left.length,
    'E.validateEach': () => E.validateEach(E.right)(numbers).right.length,
    'E.preferRights': () => E.preferRights(each(E.left)).left.length,
    'E.partition': () => E.partition(each(E.left))[0].length,
    'E.lefts': () => count(E.lefts(each(E.left))),
    'E.rights': () => count(E.rights(each(E.right))),
    'E.factorIterable': () => count(E.factorIterable(E.left(numbers))),
    'T.all': () => T.all(each(warn)).left.length,
    'T.all with combine': () =>
      T.all(
        each((n) => T.both(1, n)),
        (a, b) => a + b,
      ).left,
    'T.traverse': () => T.traverse(warn)(numbers).right.length,
    'T.validate': () => T.validate(each(T.fail)).left.length,
    'T.validateEach': () => T.validateEach(warn)(numbers).left.length,
    'T.chain': () => T.chain(() => T.left(numbers))(T.both([], 1)).left.length,
    'T.partition': () => T.partition(each(warn))[2].length,
    'T.partitionSides': () => T.partitionSides(each(warn))[0].length,
    'T.zipAll': () => count(T.zipAll(numbers)([])),
    'T.mergeJoin': () => count(T.mergeJoin(numbers, (a, b) => a - b)(numbers)),
    'T.alignMaps': () => T.alignMaps(new Map(numbers.entries()))(new Map([[0, 0]])).size,
    'T.alignRecords': () => Object.keys(T.alignRecords({ 0: 0 })(record(Number))).length,
  }),
)('%s takes a million items', (_name, run) => {
  expect(run()).toBe(size)
})

test('a million async items need no stack', async () => {
  expect((await AR.validate(each(R.err))).error.length).toBe(size)
})
