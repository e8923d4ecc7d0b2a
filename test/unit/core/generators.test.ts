import * as AR from 'upshot/async-result'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { describe, expect, test } from 'vitest'
import { payloads } from '../../support/cases.js'

const resource = (log, name) => ({ [Symbol.dispose]: () => log.push(name) })

/** Runs a sync body as an async one, with the same steps. */
const asAsync = (body) =>
  async function* (...args) {
    return [yield* body.apply(this, args)]
  }
const unwrap = AR.chain(([value]) => R.ok(value))

describe.each([
  ['Result', R, R.ok, R.err('first'), R.err('second')],
  ['Option', O, O.some, { _tag: 'None' }, { _tag: 'None' }],
  ['Either', E, E.right, E.left('first'), E.left('second')],
  ['These', T, T.right, T.fail('first'), T.fail('second')],
  [
    'AsyncResult',
    {
      step: R.step,
      gen: (body) => unwrap(AR.gen(asAsync(body))),
      genFn: (body) =>
        function (...args) {
          return unwrap(AR.genFn(asAsync(body)).apply(this, args))
        },
    },
    R.ok,
    R.err('first'),
    R.err('second'),
  ],
])('the generators of %s', (_name, { gen, genFn, step }, pass, failure, laterFailure) => {
  test('pass any payload through, and wrap what the body returns', async () => {
    for (const payload of [...payloads, Promise.resolve(1)]) {
      const outcome = await gen(function* () {
        return [yield* step(pass(payload))]
      })
      expect(outcome).toStrictEqual(pass([payload]))
    }
  })

  test('genFn runs afresh at each call, with its arguments and this', async () => {
    const owner = {
      base: 10,
      add: genFn(function* (first, second) {
        return this.base + (yield* step(first)) + second
      }),
    }
    expect(await owner.add(failure, 2)).toBe(failure)
    expect(await owner.add(pass(1), 2)).toStrictEqual(pass(13))
  })

  test('stop at the first failure, which no catch sees, and clean up once from the inside out', async () => {
    const log = []
    const outcome = await gen(function* () {
      try {
        using _outer = resource(log, 'using')
        try {
          yield* step(failure)
          log.push('went on')
        } catch {
          log.push('caught')
        } finally {
          log.push('inner')
        }
      } finally {
        log.push('outer')
      }
    })
    expect(outcome).toBe(failure)
    expect(log).toEqual(['inner', 'using', 'outer'])
  })

  test('keep the first failure if a step in cleanup fails, and finish the outer cleanup', async () => {
    const log = []
    function* helper() {
      try {
        yield* step(failure)
      } finally {
        log.push(yield* step(pass('good step')))
        yield* step(laterFailure)
        log.push('after the failed step')
      }
    }
    const outcome = await gen(function* () {
      try {
        try {
          yield* helper()
          log.push('went on')
        } finally {
          yield* step(laterFailure)
        }
      } finally {
        log.push('outer')
        return 'a value'
      }
    })
    expect(outcome).toBe(failure)
    expect(log).toEqual(['good step', 'outer'])
  })

  test('fail if only a step in cleanup does', async () => {
    const outcome = await gen(function* () {
      try {
        return 1
      } finally {
        yield* step(laterFailure)
      }
    })
    expect(outcome).toBe(laterFailure)
  })

  test('let a throw from the body or its cleanup through', async () => {
    const thrown = { thrown: true }
    const inBody = function* () {
      throw thrown
    }
    const inCleanup = function* () {
      try {
        yield* step(failure)
      } finally {
        throw thrown
      }
    }
    for (const body of [inBody, inCleanup]) await expect(async () => gen(body)).rejects.toBe(thrown)
  })

  test('refuse a yield with no star, after cleanup', async () => {
    const log = []
    const body = function* () {
      using _held = resource(log, 'closed')
      yield step(pass(1))
    }
    await expect(async () => gen(body)).rejects.toStrictEqual(new TypeError('Expected yield*'))
    expect(log).toEqual(['closed'])
    await expect(async () =>
      gen(function* () {
        yield
      }),
    ).rejects.toStrictEqual(new TypeError('Expected yield*'))
  })

  test('take one step many times, a million in all', async () => {
    const one = step(pass(1))
    const outcome = await gen(function* () {
      let sum = 0
      while (sum < 1_000_000) sum += yield* one
      return sum
    })
    expect(outcome).toStrictEqual(pass(1_000_000))
  })
})

