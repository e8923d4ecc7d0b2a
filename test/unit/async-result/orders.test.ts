// fast-check's scheduler picks the order in which work completes, the source answers and the caller aborts.
// Vitest fails the run on an unhandled rejection.
import fc from 'fast-check'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { expect, test } from 'vitest'
import { drain, listenersOf, track } from '../../support/async.js'

const fates = fc.array(
  fc.constantFrom('ok', 'ok', 'ok', 'ok', 'ok now', 'err', 'err now', 'reject', 'throw'),
  {
    maxLength: 7,
  },
)
const resultOf = (fate, index) => (fate.startsWith('ok') ? R.ok(index) : R.err(index))
const isThrow = (fate) => fate === 'reject' || fate === 'throw'

const plans = fc.record({
  fates,
  concurrency: fc.constantFrom(1, 2, 3, Infinity),
  isAsync: fc.boolean(),
  sourceThrows: fc.nat(3).map((n) => n === 0),
  aborts: fc.nat(2).map((n) => n === 0),
  leavesAfter: fc.integer({ min: 1, max: 12 }),
})

/** Plays a plan, and writes down what happens, in order. */
async function play(scheduler, plan, run) {
  const later = (label) => scheduler.schedule(Promise.resolve(), label)
  const caller = new AbortController()
  const log = []
  const signals = []
  let pulled = 0
  let lateItems = 0
  const pull = () => {
    if (pulled < plan.fates.length && log.some(({ is }) => is === 'closed')) lateItems++
    if (pulled < plan.fates.length) return { done: false, value: plan.fates[pulled++] }
    log.push({ is: plan.sourceThrows ? 'threw' : 'ended', index: pulled, exhausted: true })
    if (plan.sourceThrows) throw `thrown ${pulled}`
    return { done: true }
  }
  const close = () => (log.push({ is: 'closed' }), { done: true })
  const source = plan.isAsync
    ? {
        [Symbol.asyncIterator]: () => ({
          next: () => later('pull').then(pull),
          return: async () => close(),
        }),
      }
    : { [Symbol.iterator]: () => ({ next: pull, return: close }) }
  const work = (fate, index, signal) => {
    log.push({ is: 'started', index })
    signals[index] = signal
    const end = () => {
      log.push({ is: isThrow(fate) ? 'threw' : fate.startsWith('ok') ? 'ok' : 'err', index, isWork: true })
      signals[index] = { abortedAtEnd: signal.aborted, signal }
      if (isThrow(fate)) throw `thrown ${index}`
      return resultOf(fate, index)
    }
    return fate.endsWith('now') || fate === 'throw' ? end() : later(`work ${index}`).then(end)
  }
  if (plan.aborts) void later('abort').then(() => (log.push({ is: 'aborted' }), caller.abort('reason')))
  const options = { concurrency: plan.concurrency, signal: caller.signal, ...plan.more }
  const outcome = track(run({ source, work, options, log, later }))
  const settled = () => 'value' in outcome || 'reason' in outcome
  let settledAt
  for (await drain(); ; await drain()) {
    if (settled()) settledAt ??= log.length
    if (scheduler.count() === 0) break
    await scheduler.waitNext(1)
  }

  expect(settled()).toBe(true)
  expect(listenersOf(caller.signal)).toBe(0)
  const before = log.slice(0, settledAt)
  // The source is closed once, unless it ran out. If it then still returns an item, it is closed once more.
  const closings = log.filter(({ is }) => is === 'closed').length
  if (before.some(({ exhausted }) => exhausted)) expect(closings).toBeLessThanOrEqual(plan.isAsync ? 1 : 0)
  else
    expect([closings, lateItems]).toBeOneOf([
      [1, 0],
      [2, 1],
    ])
  // Work that outlives the outcome was told to stop.
  for (const { index } of log.slice(settledAt).filter(({ isWork }) => isWork))
    expect(signals[index].abortedAtEnd).toBe(true)
  expect(signals.map(({ signal }) => listenersOf(signal))).toEqual(signals.map(() => 0))
  return { log, outcome, before }
}

