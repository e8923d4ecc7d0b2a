// Everyday asynchronous programs: generators, concurrency, retries, timeouts and transactions.
import { setImmediate as nextTurn } from 'node:timers/promises'

/** Like a database driver: it commits unless `work` throws, and tries once more after a conflict. */
function database() {
  const log = []
  async function transaction(work) {
    try {
      const value = await work()
      log.push('commit')
      return value
    } catch (thrown) {
      log.push('rollback')
      if (thrown.code === '40001' && log.length === 1) return transaction(work)
      throw thrown
    }
  }
  return { log, transaction }
}

async function transactWith(AR, result) {
  const { log, transaction } = database()
  return [await AR.transact((orRollBack) => transaction(() => orRollBack(result))), log]
}

const conflict = () => Object.assign(new Error('Conflict'), { code: '40001' })

export const programs = {
  'a pipe of async steps': ({ pipe, R, AR }) =>
    pipe(
      AR.tryCatch(async () => ({ id: 7 })),
      AR.bind('name', async ({ id }) => R.ok(`user ${id}`)),
      AR.chainFirst(async () => R.err({ _tag: 'Busy' })),
      AR.catchTag('Busy', async () => R.ok('later')),
    ),
  'a thenable that is not a Promise': ({ R, AR }) => AR.map(String)({ then: (resolve) => resolve(R.ok(1)) }),
  'a throw in a step rejects': ({ R, AR }) =>
    AR.map(() => Promise.reject(new Error('boom')))(R.ok(1)).catch((thrown) => thrown),
  'a generator stops at the first Err and waits for its finally': async ({ R, AR }) => {
    const log = []
    const result = await AR.gen(async function* () {
      try {
        log.push(yield* R.step(await AR.ok(1)))
        log.push(yield* R.step(await AR.err('no')))
      } finally {
        log.push(await nextTurn('closed'))
      }
    })
    return [result, log]
  },
  'a generator gathers warnings': ({ T, AT }) =>
    AT.block(async function* () {
      return T.warn('slow', yield* T.step(await nextTurn(T.warn('old', 1))))
    }),
  'traverse keeps to its concurrency': async ({ R, AR }) => {
    const log = []
    const work = async (n) => {
      log.push(`start ${n}`)
      log.push(await nextTurn(`end ${n}`))
      return R.ok(n)
    }
    return [await AR.traverse(work, { concurrency: 2 })([1, 2, 3]), log]
  },
  'traverse aborts the other work after an Err': async ({ R, AR }) => {
    const signals = []
    const work = (n, _index, signal) => (
      signals.push(signal),
      n === 1 ? nextTurn(R.err(n)) : new Promise(() => {})
    )
    const result = await AR.traverse(work, { concurrency: 2 })([1, 2, 3])
    return [result, signals.length, signals[1].aborted]
  },
  'traverse rejects with the reason of an abort': ({ R, AR }) => {
    const controller = new AbortController()
    const work = (n) => (controller.abort('stop'), nextTurn(R.ok(n)))
    return AR.traverse(work, { signal: controller.signal })([1, 2]).catch((reason) => reason)
  },
  'traverse over a record': ({ R, AR }) => AR.traverse(async (n) => R.ok(-n))({ a: 1, b: 2 }),
  'retry until an Ok': async ({ R, AR }) => {
    const delays = []
    const delay = (...args) => delays.push(args)
    const flaky = async () => (delays.length < 2 ? R.err('busy') : R.ok('done'))
    return [await AR.retry({ attempts: 5, delay })(flaky)(), delays]
  },
  'retry stops at an error that is not worth it': ({ R, AR }) => {
    const errors = [503, 401, 503]
    return AR.retry({ attempts: 5, when: (status) => status >= 500 })(async () => R.err(errors.shift()))()
  },
  'a timeout aborts its task': async ({ AR }) => {
    let signal
    const stuck = (given) => new Promise(() => (signal = given))
    return [await AR.timeout(1, () => 'too slow')(stuck)(), signal.reason.name, signal.reason.message]
  },
  'a timeout whose deadline has passed': ({ AR }) =>
    AR.timeout(-1, () => 'too slow')(() => new Promise(() => {}))(),
  'a transaction commits an Ok': ({ R, AR }) => transactWith(AR, R.ok(1)),
  'a transaction rolls back an Err': ({ R, AR }) => transactWith(AR, R.err('overdrawn')),
  "a transaction whose Err holds the driver's error as its cause": ({ R, AR }) =>
    transactWith(AR, R.err({ _tag: 'Database', cause: conflict() })),
  "a transaction whose Err holds the driver's error under another key": ({ R, AR }) =>
    transactWith(AR, R.err({ _tag: 'Database', original: conflict() })),
}
