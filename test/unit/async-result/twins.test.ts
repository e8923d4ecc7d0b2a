// Each async function agrees with its sync twin, however its input and its callbacks deliver.
import fc from 'fast-check'
import * as Arb from 'upshot/arbitrary'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { expect, test } from 'vitest'
import { deliveries } from '../../support/async.js'
import { deepFreeze, payloads } from '../../support/cases.js'

const payload = fc.constantFrom(...payloads, { _tag: 'Gone' }, { _tag: 'Busy' }, new Error('payload'))
const result = Arb.result(payload, payload).map(deepFreeze)
const delivery = fc.constantFrom(...Object.keys(deliveries))
const schema = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } })

/** `M` is either module, and `call` makes a callback that logs its calls and may throw. */
const programs = {
  tryCatch: (M, { call, value }) => M.tryCatch(call(value)),
  'tryCatch with onThrow': (M, { call, value }) => M.tryCatch(call(value), call('mapped')),
  fromThrowable: (M, { call, value }) => M.fromThrowable(call(value))(1, 2),
  'fromThrowable with onThrow': (M, { call, value }) => M.fromThrowable(call(value), call('mapped'))(1),
  fromSchema: (M, { call, value, flag }) => M.fromSchema(schema(call(flag ? { value } : { issues: [] })))(1),
  map: (M, { call, input, value }) => M.map(call(value))(input),
  mapErr: (M, { call, input, value }) => M.mapErr(call(value))(input),
  bimap: (M, { call, input, value }) => M.bimap(call(value), call('other'))(input),
  tryMap: (M, { call, input, value }) => M.tryMap(call(value))(input),
  'tryMap with onThrow': (M, { call, input, value }) => M.tryMap(call(value), call('mapped'))(input),
  chain: (M, { call, input, next }) => M.chain(call(next))(input),
  chainFirst: (M, { call, input, next }) => M.chainFirst(call(next))(input),
  bind: (M, { call, input, next }) => M.bind('__proto__', call(next))(input),
  filterOrElse: (M, { call, input, flag, value }) => M.filterOrElse(call(flag), call(value))(input),
  tap: (M, { call, input }) => M.tap(call(1))(input),
  tapErr: (M, { call, input }) => M.tapErr(call(1))(input),
  orElse: (M, { call, input, next }) => M.orElse(call(next))(input),
  recover: (M, { call, input, value }) => M.recover(call(value))(input),
  catchTag: (M, { call, input, next }) => M.catchTag('Gone', call(next))(input),
  catchTags: (M, { call, input, next }) => M.catchTags({ Gone: call(next), Busy: call(R.ok(1)) })(input),
  catchIf: (M, { call, input, flag, next }) => M.catchIf(call(flag), call(next))(input),
  match: (M, { call, input, value }) => M.match({ Ok: call(value), Err: call('other') })(input),
  getOrElse: (M, { call, input, value }) => M.getOrElse(call(value))(input),
  getOrThrow: (M, { input }) => M.getOrThrow(input),
  getOrThrowWith: (M, { call, input, value }) => M.getOrThrowWith(call(value))(input),
  zipPar: (M, { input, next, deliver }) => M.zipPar(deliver(next))(input),
  'zipPar with combine': (M, { call, input, next, deliver }) => M.zipPar(deliver(next), call('both'))(input),
  zipWithPar: (M, { call, input, next, deliver }) => M.zipWithPar(deliver(next), call('joined'))(input),
  'zipWithPar with combine': (M, { call, input, next, deliver }) =>
    M.zipWithPar(deliver(next), call('joined'), call('both'))(input),
  ok: (M, { value }) => M.ok(value),
  err: (M, { value }) => M.err(value),
  flatten: (M, { next, flag, deliver }) => M.flatten(deliver(flag ? R.ok(deliver(next)) : R.err(next))),
  merge: (M, { input }) => M.merge(input),
  getOrNull: (M, { input }) => M.getOrNull(input),
  getOrUndefined: (M, { input }) => M.getOrUndefined(input),
  reduce: (M, { call, list, shape }) =>
    M.reduce(0, (sum, item, index) => call(item)(sum, index))(shape(list)),
  validateFields: (M, { list, deliver }) => M.validateFields(shapes.record(list.map(deliver))),
  transact: (M, { call, next }) => M.transact((orRollBack) => orRollBack(call(next)())),
  partition: (M, { list, shape, deliver }) => M.partition(shape(list.map(deliver))),
  all: (M, { list, shape, deliver }) => M.all(shape(list.map(deliver))),
  validate: (M, { list, shape, deliver }) => M.validate(shape(list.map(deliver))),
  firstOk: (M, { list, shape, deliver }) => M.firstOk(shape(list.map(deliver))),
  traverse: (M, { call, list, shape }) => M.traverse((item, index) => call(item)(index))(shape(list)),
  validateEach: (M, { call, list, shape }) => M.validateEach((item, index) => call(item)(index))(shape(list)),
}

const shapes = {
  array: (list) => Object.freeze(list),
  iterator: (list) => list.values(),
  record: (list) => Object.fromEntries(list.map((item, index) => [index ? `k${index}` : '__proto__', item])),
}

const setting = fc.record({
  given: result,
  next: result,
  list: fc.array(result, { maxLength: 4 }),
  shape: fc.constantFrom(...Object.keys(shapes)),
  value: payload,
  flag: fc.boolean(),
  throwsAt: fc.integer({ min: 1, max: 5 }),
  inputBy: delivery,
  callbackBy: delivery,
})

async function observe(M, program, { given, throwsAt, inputBy, callbackBy, shape, ...rest }) {
  const isAsync = M === AR
  const deliver = deliveries[isAsync ? inputBy : 'sync']
  const calls = []
  const call =
    (output) =>
    (...args) => {
      if (calls.push(args) !== throwsAt) return deliveries[isAsync ? callbackBy : 'sync'](output)
      if (isAsync && callbackBy !== 'sync') return { then: (_, reject) => reject(rest.value) }
      throw rest.value
    }
  const run = () => program(M, { ...rest, shape: shapes[shape], input: deliver(given), deliver, call })
  // An async function that threw at once, rather than reject, would fail the test here.
  const promise = isAsync ? run() : (async () => run())()
  expect(promise).toBeInstanceOf(Promise)
  const [outcome] = await Promise.allSettled([promise])
  return { outcome, calls, untouched: outcome.value === given }
}

test.each(Object.entries(programs))('%s agrees with its sync twin', (_name, program) =>
  fc.assert(
    fc.asyncProperty(setting, async (drawn) => {
      expect(await observe(AR, program, drawn)).toStrictEqual(await observe(R, program, drawn))
    }),
  ),
)

test.each(Object.entries(programs).filter(([, program]) => /\binput\b/.test(String(program))))(
  '%s lets a rejected input through, and calls nothing',
  async (_name, program) => {
    const calls = []
    const call = () => () => calls.push(1)
    const input = Promise.reject('reason')
    await expect(program(AR, { call, input, next: R.ok(1), deliver: deliveries.sync })).rejects.toBe('reason')
    expect(calls).toEqual([])
  },
)

test('the twins are all here', () => {
  const twins = Object.keys(AR).filter((name) => name in R && !/^(gen|genFn|fn|block)$/.test(name))
  expect(twins.filter((name) => !(name in programs))).toEqual([])
})