function expectNoStartAfter(log, stops) {
  const at = log.findIndex(({ is }) => stops.includes(is))
  if (at >= 0) expect(log.slice(at).filter(({ is }) => is === 'started')).toEqual([])
}

function expectAtMost(log, concurrency, frees) {
  let held = 0
  for (const event of log) {
    held += Number(event.is === 'started') - Number(Boolean(frees(event)))
    expect(held).toBeLessThanOrEqual(concurrency)
  }
}

const check = (arbitrary, predicate) =>
  fc.assert(fc.asyncProperty(fc.scheduler(), arbitrary, predicate), { numRuns: 500 })

test.each([
  ['traverse', ['err', 'threw', 'aborted'], R.all],
  ['validateEach', ['threw', 'aborted'], R.validate],
])('%s holds in every order', (name, stops, join) =>
  check(plans, async (scheduler, plan) => {
    const { log, before, outcome } = await play(scheduler, plan, ({ source, work, options }) =>
      AR[name](work, options)(source),
    )
    expectAtMost(log, plan.concurrency, ({ isWork }) => isWork)
    expectNoStartAfter(log, stops)
    const stop = before.find(({ is }) => stops.includes(is))
    const expected = {
      err: { value: R.err(stop?.index) },
      threw: { reason: `thrown ${stop?.index}` },
      aborted: { reason: 'reason' },
    }
    expect(outcome).toStrictEqual(stop ? expected[stop.is] : { value: join(plan.fates.map(resultOf)) })
    // It settles at the stop, and waits for no other work.
    if (stop) expect(before.slice(before.indexOf(stop) + 1).filter(({ isWork }) => isWork)).toEqual([])
  }),
)

test('stream holds in every order', () =>
  check(plans, async (scheduler, plan) => {
    const read = []
    const { log, before, outcome } = await play(
      scheduler,
      plan,
      async ({ source, work, options, log, later }) => {
        for await (const result of AR.stream(work, options)(source)) {
          expect(options.signal.aborted).toBe(false)
          read.push(result)
          await later('read')
          log.push({ is: 'read' })
          if (read.length === plan.leavesAfter) return void log.push({ is: 'left' })
        }
      },
    )
    expectAtMost(log, plan.concurrency, ({ is }) => is === 'read')
    expectNoStartAfter(log, ['threw', 'aborted', 'left'])
    const throwsAt = [...plan.fates, plan.sourceThrows ? 'throw' : 'ok'].findIndex(isThrow)
    const results = plan.fates.slice(0, throwsAt < 0 ? undefined : throwsAt).map(resultOf)
    const cut = before.findLast(({ is }) => is === 'aborted' || is === 'left')
    expect(read).toStrictEqual(cut ? results.slice(0, read.length) : results)
    if (cut) expect(outcome).toStrictEqual(cut.is === 'left' ? { value: undefined } : { reason: 'reason' })
    else expect(outcome).toStrictEqual(throwsAt < 0 ? { value: undefined } : { reason: `thrown ${throwsAt}` })
  }))

const withOptions = (more) =>
  fc.tuple(plans, fc.record(more)).map(([plan, drawn]) => ({ ...plan, more: drawn }))
const count = (log, test) => log.filter(test).length

/** Unless the caller aborted, all work had ended when the outcome came, and before the source was closed. */
function expectDrained({ log, before }) {
  if (before.some(({ is }) => is === 'aborted')) return
  const closedAt = log.findIndex(({ is }) => is === 'closed')
  for (const events of [before, closedAt < 0 ? log : log.slice(0, closedAt)])
    expect(count(events, ({ isWork }) => isWork)).toBe(count(log, ({ is }) => is === 'started'))
}

