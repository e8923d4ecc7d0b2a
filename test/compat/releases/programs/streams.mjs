// Programs that read streams. Most of them also report what was read from the source, and whether it closed.
import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { ReadableStream } from 'node:stream/web'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { thrownBy } from '../observe.mjs'

/** Passes `consume` an async generator of 1 to 5, and returns its outcome with a log of that generator. */
async function reading(consume) {
  const log = []
  async function* numbers() {
    try {
      for (let n = 1; n <= 5; n++) yield (log.push(n), n)
    } finally {
      log.push('closed')
    }
  }
  const outcome = await consume(numbers())
  await nextTurn()
  return [outcome, log]
}

async function collect(source) {
  const items = []
  for await (const item of source) items.push(item)
  return items
}

async function* failing() {
  yield* [1, 2, 3]
  throw new Error('Connection lost')
}

/** An endless source that is not a generator, like a driver's cursor. It logs each call of its methods. */
function cursor(name, log) {
  const iterator = {
    next: () => (log.push(`${name}.next`), nextTurn({ done: false, value: 1 })),
    return: async () => (log.push(`${name}.return`), { done: true }),
  }
  return { [Symbol.asyncIterator]: () => (log.push(`${name}.open`), iterator) }
}

const failAtTwo = (R) => (n) => (n === 2 ? R.err(n) : R.ok(n))
const subtract = (a, b) => a - b

