// Uses every runtime entry once, with nothing but the language and the web platform. It prints `ok` or throws.
import * as fc from 'fast-check'
import { before, flow, pipe } from 'upshot'
import * as Arb from 'upshot/arbitrary'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as Brand from 'upshot/brand'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import { plugin } from 'upshot/eslint'
import * as Laws from 'upshot/laws'
import * as Lazy from 'upshot/lazy'
import { matchers } from 'upshot/matchers'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as Tagged from 'upshot/tagged'
import * as T from 'upshot/these'
import * as Tree from 'upshot/tree'

function check(actual, expected) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)]
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}`)
}

const log = []
const note = (entry) => log.push(entry)

check(pipe(R.ok(1), flow(R.map(before(note)(String)), R.getOrNull)), '1')
check(O.all([O.some(1), O.fromNullable(null)]), O.none)
check(E.validate([E.left('a'), E.right(1), E.left('b')]), E.left(['a', 'b']))
check(T.all([T.warn('a', 1), T.right(2)]), T.both(['a'], [1, 2]))
check(Brand.refined(Number.isInteger, () => 'no')(0.5), R.err('no'))
check(pipe(Tree.leaf(1), Tree.addChild(2), Tree.draw()), '1\n└─ 2')

const stopped = R.gen(function* () {
  try {
    yield* R.step(R.err(Tagged.error('Gone', 'No such user', { id: 7 })))
  } finally {
    note('cleaned')
  }
})
const outcome = C.result(C.unit, C.error)
check(
  pipe(stopped, C.stringify(outcome), R.getOrThrow),
  JSON.stringify(R.err({ name: 'Gone', message: 'No such user', _tag: 'Gone', id: 7 })),
)
check(pipe(stopped.error, Tagged.match({ Gone: ({ id }) => id })), 7)

check(C.parse(C.string)(Uint8Array.of(0xfe, 0xff, 0, 34, 0, 0xe9, 0, 34)), R.ok('é'))
check(
  C.parse(C.string)(Uint8Array.of(34, 0xe9, 34)).error.message,
  'the bytes are not valid UTF-8: save them as UTF-8',
)
check(C.parse(C.unknown)('{').error.message.startsWith('broken JSON'), true)
const lists = C.untaggedEither(C.array(C.suspend(() => lists)), C.unit)
const deepest = '['.repeat(512) + ']'.repeat(512)
check(pipe(deepest, C.parse(lists), R.chain(C.stringify(lists))), R.ok(deepest))

const resource = Lazy.closeable(() => 'released', note)
check(
  [Lazy.get(resource), Lazy.get(Lazy.weak(() => [1])), Lazy.get(Lazy.refreshing(() => 2, 5))],
  ['released', [1], 2],
)
resource[Symbol.dispose]()

const stuck = (signal) => new Promise(() => signal.addEventListener('abort', () => note('aborted')))
const late = pipe(
  stuck,
  AR.timeout(5, () => 'late'),
  AR.retry({ attempts: 2, delay: 1 }),
)
check(await late(), R.err('late'))
const double = AR.genFn(async function* (n) {
  return 2 * (yield* R.step(await AR.tryCatch(async () => n)))
})
check(await pipe([1, 2, 3], AR.traverse(double, { concurrency: 2 })), R.ok([2, 4, 6]))
check(await AT.traverse(async (n) => T.warn('slow', n))([1]), T.both(['slow'], [1]))
check(await pipe([1, 2, 3], S.map(double), S.divert({ Err: note }), S.batch(2), S.toArray), [[2, 4], [6]])
for await (const result of AR.stream(double)([4])) note(result.value)
check(log, [1, 'cleaned', 'released', 'aborted', 'aborted', 8])

for (const { property } of Laws.functor({ map: O.map, arbitrary: Arb.option(fc.integer()) }))
  await fc.assert(property, { seed: 1, numRuns: 10 })
check(matchers.toBeOk.call({ utils: {} }, O.none).pass, false)
check(Object.keys(plugin.rules), [
  'must-use',
  'no-nested-result',
  'no-promise-in-sync',
  'no-committed-failure',
])

console.log('ok')
