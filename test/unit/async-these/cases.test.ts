import fc from 'fast-check'
import * as Arb from 'upshot/arbitrary'
import * as AT from 'upshot/async-these'
import * as T from 'upshot/these'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { deferred, deliveries, drain, stuck } from '../../support/async.js'

const real = process.getBuiltinModule
const these = Arb.these(fc.array(fc.nat(), { maxLength: 2 }), fc.nat())

test.each(
  Object.entries({
    map: (M, { call, input }) => M.map(call('value'))(input),
    mapLeft: (M, { call, input }) => M.mapLeft(call('left'))(input),
    chain: (M, { call, input, next }) => M.chain(call(next))(input),
    'chain with combine': (M, { call, input, next }) => M.chain(call(next), call('joined'))(input),
    match: (M, { call, input }) => M.match({ Left: call(1), Right: call(2), Both: call(3) })(input),
    traverse: (M, { call, list }) => M.traverse((item, index) => call(item)(index))(list),
    validateEach: (M, { call, list }) => M.validateEach((item, index) => call(item)(index))({ ...list }),
  }),
)('%s agrees with its sync twin', (_name, program) =>
  fc.assert(
    fc.asyncProperty(
      these,
      these,
      fc.array(these),
      fc.constantFrom(...Object.values(deliveries)),
      async (given, next, list, delivery) => {
        const observe = async (M, deliver) => {
          const calls = []
          const call =
            (output) =>
            (...args) => (calls.push(args), deliver(output))
          return [await program(M, { call, next, list, input: deliver(given) }), calls]
        }
        expect(await observe(AT, delivery)).toStrictEqual(await observe(T, deliveries.sync))
      },
    ),
  ),
)

test('lefts are in input order, whatever the order of completion', () =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.array(these), async (scheduler, list) => {
      const outcome = AT.validateEach((item) => scheduler.schedule(Promise.resolve(item)), {
        concurrency: 3,
      })(list)
      expect(await scheduler.waitFor(outcome)).toStrictEqual(T.validate(list))
    }),
  ))

test('a Left ends traverse, with the warnings of the earlier items that have finished', async () => {
  const items = [stuck(), T.warn('earlier', 1), drain().then(() => T.fail('failed')), T.warn('later', 3)]
  expect(await AT.traverse((item) => item, { concurrency: 4 })(items)).toStrictEqual(
    T.left(['earlier', 'failed']),
  )
})

test('work or a step that gives no These is refused', async () => {
  await expect(AT.traverse(() => 7)([1])).rejects.toThrow('Expected a These. Found 7')
  await expect(AT.traverse(async () => T.both('text', 1))([1])).rejects.toThrow('a left must be an array')
  await expect(AT.chain(() => 7)(T.right(1))).rejects.toThrow('Expected a These. Found 7')
})

describe('bodies', () => {
  test('do not await a payload that is a promise', async () => {
    const held = stuck()
    const outcome = await AT.block(async function* () {
      return T.right((yield* T.step(T.warn('slow', held))) === (yield* T.step(T.right(held))))
    })
    expect(outcome).toStrictEqual(T.both(['slow'], true))
  })

  test("that are interleaved never see each other's warnings, in a helper's cleanup either", () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.array(fc.boolean(), { minLength: 2, maxLength: 4 }),
        async (scheduler, fails) => {
          async function* warn(text) {
            await scheduler.schedule(Promise.resolve())
            yield* T.step(T.warn(text, 0))
          }
          const inner = AT.fn(async function* () {
            yield* warn('inner')
            return T.right(0)
          })
          async function* helper(id) {
            try {
              yield* T.step(fails[id] ? T.fail(`${id} failed`) : T.right(0))
            } finally {
              expect(await inner()).toStrictEqual(T.both(['inner'], 0))
              yield* warn(`${id} helper`)
            }
          }
          const run = AT.fn(async function* (id) {
            try {
              yield* warn(`${id} first`)
              yield* helper(id)
              yield* warn(`${id} went on`)
              return T.right(id)
            } finally {
              yield* warn(`${id} last`)
            }
          })
          const named = (id, ...texts) => texts.map((text) => `${id} ${text}`)
          expect(await scheduler.waitFor(Promise.all(fails.map((_, id) => run(id))))).toStrictEqual(
            fails.map((failed, id) =>
              failed
                ? T.left(named(id, 'first', 'failed', 'helper', 'last'))
                : T.both(named(id, 'first', 'helper', 'went on', 'last'), id),
            ),
          )
        },
      ),
      { numRuns: 50 },
    ))

  test('of the two kinds keep their warnings apart when one runs in the cleanup of the other', async () => {
    const warning = function* () {
      return T.right(yield* T.step(T.warn('inner', 1)))
    }
    let inner
    const failing = function* (start) {
      try {
        yield* T.step(T.fail('failed'))
      } finally {
        inner = start()
      }
    }
    const later = (body) =>
      AT.block(async function* () {
        return yield* body
      })
    for (const run of [() => T.fn(failing)(() => later(warning())), () => later(failing(T.fn(warning)))])
      expect([await run(), await inner]).toStrictEqual([T.fail('failed'), T.warn('inner', 1)])
  })

  test('turn the async context off once the last cleanup has ended', async () => {
    const disable = vi.spyOn(real('node:async_hooks').AsyncLocalStorage.prototype, 'disable')
    onTestFinished(() => disable.mockRestore())
    const closing = AT.fn(async function* (gate) {
      try {
        return T.right(yield* T.step(T.fail('failed')))
      } finally {
        await gate.promise
      }
    })
    const bodies = [deferred(), deferred()].map((gate) => ({ gate, outcome: closing(gate) }))
    const counts = []
    for (const { gate, outcome } of bodies) {
      await drain()
      gate.resolve()
      await outcome
      counts.push(disable.mock.calls.length)
    }
    expect(counts).toEqual([0, 1])
  })

  test.each([
    ['with async context', process.getBuiltinModule],
    [
      'with one that cannot be disabled',
      (name) => ({
        AsyncLocalStorage: class extends real(name).AsyncLocalStorage {
          disable() {
            super.disable()
            throw new Error()
          }
        },
      }),
    ],
    ['with none', undefined],
  ])(
    'finish their own cleanup, and keep its warnings and the first failure, %s',
    async (_name, getBuiltinModule) => {
      vi.stubGlobal('process', Object.create(process, { getBuiltinModule: { value: getBuiltinModule } }))
      onTestFinished(() => void vi.unstubAllGlobals())
      const [log, gate] = [[], deferred()]
      const outcome = AT.block(async function* () {
        try {
          try {
            return T.right(yield* T.step(T.fail('failed')))
          } finally {
            yield* T.step(T.fail('failed again'))
          }
        } finally {
          log.push(yield* T.step(T.warn('late', await gate.promise)))
        }
      })
      gate.resolve('cleaned')
      expect([await outcome, log]).toStrictEqual([T.left(['failed', 'late']), ['cleaned']])
    },
  )
})