export const programs = {
  'an import': async ({ pipe, R, T, AR, AT, S }) => {
    const aside = []
    const check = async (n) => (n === 2 ? T.fail('bad') : n === 3 ? T.warn('odd', n) : T.right(n))
    const setAside = (...args) => void aside.push(args)
    const loaded = await reading((rows) =>
      pipe(
        rows,
        AT.stream(check, { concurrency: 2 }),
        S.divert({ Left: setAside, Both: setAside }),
        S.batch(3),
        AR.reduce([], (batches, batch) => R.ok([...batches, batch])),
      ),
    )
    return [loaded, aside]
  },
  'take reads no more than it needs': ({ pipe, S }) => reading((rows) => pipe(rows, S.take(2), S.toArray)),
  'nothing is read before the first read': ({ S }) => reading((rows) => void S.map(String)(rows)),
  'a break closes the source': ({ pipe, S }) =>
    reading(async (rows) => {
      for await (const text of pipe(rows, S.map(String), S.filter(Boolean))) return text
    }),
  'a break closes the source of AR.stream': ({ R, AR }) =>
    reading(async (rows) => {
      for await (const result of AR.stream(R.ok, { concurrency: 1 })(rows)) return result
    }),
  'an Err ends reduce': ({ R, AR }) => reading(AR.reduce(0, (_sum, n) => failAtTwo(R)(n))),
  'an Err ends traverse': ({ R, AR }) => reading(AR.traverse(failAtTwo(R), { concurrency: 1 })),
  'an Err does not end AR.stream': ({ R, AR }) => reading((rows) => collect(AR.stream(failAtTwo(R))(rows))),
  'a throw in a callback closes the source': ({ S }) =>
    reading((rows) => thrownBy(() => S.tap(() => Promise.reject(new Error('boom')))(rows))),
  'batch sends what it has before the source throws': async ({ pipe, S }) => {
    const sent = []
    const send = (batch) => sent.push(batch)
    return [await thrownBy(() => pipe(failing(), S.batch(2), S.tap(send))), sent]
  },
  'batch sends a partial batch when its time is up': ({ pipe, S }) => {
    async function* stalled() {
      yield* [1, 2]
      await new Promise(() => {})
    }
    return pipe(stalled(), S.batch(10, { withinMs: 50 }), S.take(1), S.toArray)
  },
  'results in the order in which they finish': async ({ R, AR }) => {
    const work = async (turns) => {
      for (let turn = 0; turn < turns; turn++) await nextTurn()
      return R.ok(turns)
    }
    return collect(AR.stream(work, { concurrency: 3, ordered: false })([9, 1, 5]))
  },
  'a stream is read only once': async ({ S }) => {
    const stream = S.map(String)([1, 2])
    return [await collect(stream), await collect(stream)]
  },
  'several reads at once': ({ S }) => {
    const stream = S.map((n) => nextTurn(n))([1, 2])
    return Promise.all([stream.next(), stream.next(), stream.next()])
  },
  'a join of two async sources': ({ pipe, S, AT }) =>
    reading((rows) => pipe(rows, S.mergeJoin(Readable.from([2, 4, 6]), subtract), AT.partition)),
  'zipAll with a shorter source': ({ S }) => reading((rows) => S.toArray(S.zipAll(['a'])(rows))),
  'a cursor is closed once after take': async ({ pipe, S }) => {
    const log = []
    return [await pipe(cursor('a', log), S.map(String), S.take(2), S.toArray), await nextTurn(), log]
  },
  'a cursor that is closed during a read': async ({ S }) => {
    const log = []
    const stream = S.map(String)(cursor('a', log))
    return [await Promise.all([stream.next(), stream.return()]), await nextTurn(), await nextTurn(), log]
  },
  'a join opens nothing before its first read': async ({ S }) => {
    const log = []
    S.mergeJoin(cursor('b', log), subtract)(cursor('a', log))
    return [await nextTurn(), log]
  },
  'when a join opens its second source': async ({ S }) => {
    const log = []
    const first = S.mergeJoin(cursor('b', log), subtract)(cursor('a', log)).next()
    const atOnce = [...log]
    return [atOnce, await first]
  },
  'a join closes both sources once': async ({ pipe, S }) => {
    const log = []
    const rows = await pipe(cursor('a', log), S.zipAll(cursor('b', log)), S.take(1), S.toArray)
    return [rows, await nextTurn(), log.sort()]
  },
  'a join closes one source when the other throws': ({ S }) =>
    reading((rows) => thrownBy(() => S.zipAll(rows)(failing()))),
  'take(0) reads nothing': ({ S }) => reading((rows) => S.toArray(S.take(0)(rows))),
  'a signal that has already aborted': ({ R, AR }) => {
    const controller = new AbortController()
    controller.abort(new Error('Stopped'))
    return reading((rows) => thrownBy(() => AR.traverse(R.ok, { signal: controller.signal })(rows)))
  },
  'a callback that throws after its stream is closed': async ({ R, AR, S }) => {
    let fail
    const stream = S.tap(() => new Promise((_resolve, reject) => (fail = reject)))([1])
    const folded = thrownBy(() => AR.reduce(0, R.ok)(stream))
    await nextTurn()
    const closed = stream.return().catch(String)
    await nextTurn()
    fail(new Error('boom'))
    await closed
    return folded
  },
  'a record that has a key named getReader': ({ R, AR }) =>
    thrownBy(() => AR.traverse(R.ok)({ getReader: String })),
  'a web stream that fails': async ({ R, AR }) => {
    const source = new ReadableStream({ pull: (queue) => queue.error(new Error('Connection lost')) })
    return [await thrownBy(() => AR.traverse(R.ok)(source)), await nextTurn(), source.locked]
  },
  'flatten opens one source at a time': async ({ pipe, S }) => {
    const log = []
    const open = (name) => (log.push(`open ${name}`), [`${name}1`, `${name}2`])
    await pipe(
      ['a', 'b'],
      S.map(open),
      S.flatten,
      S.tap((line) => log.push(line)),
      S.toArray,
    )
    return log
  },
  'an array of promises as a source': ({ S }) => S.map((item) => typeof item)([nextTurn(1), 2]),
  'lines from readline': ({ R, AR }) =>
    AR.traverse(R.ok)(createInterface({ input: Readable.from(['a\nb', '\nc']) })),
  'a Node stream is destroyed after an Err': async ({ R, AR }) => {
    const source = Readable.from([1, 2, 3])
    return [await AR.traverse(failAtTwo(R), { concurrency: 1 })(source), await nextTurn(), source.destroyed]
  },
  'a web stream is cancelled after an Err': async ({ R, AR }) => {
    const log = []
    const source = new ReadableStream({ pull: (queue) => queue.enqueue(2), cancel: () => log.push('cancel') })
    return [await AR.traverse(failAtTwo(R), { concurrency: 1 })(source), await nextTurn(), log, source.locked]
  },
  'a stream as the input of a Node stream': ({ S }) => Readable.from(S.batch(2)([1, 2, 3])).toArray(),
}
