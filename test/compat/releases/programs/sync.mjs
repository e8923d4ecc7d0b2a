// Everyday synchronous programs: pipes, generators, joins, lazy values and codecs.
import { z } from 'zod'

export const programs = {
  'a pipe that parses and checks': ({ flow, R }) =>
    ['8', '-1', 'x'].map(
      flow(
        (text) => R.tryCatch(() => BigInt(text)),
        R.mapErr(() => 'not a number'),
        R.filterOrElse(
          (n) => n > 0n,
          () => 'not positive',
        ),
        R.match({ Ok: Number, Err: (why) => why }),
      ),
    ),
  'outcomes survive JSON and structuredClone': ({ R, O, T }) => {
    const outcomes = [R.ok(), R.ok(null), R.err('no'), O.none, T.both('a', 1)]
    return [JSON.stringify(outcomes), structuredClone(outcomes), R.isOk(JSON.parse(JSON.stringify(R.ok())))]
  },
  'only the shared constants are frozen': ({ R, O, Tree }) =>
    [O.none, Tree.empty, O.some(1), R.ok(1)].map(Object.isFrozen),
  'a record of results': ({ R }) => [R.all({ a: R.ok(1) }), R.validate({ a: R.err('x'), b: R.err('y') })],
  'a generator stops at the first Err and runs its finally': ({ R }) => {
    const log = []
    const result = R.gen(function* () {
      try {
        log.push(yield* R.step(R.ok(1)))
        log.push(yield* R.step(R.err('no')))
      } finally {
        log.push('closed')
      }
    })
    return [result, log]
  },
  'a generator gathers warnings': ({ T, R }) =>
    T.block(function* () {
      const first = yield* T.step(T.warn('old', 1))
      return T.warn('slow', first + (yield* T.step(R.ok(2))))
    }),
  'traverse stops reading at the first Err': ({ R }) => {
    const read = []
    return [R.traverse((n) => (read.push(n) < 2 ? R.ok(n) : R.err(n)))([1, 2, 3]), read]
  },
  'comparing and sorting outcomes': ({ R, O }) => {
    const subtract = (a, b) => a - b
    return [
      [R.ok(2), R.err(3), R.ok(1)].sort(R.compare(subtract, subtract)),
      [O.some(2), O.none, O.some(1)].sort(O.compare(subtract)),
      R.equals()(R.ok(NaN), R.ok(NaN)),
    ]
  },
  'a join on repeated keys': ({ T }) =>
    T.mergeJoin(['a', 'c'], (a, b) => a.localeCompare(b))(['a', 'a', 'b']),
  'a join that subtracts bigints': ({ T }) => T.mergeJoin([2n, 3n], (a, b) => a - b)([1n, 2n]),
  'a join that subtracts dates': ({ T }) => T.mergeJoin([new Date(1)], (a, b) => a - b)([new Date(0)]),

  'Array.from(loaders, Lazy.promise)': ({ Lazy }) =>
    Array.from([async () => 1, async () => 2], Lazy.promise).map(Lazy.get),
  'a lazy promise loads again after a rejection': async ({ Lazy }) => {
    let loads = 0
    const lazy = Lazy.promise(async () => (++loads === 1 ? Promise.reject(new Error('down')) : loads))
    return [await Lazy.get(lazy).catch(String), await Lazy.get(lazy), await Lazy.get(lazy)]
  },
  'a lazy promise with a test': async ({ Lazy, R }) => {
    let loads = 0
    const lazy = Lazy.promise(async () => (++loads === 1 ? R.err('down') : R.ok(loads)), R.isOk)
    return [await Lazy.get(lazy), await Lazy.get(lazy), await Lazy.get(lazy)]
  },
  'a lazy value expires': ({ Lazy }) => {
    let now = 0
    const clock = () => now
    const lazy = Lazy.refreshing(clock, 10, clock)
    return [0, 9, 10, 15].map((time) => ((now = time), Lazy.get(lazy)))
  },
  'a lazy value that expires while it loads': ({ Lazy }) => {
    let [now, loads] = [0, 0]
    const load = () => new Promise(() => loads++)
    const lazy = Lazy.refreshing(load, 10, () => now)
    for (now of [0, 20]) void Lazy.get(lazy)
    return loads
  },
  'a lazy value that is valid while a test passes': ({ Lazy }) => {
    let loads = 0
    const lazy = Lazy.validWhile(
      () => ++loads,
      (n) => n > 1,
    )
    return [Lazy.get(lazy), Lazy.get(lazy), Lazy.get(lazy)]
  },

  'a codec reads and writes an order': ({ C, R }) => {
    const Order = C.struct({
      id: C.integer,
      note: C.optionalField(z.string()),
      payment: C.jacksonResult(C.number, C.string),
      lines: C.array(C.nullable(C.serdeEither(C.string, C.boolean))),
    })
    const text = '{"id":1,"extra":0,"payment":{"success":1.5},"lines":[null,{"Left":"a"}]}'
    const read = C.parse(Order)(new TextEncoder().encode(text))
    return [read, R.chain(C.stringify(Order))(read), R.chain(C.encode(Order))(read)]
  },
  'a recursive codec': ({ C }) => {
    const Post = C.struct({ replies: C.array(C.suspend(() => Post)) })
    return ['{"replies":[{"replies":[]}]}', '{"replies":[{"replies":[7]}]}'].map(C.parse(Post))
  },
  'a codec as a Standard Schema': ({ C, R }) => [[1], ['a']].map(R.fromSchema(C.array(C.number))),
}
