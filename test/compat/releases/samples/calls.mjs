// How to call each export point-free. `../programs/point-free.mjs` turns these rows into programs.
//
// A row returns `{ inputs, args, use }`. Without `args`, the export is called on each input. With `args`, the
// export is called with them, and the function that it returns is called on each input. `use` turns an output
// that is opaque, such as a codec, into something to compare.
import * as fc from 'fast-check'
import { z } from 'zod'

const on = (inputs, use) => ({ inputs, use })
const step = (inputs, ...args) => ({ inputs, args })

/** Gives several exports the same row. */
const each = (names, row) => Object.fromEntries(names.split(' ').map((name) => [name, row]))

/** A callback that returns all of its arguments, so that an extra or a lost argument is seen. */
const echo = (...args) =>
  args.map((arg) => (typeof arg === 'object' && 'aborted' in Object(arg) ? 'signal' : arg))
const isOdd = (n) => n % 2 === 1
const subtract = (a, b) => a - b
const concat = (a, b) => a.concat(b)
const boom = () => {
  throw new Error('boom')
}

const [ok, err] = [(value) => ({ _tag: 'Ok', value }), (error) => ({ _tag: 'Err', error })]
const [some, none] = [(value) => ({ _tag: 'Some', value }), { _tag: 'None' }]
const [left, right] = [(left) => ({ _tag: 'Left', left }), (right) => ({ _tag: 'Right', right })]
const both = (left, right) => ({ _tag: 'Both', left, right })

const values = [1, 2, 0, '', null, undefined, [3], { id: 4 }]
const lists = [[1, 3], [1, 2, 4], []]
const results = [ok(1), err(['no']), ok(2)]
const options = [some(1), none, some(2)]
const eithers = [right(1), left(['no']), right(2)]
const theses = [both(['old'], 1), left(['no']), right(2), both(['slow'], 3)]
const failures = [{ _tag: 'Gone', id: 7 }, { _tag: 'Busy' }, { _tag: 'Gone', id: 8 }]

/** The row for `equals` and `compare`, which return a function of two values. */
const comparing = (first, second) => on([subtract, Object.is], (f) => f(first, second))

/** The verbs that the outcome types share. `of` makes a success, and `cases` has a value of each case. */
function verbs(of, cases, stepOf) {
  const [, failure] = cases
  const attempt = (n, ...rest) => (isOdd(n) ? of(echo(n, ...rest)) : failure)
  const holding = (value) => [of(value), failure, of(value)]
  const collections = [cases, [of(1), of(2)], [failure, failure], []]
  const body = (library, finish) =>
    function* (outcome = of(5), ...rest) {
      return finish([yield* stepOf(library)(outcome), rest.length])
    }
  return {
    ...each('isOk isErr isSome isNone isLeft isRight isBoth hasLeft hasRight swap merge', () => on(cases)),
    ...each('getOrNull getOrUndefined getOrThrow getErrOrThrow getLeftOrThrow toArray', () => on(cases)),
    ...each('toOption errToOption leftToOption toOptions toResult toResultStrict', () => on(cases)),
    ...each('toEither onlyLeft onlyRight onlyBoth', () => on(cases)),
    ...each('isResult isOption isEither isThese', () => on([...results, ...options, ...theses, ...values])),
    ...each('ok err some left right both fail warn', () => on(values)),
    ...each('map mapErr mapLeft mapNullable tryMap tap tapErr tapLeft tapNone', () => step(cases, echo)),
    ...each('getOrElse getLeftOrElse getOrThrowWith recover ensuring', () => step(cases, echo)),
    ...each('ensureLeft ensureRight mergeWith', () => step(cases, echo)),
    ...each('bimap toPair', () => step(cases, echo, String)),
    ...each('exists every filter', () => step(cases, isOdd)),
    ...each('contains setLeft setRight', () => step(cases, 1)),
    ...each('chain chainFirst', () => step(cases, attempt)),
    ...each('orElse orElseEither', () => step(cases, (...args) => of(args))),
    ...each('zip zipLeft zipRight zipPar zipParLeft zipParRight', () => step(cases, cases[0])),
    ...each('zipWith zipWithPar', () => step(cases, cases[0], echo)),
    ...each('all validate firstOk firstSome preferRights partition partitionSides', () => on(collections)),
    ...each('oks errs somes lefts rights', () => on(collections)),
    ...each('traverse validateEach stream', () => step(lists, attempt)),
    filterOrElse: () => step(cases, isOdd, echo),
    match: () => step(cases, each('Ok Err Some None Left Right Both', echo)),
    flatten: () => on([...cases.map(of), failure]),
    bind: () => step(holding({ id: 1 }), 'next', ({ id }) => attempt(id)),
    ap: () => step(holding(echo), cases[0]),
    reduce: () => step(lists, 0, (sum, n, index) => (isOdd(n) ? of(sum + n + index) : failure)),
    validateFields: () => on(collections.map((list) => ({ ...list }))),
    validatePaths: () => on([{ a: ok(1) }, { a: err({ why: 'no' }), b: err([{ path: ['c'] }]) }, [ok(1)]]),
    ...each('equals compare', () => comparing(of(1), of(2))),
    fromNullable: () => step(values, echo),
    fromPredicate: () => step(values, isOdd, echo),
    fromOption: () => step(options, echo),
    fromResult: () => on(results),
    fromSchema: () => step(values, z.number()),
    fromThrowable: () => step([1n, 1], JSON.stringify),
    tryCatch: () => on([boom, echo, () => 1]),
    catchTag: () => step(failures.map(err), 'Gone', ok),
    catchTags: () => step(failures.map(err), { Gone: ok }),
    catchIf: () => step(failures.map(err), ({ id }) => id === 7, ok),
    transact: () => on(cases.map((outcome) => (orRollBack) => orRollBack(outcome))),
    fn: (library) => step(cases, body(library, of)),
    genFn: (library) => step(cases, body(library, String)),
    block: (library) => on([body(library, of), body(library, of)]),
    gen: (library) => on([body(library, String), body(library, String)]),
  }
}