test('traverse with drain holds in every order', () =>
  check(withOptions({ drain: fc.constant(true) }), async (scheduler, plan) => {
    const played = await play(scheduler, plan, ({ source, work, options }) =>
      AR.traverse(work, options)(source),
    )
    expectNoStartAfter(played.log, ['err', 'threw', 'aborted'])
    expectDrained(played)
    const stop =
      played.before.find(({ is }) => is === 'aborted') ?? played.before.find(({ is }) => /err|threw/.test(is))
    const expected = {
      err: { value: R.err(stop?.index) },
      threw: { reason: `thrown ${stop?.index}` },
      aborted: { reason: 'reason' },
    }
    expect(played.outcome).toStrictEqual(
      stop ? expected[stop.is] : { value: R.all(plan.fates.map(resultOf)) },
    )
  }))

test('chained streams hold in every order, ordered or not, drained or not', () =>
  check(
    fc.tuple(withOptions({ ordered: fc.boolean(), drain: fc.boolean() }), fc.nat(2)),
    async (scheduler, [plan, stages]) => {
      const read = []
      const passing = new Set()
      let outlived
      const played = await play(scheduler, plan, async ({ source, work, options, log, later }) => {
        const pass = (result, _index, signal) => (
          passing.add(signal),
          later('pass').then(() => (passing.delete(signal), result))
        )
        let results = AR.stream(work, options)(source)
        for (let stage = 0; stage < stages; stage++)
          results = AR.stream(pass, { ...options, ordered: true })(results)
        try {
          for await (const result of results) {
            await later('read')
            if (read.push(result) === plan.leavesAfter) return void log.push({ is: 'left' })
          }
        } finally {
          outlived = [...passing].filter(({ aborted }) => !aborted)
        }
      })
      const { log, before, outcome } = played
      expect(outlived).toEqual([])
      if (plan.more.drain) expectDrained(played)
      // While a later stage drains, the first has yet to be closed.
      expectNoStartAfter(log, ['threw', 'aborted', ...(plan.more.drain && stages > 0 ? [] : ['left'])])
      const ended = log.filter(({ isWork }) => isWork)
      const inTurn = plan.more.ordered ? ended.toSorted((a, b) => a.index - b.index) : ended
      const throwsAt = inTurn.findIndex(({ is }) => is === 'threw')
      const results = inTurn
        .slice(0, throwsAt < 0 ? undefined : throwsAt)
        .map(({ is, index }) => resultOf(is, index))
      const cut = before.findLast(({ is }) => is === 'aborted' || is === 'left')
      expect(read).toStrictEqual(cut ? results.slice(0, read.length) : results)
      const thrown = inTurn[throwsAt] ?? log.find(({ is }) => is === 'threw')
      if (!cut)
        expect(outcome).toStrictEqual(thrown ? { reason: `thrown ${thrown.index}` } : { value: undefined })
    },
  ))

test.each([
  ['all', 'err'],
  ['firstOk', 'ok'],
  ['validate', undefined],
])('%s settles on the first deciding outcome in every order', (name, decisive) =>
  check(
    fc.record({ fates, sourceThrows: plans.map((plan) => plan.sourceThrows) }),
    async (scheduler, plan) => {
      let expected
      function* running() {
        for (const [index, fate] of plan.fates.entries())
          yield scheduler.schedule(Promise.resolve(), `work ${index}`).then(() => {
            if (isThrow(fate)) throw (expected ??= { reason: index }).reason
            if (fate.split(' ')[0] === decisive) expected ??= { value: resultOf(fate, index) }
            return resultOf(fate, index)
          })
        if (plan.sourceThrows) throw (expected = { reason: 'source' }).reason
      }
      const outcome = track(AR[name](running()))
      for (await drain(); scheduler.count() > 0; await drain()) {
        expect(outcome).toStrictEqual(expected ?? {})
        await scheduler.waitNext(1)
      }
      expect(outcome).toStrictEqual(expected ?? { value: R[name](plan.fates.map(resultOf)) })
    },
  ),
)
