import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { checkCases, f, g, never, observe, same, throwing, thrownBy } from '../../support/cases.js'

const inputs = (x) => ({ x, ok: R.ok(x), err: R.err(x), ok2: R.ok('second'), err2: R.err('second') })
const is = (x) => (value) => Object.is(value, x)

checkCases(inputs, {
  'ok and err are literals with exactly two fields': ({ x, ok, err }) => [
    [ok, { _tag: 'Ok', value: x }],
    [err, { _tag: 'Err', error: x }],
    [Reflect.ownKeys(ok), ['_tag', 'value']],
    [R.ok(), { _tag: 'Ok', value: undefined }],
    [Object.isFrozen(R.ok(x)), false],
  ],
  'fromNullable refuses only null and undefined': ({ x, ok }) => [
    [R.fromNullable(f)(x), x === null || x === undefined ? R.err(f()) : ok],
  ],
  'fromPredicate gives onFalse the value': ({ x, ok }) => [
    [R.fromPredicate(is(x), never)(x), ok],
    [R.fromPredicate(() => false, f)(x), R.err(f(x))],
  ],
  'fromOption makes an Err of None': ({ x, ok }) => [
    [R.fromOption(never)(O.some(x)), ok],
    [R.fromOption(f)(O.none), R.err(f())],
  ],
  'tryCatch gives onThrow what was thrown': ({ x, ok }) => [
    [R.tryCatch(() => x, never), ok],
    [R.tryCatch(throwing(x), f), R.err(f(x))],
    [thrownBy(() => R.tryCatch(never, throwing(x))), same(x)],
  ],
  'fromThrowable passes on its arguments and this': ({ x }) => [
    [R.fromThrowable(f)(x, 2), R.ok(f(x, 2))],
    [R.fromThrowable(throwing(x), f)(), R.err(f(x))],
    [
      R.fromThrowable(function () {
        return this
      }).call(x),
      R.ok(x),
    ],
  ],
  'the guards go by the tag': ({ x, ok, err }) => [
    [
      [R.isOk(ok), R.isOk(err), R.isErr(ok), R.isErr(err)],
      [true, false, false, true],
    ],
    [
      [ok, err, { _tag: 'Ok' }, O.some(x), 'Ok', null, undefined].map(R.isResult),
      [true, true, true, false, false, false, false],
    ],
  ],
  'exists, every and contains look at an Ok only': ({ x, ok, err, ok2 }) => [
    [[ok, ok2, err].map(R.exists(is(x))), [true, false, false]],
    [[ok, ok2, err, R.err(2)].map(R.every(is(x))), [true, false, true, true]],
    [[ok, ok2, err].map(R.contains(x)), [true, false, false]],
    [R.contains(0)(R.ok(-0)), true],
    [R.contains({})(R.ok({})), false],
  ],
  'equals compares like cases': ({ x, ok, err, ok2, err2 }) => [
    [[R.ok(x), ok2, err].map((other) => R.equals()(ok, other)), [true, false, false]],
    [[R.err(x), err2, ok].map((other) => R.equals()(err, other)), [true, false, false]],
    [R.equals(f, never)(ok, ok2), f(x, 'second')],
    [R.equals(never, f)(err, err2), f(x, 'second')],
  ],
  'compare puts an Err first': ({ x, ok, err, ok2, err2 }) => [
    [R.compare(f, never)(ok, ok2), f(x, 'second')],
    [R.compare(never, f)(err, err2), f(x, 'second')],
    [R.compare(never, never)(err, ok), -1],
    [R.compare(never, never)(ok, err), 1],
  ],
  'map and mapErr change one case and leave the other': ({ x, ok, err }) => [
    [R.map(f)(ok), R.ok(f(x))],
    [R.map(never)(err), same(err)],
    [R.mapErr(f)(err), R.err(f(x))],
    [R.mapErr(never)(ok), same(ok)],
    [thrownBy(() => R.map(throwing(x))(ok)), same(x)],
  ],
  'bimap and swap change either case': ({ x, ok, err }) => [
    [R.bimap(f, never)(ok), R.ok(f(x))],
    [R.bimap(never, f)(err), R.err(f(x))],
    [R.swap(ok), err],
    [R.swap(err), ok],
  ],
  'tryMap catches': ({ x, ok, err }) => [
    [R.tryMap(f)(ok), R.ok(f(x))],
    [R.tryMap(throwing(x), g)(ok), R.err(g(x))],
    [R.tryMap(never)(err), same(err)],
  ],
  'chain and flatten continue an Ok': ({ x, ok, err }) => [
    [R.chain((...args) => R.err(args))(ok), R.err([x])],
    [R.chain(never)(err), same(err)],
    [R.flatten(R.ok(ok)), same(ok)],
    [R.flatten(R.ok(err)), same(err)],
    [R.flatten(err), same(err)],
  ],
  'chainFirst keeps the first value unless the step fails': ({ ok, err, ok2 }) => [
    [R.chainFirst(() => ok2)(ok), same(ok)],
    [R.chainFirst(R.err)(ok), err],
    [R.chainFirst(never)(err), same(err)],
  ],
  'bind adds any key to a copy': ({ x, ok, err }) => [
    [R.bind('b', R.ok)(R.ok(Object.freeze({ a: x }))), R.ok({ a: x, b: { a: x } })],
    [R.bind('b', () => err)(R.ok({})), same(err)],
    [R.bind('b', never)(err), same(err)],
    [Object.entries(R.bind('__proto__', () => ok)(R.ok({})).value), [['__proto__', x]]],
    [R.bind('a', () => ok)(R.ok({ a: 'old' })), R.ok({ a: x })],
  ],
  'filterOrElse fails a value that does not pass': ({ x, ok, err }) => [
    [R.filterOrElse(is(x), never)(ok), same(ok)],
    [R.filterOrElse(() => false, f)(ok), R.err(f(x))],
    [R.filterOrElse(never, never)(err), same(err)],
  ],
  'tap and tapErr see one case and change nothing': ({ x, ok, err }) => [
    [observe(R.tap, ok), { calls: [[x]], unchanged: true }],
    [R.tap(never)(err), same(err)],
    [observe(R.tapErr, err), { calls: [[x]], unchanged: true }],
    [R.tapErr(never)(ok), same(ok)],
  ],
  'orElse and recover replace an Err': ({ x, ok, err }) => [
    [R.orElse(R.ok)(err), ok],
    [R.orElse(never)(ok), same(ok)],
    [R.recover(f)(err), R.ok(f(x))],
    [R.recover(never)(ok), same(ok)],
  ],
  'match calls the handler of the case, and throws if there is none': ({ x, ok, err }) => [
    [R.match({ Ok: f, Err: never })(ok), f(x)],
    [R.match({ Ok: never, Err: f })(err), f(x)],
    [thrownBy(() => R.match({ Ok: f })(err)).name, 'TypeError'],
  ],
  'the getters give the payload or their fallback': ({ x, ok, err }) => [
    [[ok, err].map(R.getOrElse(f)), [x, f(x)]],
    [[ok, err].map(R.getOrNull), [x, null]],
    [[ok, err].map(R.getOrUndefined), [x, undefined]],
    [[ok, err].map(R.merge), [x, x]],
    [R.getOrThrow(ok), same(x)],
    [R.getErrOrThrow(err), same(x)],
    [R.getOrThrowWith(never)(ok), same(x)],
    [thrownBy(() => R.getOrThrowWith(f)(err)), f(x)],
  ],
  'conversions keep one side': ({ x, ok, err }) => [
    [[ok, err].map(R.toOption), [O.some(x), O.none]],
    [[ok, err].map(R.errToOption), [O.none, O.some(x)]],
    [[ok, err].map(R.toArray), [[x], []]],
  ],
  'transpose and transposeOption are each other’s reverse': ({ x, ok, err }) => {
    const results = [R.ok(O.some(x)), R.ok(O.none), err]
    const options = [O.some(ok), O.none, O.some(err)]
    return [
      [results.map(R.transpose), options],
      [options.map(R.transposeOption), results],
    ]
  },
  'in the zips the first error wins': ({ x, ok, err, ok2, err2 }) => [
    [R.zip(ok2)(ok), R.ok([x, 'second'])],
    [R.zipWith(ok2, f)(ok), R.ok(f(x, 'second'))],
    [R.zipLeft(ok2)(ok), same(ok)],
    [R.zipRight(ok2)(ok), same(ok2)],
    [R.ap(ok)(R.ok(f)), R.ok(f(x))],
    ...[R.zip, (that) => R.zipWith(that, never), R.zipLeft, R.zipRight, R.ap].flatMap((zip) => [
      [zip(err2)(err), same(err)],
      [zip(ok2)(err), same(err)],
      [zip(err2)(ok), same(err2)],
    ]),
  ],
  'zipPar keeps both errors, flat or combined': ({ x, ok, err, ok2, err2 }) => [
    [R.zipPar(ok2)(ok), R.ok([x, 'second'])],
    [R.zipWithPar(ok2, f, never)(ok), R.ok(f(x, 'second'))],
    ...[R.zipPar, (that, combine) => R.zipWithPar(that, never, combine)].flatMap((zip) => [
      [zip(err2)(err), R.err([x, 'second'])],
      [zip(ok2)(err), R.err([x])],
      [zip(err)(ok2), R.err([x])],
      [zip(R.err([2, [3]]))(R.err([x])), R.err([x, 2, [3]])],
      [zip(err2, f)(err), R.err(f(x, 'second'))],
      [zip(ok2, never)(err), same(err)],
      [zip(err2, never)(ok), same(err2)],
    ]),
  ],
  'all, traverse and reduce stop at the first Err': ({ x, ok, err, err2 }) => [
    [R.all([ok, err, err2]), same(err)],
    [R.traverse(R.err)([x, 2]), err],
    [R.reduce(x, never)([]), ok],
    [R.reduce(0, () => err)([1]), same(err)],
    [R.reduce(x, (...args) => R.ok(args))(['a', 'b']), R.ok([[x, 'a', 0], 'b', 1])],
  ],
  'the validations keep every error': ({ x, ok, err, err2 }) => [
    [R.validate([err, ok, err2]), R.err([x, 'second'])],
    [R.validate({ a: ok, b: R.err([x]) }), R.err([[x]])],
    [R.validateEach((_item, index) => R.err(index))([x, x]), R.err([0, 1])],
    [R.validateFields({ a: err, b: ok, c: err2 }), R.err({ a: x, c: 'second' })],
    [R.validateFields({ a: ok }), R.ok({ a: x })],
    [Object.entries(R.validateFields({ ['__proto__']: err }).error), [['__proto__', x]]],
  ],
  'Results sort into values and errors': ({ x, ok, err, ok2, err2 }) => [
    [
      R.partition([ok, err2, ok2, err]),
      [
        [x, 'second'],
        ['second', x],
      ],
    ],
    [[...R.oks({ ok, err2, ok2 })], [x, 'second']],
    [[...R.errs([err, ok2, err2])], [x, 'second']],
    [R.firstOk([err, ok, ok2]), same(ok)],
    [R.firstOk({ err, err2 }), R.err([x, 'second'])],
    [R.firstOk([]), R.err([])],
  ],
})

test('ok holds a promise as it holds anything else', () => {
  const promise = Promise.resolve(1)
  expect(R.map((value) => value)(R.ok(promise)).value).toBe(promise)
})

test('fromSchema gives the output of a schema, or its issues', () => {
  const check = R.fromSchema(z.object({ port: z.coerce.number() }))
  expect(check({ port: '80' })).toStrictEqual(R.ok({ port: 80 }))
  expect(check({ port: 'x' })).toMatchObject(R.err([{ path: ['port'] }]))
})

test('fromSchema refuses an async schema, names the async module, and leaves no rejection behind', () => {
  const check = R.fromSchema(z.string().refine(() => Promise.reject(new Error('late'))))
  const rejecting = R.fromSchema({ '~standard': { validate: () => Promise.reject(new Error('late')) } })
  expect(() => rejecting('a')).toThrow(
    new TypeError('The schema is async: use fromSchema from upshot/async-result'),
  )
  expect(check(1)._tag).toBe('Err')
})