/** The row for `step` itself, which is seen by running each step in a generator. */
const stepping = (cases, run) => (library) =>
  on(cases, (made) =>
    run(library)(function* () {
      return yield* made
    }),
  )

/** The async modules need async generators. */
function asynchronous(rows) {
  const toAsync = (body) =>
    async function* (...args) {
      return yield* body(...args)
    }
  const takingOne = (row) => (library) => ({ ...row(library), args: row(library).args.map(toAsync) })
  const takingEach = (row) => (library) => on(row(library).inputs.map(toAsync))
  const { fn, genFn, block, gen } = rows
  return {
    ...rows,
    fn: takingOne(fn),
    genFn: takingOne(genFn),
    block: takingEach(block),
    gen: takingEach(gen),
  }
}

const later = (value) => Promise.resolve(value)
const tasks = results.map((result) => () => later(result))
const running = (row) => ({ ...row, use: (task) => task() })
const sorted = [[1, 2], [2, 3, 4], []]

const R = {
  ...verbs(ok, results, ({ R }) => R.step),
  step: stepping(results, ({ R }) => R.gen),
  transpose: () => on([...options.map(ok), err('no')]),
  transposeOption: () => on([...results.map(some), none]),
}

const O = {
  ...verbs(some, options, ({ O }) => O.step),
  step: stepping(options, ({ O }) => O.gen),
  fromNullable: () => on(values),
  fromPredicate: () => step(values, isOdd),
  first: () => on(lists),
}

const sides = (...payloads) => on([...payloads.map(left), ...payloads.map(right)])
const E = {
  ...verbs(right, eithers, ({ E }) => E.step),
  step: stepping(eithers, ({ E }) => E.gen),
  fromBoolean: () => step([true, false], echo, () => 'yes'),
  ...each('equals compare', () => comparing(left(1), left(2))),
  flattenLeft: () => on([...eithers.map(left), right(3)]),
  ...each('factorFirst factorSecond factorIterable', () => sides([1, 2])),
  ...each('factorErr factorOk', () => sides(...results)),
  factorNone: () => sides(...options),
  factorPromise: () => sides(later(1)),
}

const T = {
  ...verbs(right, theses, ({ T }) => T.step),
  step: stepping(theses, ({ T }) => T.gen),
  ...each('equals compare', () => comparing(left(1), left(2))),
  fromValidation: () => on([...results, err('one')]),
  append: () => step(theses, theses[0], concat, subtract),
  zipAll: () => step(sorted, [2, 3]),
  mergeJoin: () => step(sorted, [2, 3], subtract),
  alignMaps: () => step([new Map([['a', 1]]), new Map([['b', 1]])], new Map([['a', 2]])),
  alignRecords: () => step([{ a: 1 }, { b: 1 }], { a: 2 }),
  traverseOption: () => step(theses, (n) => (isOdd(n) ? some(n) : none)),
  traverseResult: () => step(theses, (n) => (isOdd(n) ? ok(n) : err(n))),
  traversePromise: () => step(theses, later),
}

const AR = {
  ...asynchronous(verbs(ok, results, ({ R }) => R.step)),
  fromPromise: () => on([later(1), later(2)]),
  retry: () => running(step(tasks, { attempts: 2 })),
  timeout: () => running(step(tasks, 60_000, echo)),
  backoff: () => step([1, 2, 3], { initial: 10 }),
}

const AT = asynchronous(verbs(right, theses, ({ T }) => T.step))

const S = {
  ...each('map tap', () => step(lists, echo)),
  ...each('take batch', () => step(lists, 2)),
  filter: () => step(lists, isOdd),
  divert: () => step([results, options, theses], each('Err None Left Both', echo)),
  flatten: () => on([lists, sorted]),
  toArray: () => on(lists),
  zipAll: T.zipAll,
  mergeJoin: T.mergeJoin,
}