test.each([R, O, E, T])('a sync generator refuses an async body', ({ gen }) => {
  expect(() => gen(async function* () {})).toThrow(TypeError)
})

describe('These', () => {
  test('gathers warnings in order, with the value or the failure', () => {
    const run = T.genFn(function* (last) {
      const first = yield* T.step(T.both(['a', ['b']], 1))
      return first + (yield* T.step(T.right(2))) + (yield* T.step(last))
    })
    expect(run(T.warn('c', 3))).toStrictEqual(T.both(['a', ['b'], 'c'], 6))
    expect(run(T.left(['c', ['d']]))).toStrictEqual(T.left(['a', ['b'], 'c', ['d']]))
  })

  test('an empty list of warnings still makes a Both, as in chain', () => {
    expect(
      T.gen(function* () {
        return yield* T.step(T.both([], 1))
      }),
    ).toStrictEqual(T.both([], 1))
  })

  test('a warning in the cleanup of a helper is kept, and does not resume the body', () => {
    const log = []
    const nested = T.genFn(function* () {
      return yield* T.step(T.warn('nested', 1))
    })
    function* helper() {
      try {
        yield* T.step(T.fail('failed'))
      } finally {
        log.push(nested(), yield* T.step(T.warn('late', 'value')))
      }
    }
    const outcome = T.gen(function* () {
      yield* helper()
      log.push('went on')
    })
    expect(outcome).toStrictEqual(T.left(['failed', 'late']))
    expect(log).toStrictEqual([T.both(['nested'], 1), 'value'])
  })

  test('refuses a warning that is not an array', () => {
    const body = function* () {
      yield* T.step(T.both('text', 1))
    }
    expect(() => T.gen(body)).toThrow('a left must be an array')
  })

  test('gathers a million warnings', () => {
    const outcome = T.gen(function* () {
      for (let index = 0; index < 1_000_000; index++) yield* T.step(T.warn(index, index))
    })
    expect(outcome.left.length).toBe(1_000_000)
  })
})

describe('AsyncResult', () => {
  test('waits for await using and async cleanup before it resolves', async () => {
    const log = []
    const pause = () => new Promise((resolve) => setTimeout(resolve))
    const outcome = await AR.gen(async function* () {
      await using _held = { [Symbol.asyncDispose]: () => pause().then(() => log.push('disposed')) }
      try {
        yield* R.step(await Promise.resolve(R.err('no')))
      } finally {
        await pause()
        log.push(yield* R.step(R.ok('finally')))
      }
    })
    expect([outcome, log]).toStrictEqual([R.err('no'), ['finally', 'disposed']])
  })

  test('does not await a payload that is a promise', async () => {
    const stuck = new Promise(() => {})
    const outcome = await AR.gen(async function* () {
      return (yield* R.step(R.ok(stuck))) === stuck
    })
    expect(outcome).toStrictEqual(R.ok(true))
  })

  test('rejects if the parameters of the body throw', async () => {
    await expect(
      AR.genFn(async function* ({ id }) {
        return id
      })(null),
    ).rejects.toThrow(TypeError)
  })
})

test('only the step of a promise looks async, since a generator that esbuild has lowered would take any for that', () => {
  const outcomes = [R.ok(1), R.err(Promise.resolve()), R.ok(Promise.resolve())]
  expect(outcomes.map((outcome) => typeof R.step(outcome)[Symbol.asyncIterator])).toEqual([
    'undefined',
    'undefined',
    'function',
  ])
})
