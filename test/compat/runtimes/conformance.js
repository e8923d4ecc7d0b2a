// What must hold wherever users compile and run upshot. `run` gives the names of the checks that fail, with what each got.
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as C from 'upshot/codec'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import * as T from 'upshot/these'

const pause = () => new Promise((resolve) => setTimeout(resolve, 1))
const failure = R.err('no')
const nameOf = (promise) =>
  promise.then(
    () => 'resolved',
    (reason) => reason.name,
  )
const stuck = (log) => (signal) =>
  new Promise(() => signal.addEventListener('abort', () => log.push('aborted')))

/** Each gets a log, and gives what it got and what it should have. */
const checks = {
  'sync steps': () => [
    [
      R.block(function* () {
        return R.ok((yield* R.step(R.ok(1))) + 1)
      }),
      O.block(function* () {
        return O.some(yield* O.step(O.none))
      }),
      T.block(function* () {
        return T.warn('b', yield* T.step(T.warn('a', 1)))
      }),
    ],
    [R.ok(2), O.none, T.both(['a', 'b'], 1)],
  ],
  'sync cleanup'(log) {
    function* helper() {
      try {
        yield* R.step(failure)
      } catch {
        log.push('caught')
      } finally {
        log.push(yield* R.step(R.ok('inner')))
      }
    }
    const outcome = R.block(function* () {
      try {
        yield* helper()
        return R.ok(log.push('went on'))
      } finally {
        log.push('outer')
      }
    })
    return [
      [outcome, log],
      [failure, ['inner', 'outer']],
    ]
  },
  'a promise in a sync step'() {
    const held = pause()
    return [
      R.block(function* () {
        return R.ok((yield* R.step(R.ok(held))) === held)
      }),
      R.ok(true),
    ]
  },
  async 'async steps'() {
    const add = AR.fn(async function* (first) {
      return AR.ok((yield* R.step(await first)) + 1)
    })
    const warned = AT.block(async function* () {
      return T.warn('b', yield* T.step(T.warn('a', 1)))
    })
    return [
      [await add(AR.ok(1)), await add(failure), await warned],
      [R.ok(2), failure, T.both(['a', 'b'], 1)],
    ]
  },
  async 'an await in cleanup'(log) {
    const outcome = await AR.block(async function* () {
      try {
        return R.ok(yield* R.step(failure))
      } finally {
        await pause()
        log.push('cleaned')
      }
    })
    return [
      [outcome, log],
      [failure, ['cleaned']],
    ]
  },
  async 'a failure in an async helper'(log) {
    async function* helper() {
      try {
        yield* R.step(failure)
      } finally {
        await pause()
      }
    }
    const outcome = await AR.block(async function* () {
      yield* helper()
      return R.ok(log.push('went on'))
    })
    return [
      [outcome, log],
      [failure, []],
    ]
  },
  async 'an async generator as a source'() {
    async function* source() {
      yield 1
      yield 2
    }
    return [
      [await AR.traverse(AR.ok)(source()), await nameOf(AR.all(source()))],
      [R.ok([1, 2]), 'TypeError'],
    ]
  },
  async 'closing chained streams'(log) {
    function* source() {
      try {
        yield* [1, 2, 3]
      } finally {
        log.push('closed')
      }
    }
    const stage = AR.stream((item, index, signal) => (index ? stuck(log)(signal) : AR.ok(item)), {
      concurrency: 2,
    })
    for await (const result of pipe(source(), stage, stage)) if (log.push(result._tag)) break
    return [log, ['Ok', 'aborted', 'aborted', 'closed']]
  },
  async 'timeout and retry'(log) {
    const outcome = await pipe(
      stuck(log),
      AR.timeout(1, () => 'late'),
      AR.retry({ attempts: 2, delay: 1 }),
    )()
    return [
      [outcome, log],
      [R.err('late'), ['aborted', 'aborted']],
    ]
  },
  async 'an abort'(log) {
    const caller = new AbortController()
    const { signal } = caller
    const names = [
      AR.retry({ attempts: 9, delay: 60_000 })(() => R.err(log.push('tried')))(signal),
      AR.traverse((_item, _index, own) => stuck(log)(own), { signal })([1, 2]),
    ].map(nameOf)
    await pause()
    caller.abort()
    names.push(nameOf(AR.timeout(1, String)(stuck(log))(signal)))
    return [
      [await Promise.all(names), log],
      [Array(3).fill('AbortError'), ['tried', 'aborted']],
    ]
  },
  codecs() {
    const Reply = C.array(C.struct({ id: C.integer, outcome: C.serdeResult(C.nullable(C.string), C.error) }))
    const text = '[{"id":1,"outcome":{"Ok":null}},{"id":2,"outcome":{"Err":{"name":"Error","message":"é"}}}]'
    return [
      [
        pipe(text, C.parse(Reply), R.chain(C.stringify(Reply))),
        C.parse(Reply)('[{').error.message.slice(0, 11),
      ],
      [R.ok(text), 'broken JSON'],
    ]
  },
  bytes: () => [
    pipe(
      Uint8Array.of(34, 0xc3, 0xa9, 34),
      C.parse(C.string),
      R.getOrElse(({ message }) => message),
    ),
    typeof TextDecoder === 'function'
      ? 'é'
      : 'this platform has no TextDecoder to read bytes with: add a polyfill, or give text',
  ],
  causes: () => [
    Tagged.show(Tagged.error('Save', 'failed', { cause: new Error('reset') })),
    'Save: failed\ncaused by Error: reset',
  ],
}

export async function run() {
  const failed = {}
  for (const [name, check] of Object.entries(checks)) {
    const [got, wanted] = await Promise.resolve([])
      .then(check)
      .catch((thrown) => [String(thrown)])
    if (JSON.stringify(got) !== JSON.stringify(wanted)) failed[name] = got
  }
  return JSON.stringify(failed)
}