/** A codec is seen by what it reads from JSON of many shapes. */
const documents = ['1', 'null', '[1]', '{"a":1}', '{"_tag":"Some","value":1}', '{"Ok":1}', '{"Left":1}']
const codecs = ({ C }) => on([C.number, C.unknown], (codec) => documents.map(C.parse(codec)))
const C = {
  ...each('array record option nullable optionalField tree', codecs),
  struct: (library) => ({ ...codecs(library), inputs: [{}, { a: library.C.number }] }),
  suspend: (library) => ({ ...codecs(library), inputs: [() => library.C.number, () => library.C.unit] }),
  ...each('decode encode stringify', ({ C }) => step(values, C.integer)),
  parse: ({ C }) => step(documents, C.integer),
}

const Tagged = {
  ...each('show toPlain', () => on([...failures, new TypeError('bad', { cause: failures[0] })])),
  annotate: () => step([...failures, new TypeError('bad')], { request: 1 }),
  match: () => step(failures, { Gone: echo, Busy: echo }),
  matchOr: () => step(failures, { Gone: echo }, echo),
  is: () => step([...failures, ...values], 'Gone'),
}

const lazies = ({ Lazy }) => [Lazy.make(() => 1), Lazy.make(() => 2)]
const closeables = ({ Lazy }) => [1, 2].map((n) => Lazy.closeable(() => n, echo))
const getting = (row, { Lazy }) => ({ ...row, use: (lazy) => Lazy.get(lazy) })
const connect = () => ({ close: echo })
const Lazy = {
  ...each('make weak closeable', (library) => getting(on([connect, connect]), library)),
  promise: (library) => getting(on([() => later(1), () => later(2)]), library),
  ...each('get peek isEvaluated', (library) => on(lazies(library))),
  ...each('close isClosed', (library) => on(closeables(library))),
  map: (library) => getting(step(lazies(library), echo), library),
  filter: (library) => getting(step(lazies(library), isOdd), library),
  chain: (library) =>
    getting(
      step(lazies(library), (n) => library.Lazy.make(() => -n)),
      library,
    ),
}

const tree = (item, ...children) => ({ _tag: 'Tree', item, children })
const trees = [tree(none), tree(some(1), tree(some(2)), tree(some(3))), tree(none, tree(some(5)))]
const Tree = {
  leaf: () => on(values),
  branch: () => on([trees, []]),
  ...each('items count', () => on(trees)),
  ...each('setItem addChild', () => step(trees, 9)),
  addChildren: () => step(trees, [8, 9]),
  addTree: () => step(trees, trees[1]),
  select: () => step(trees, isOdd),
  update: () => step(trees, isOdd, () => trees[0]),
  map: () => step(trees, echo),
  reduce: () => step(trees, 0, echo),
  draw: () => step(trees, String),
  equals: () => comparing(tree(some(1)), tree(some(2))),
}

const Brand = {
  nominal: () => step(values),
  refined: () => step(values, isOdd, echo),
  unwrap: () => on(values),
}

/** Listing the laws does not call the operations, so any function will do. */
const operations = 'of map ap chain bimap fail orElse append align equals compare encode decode'
const instance = { ...each(operations, echo), arbitrary: fc.nat(), error: fc.nat() }
const Laws = each(
  'all functor bifunctor applicative monad monadError align semigroup monoid commutative idempotent ' +
    'equality order roundTrip',
  () => on([instance, { ...instance, empty: 0 }], (laws) => laws.map(({ name }) => name)),
)
Laws.check = ({ Laws }) =>
  on([Math.max, Math.min].map((f) => Laws.semigroup({ append: (b) => (a) => f(a, b), arbitrary: fc.nat() })))

const Arb = each('option tree', () =>
  on([fc.nat(9), fc.boolean()], (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 5 })),
)

const calling = (row) => ({ ...row, use: (decorated) => decorated(1, 2) })
const main = {
  identity: () => on(values),
  flow: () => step(values, echo, String),
  applyIf: () => step(values, true, echo),
  ...each('before after', () => calling(step([echo, subtract], echo))),
  around: () => calling(step([echo, subtract], (proceed, ...args) => [proceed(), args])),
}

export const calls = { main, R, O, E, T, AR, AT, S, C, Tagged, Lazy, Tree, Brand, Laws, Arb }

/** These need a second argument and do not return a step, so `list.map` cannot call them. */
export const needTwoArguments = [
  'pipe',
  'T.fromOptions',
  'Tagged.error',
  'Tree.node',
  ...['refreshing', 'validWhile'].map((name) => `Lazy.${name}`),
  ...['result', 'either', 'these'].flatMap((name) => [`Arb.${name}`, `C.${name}`]),
  ...['jacksonResult', 'serdeResult', 'aesonThese', 'transform'].map((name) => `C.${name}`),
  ...['serdeEither', 'kotlinxEither', 'untaggedEither'].map((name) => `C.${name}`),
]
