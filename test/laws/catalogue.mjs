// Unlawful instances, of the mistakes that people make. Each is `[rule set, mistake, instance]`.
// A container also has `lift`, which makes its arbitrary from that of its payloads, as other law checkers need it.
import * as fc from 'fast-check'

const int = fc.integer()
const text = fc.string()
const curried = (f) => (second) => (first) => f(first, second)
const holding = (lift, operations) => ({ lift, arbitrary: lift(int), ...operations })

const none = { has: false }
const some = (value) => ({ has: true, value })
const maybe = (changes) =>
  holding((item) => fc.oneof(fc.constant(none), item.map(some)), {
    of: some,
    map: (f) => (x) => (x.has ? some(f(x.value)) : x),
    chain: (f) => (x) => (x.has ? f(x.value) : x),
    ...changes,
  })
const absentIf = (isAbsent) =>
  maybe({ map: (f) => (x) => (x.has && !isAbsent(f(x.value)) ? some(f(x.value)) : none) })

const list = (changes) =>
  holding((item) => fc.array(item, { maxLength: 4 }), {
    of: (a) => [a],
    map: (f) => (xs) => xs.map((a) => f(a)),
    chain: (f) => (xs) => xs.flatMap((a) => f(a)),
    ...changes,
  })

const logged = (join, changes) =>
  holding((value) => fc.record({ value, log: fc.array(text, { maxLength: 3 }) }), {
    of: (value) => ({ value, log: [] }),
    map: (f) => (x) => ({ value: f(x.value), log: x.log }),
    chain: (f) => (x) => ({ value: f(x.value).value, log: join(x.log, f(x.value).log) }),
    ...changes,
  })

const ok = (value) => ({ ok: true, value })
const fail = (error) => ({ ok: false, error })
const outcome = (changes) =>
  holding((item) => fc.oneof(item.map(ok), text.map(fail)), {
    of: ok,
    fail,
    map: (f) => (x) => (x.ok ? ok(f(x.value)) : x),
    chain: (f) => (x) => (x.ok ? f(x.value) : x),
    orElse: (f) => (x) => (x.ok ? x : f(x.error)),
    ...changes,
  })

const state = (chain) =>
  holding((item) => fc.tuple(item, int).map(([value, step]) => (n) => [value, n + step]), {
    of: (value) => (n) => [value, n],
    map: (f) => (run) => (n) => [f(run(n)[0]), run(n)[1]],
    chain,
    observe: (run) => run(7),
  })

const containers = [
  ['functor', 'null is absent', absentIf((a) => a === null || a === undefined)],
  ['functor', '0 is absent', absentIf((a) => a === 0)],
  ['functor', 'an empty string is absent', absentIf((a) => a === '')],
  ['functor', 'false is absent', absentIf((a) => a === false)],
  ['functor', 'NaN is absent', absentIf(Number.isNaN)],
  ['functor', 'an Error is absent', absentIf((a) => a instanceof Error)],
  [
    'functor',
    'a payload is tested by truthiness',
    maybe({ map: (f) => (x) => (x.value ? some(f(x.value)) : none) }),
  ],
  [
    'functor',
    'map flattens its own type',
    maybe({
      map: (f) => (x) => (!x.has ? x : f(x.value)?.has === undefined ? some(f(x.value)) : f(x.value)),
    }),
  ],
  ['functor', 'map flattens arrays', list({ map: (f) => (xs) => xs.flatMap((a) => f(a)) })],
  ['functor', 'map empties its input', list({ map: (f) => (xs) => xs.splice(0).map((a) => f(a)) })],
  [
    'functor',
    'map works in place',
    list({
      map: (f) => (xs) =>
        Object.assign(
          xs,
          xs.map((a) => f(a)),
        ),
    }),
  ],
  ['functor', 'map drops repeats', list({ map: (f) => (xs) => [...new Set(xs.map((a) => f(a)))] })],
  [
    'functor',
    'map keeps the old value for undefined',
    maybe({ map: (f) => (x) => (x.has ? some(f(x.value) ?? x.value) : x) }),
  ],
  [
    'functor',
    'map forgets the log',
    logged(() => [], { map: (f) => (x) => ({ value: f(x.value), log: [] }) }),
  ],
  [
    'bifunctor',
    'bimap swaps its functions',
    outcome({ bimap: (f, g) => (x) => (x.ok ? fail(f(x.value)) : ok(g(x.error))) }),
  ],
  [
    'applicative',
    'ap zips, and of is one item',
    list({ ap: (xs) => (fs) => fs.slice(0, xs.length).map((f, i) => f(xs[i])) }),
  ],
  ['monad', 'of takes null for absent', maybe({ of: (a) => (a === null ? none : some(a)) })],
  ['monad', 'of unwraps an array', list({ of: (a) => [].concat(a) })],
  ['monad', 'chain flattens every level', list({ chain: (f) => (xs) => xs.map((a) => f(a)).flat(Infinity) })],
  [
    'monad',
    'chain falls back on its input',
    maybe({ chain: (f) => (x) => (x.has && f(x.value).has ? f(x.value) : x) }),
  ],
  ['monad', 'chain drops the earlier log', logged((_, later) => later)],
  [
    'monad',
    'chain pushes onto the earlier log',
    logged((earlier, later) => (earlier.push(...later), earlier)),
  ],
  [
    'monad',
    'chain drops repeated log lines',
    logged((earlier, later) => [...new Set([...earlier, ...later])]),
  ],
  ['monad', 'chain passes on the old state', state((f) => (run) => (n) => f(run(n)[0])(n))],
  [
    'monadError',
    'orElse ignores an empty error',
    outcome({ orElse: (f) => (x) => (x.error ? f(x.error) : x) }),
  ],
  [
    'monadError',
    'orElse keeps the first error',
    outcome({ orElse: (f) => (x) => (x.ok || !f(x.error).ok ? x : f(x.error)) }),
  ],
  [
    'monadError',
    'orElse runs for a falsy value',
    outcome({ orElse: (f) => (x) => (x.value ? x : f(x.error)) }),
  ],
  [
    'monadError',
    'chain rewraps the error',
    outcome({ chain: (f) => (x) => (x.ok ? f(x.value) : fail(String(x.error))) }),
  ],
]

const stamped = fc.record({ at: fc.nat(), value: text })
const counts = fc.dictionary(text, fc.nat())
const settings = fc.record({ port: fc.nat(), host: text })
const joining = (arbitrary, f, rest) => ({ arbitrary, append: curried(f), ...rest })
const isRecord = (a) => typeof a === 'object'
const deepMerge = (a, b) =>
  isRecord(a) && isRecord(b)
    ? { ...a, ...Object.fromEntries(Object.entries(b).map(([key, item]) => [key, deepMerge(a[key], item)])) }
    : b

const merges = [
  ['semigroup', 'an average of averages', joining(int, (a, b) => (a + b) / 2)],
  [
    'semigroup',
    'a sum of floats',
    joining(fc.double({ noNaN: true, noDefaultInfinity: true }), (a, b) => a + b),
  ],
  [
    'semigroup',
    'a sum of prices',
    joining(
      fc.nat(100_000).map((cents) => cents / 100),
      (a, b) => a + b,
    ),
  ],
  ['semigroup', 'a sum past the safe integers', joining(fc.maxSafeNat(), (a, b) => a + b)],
  ['semigroup', 'a balance that stops at 0', joining(int, (a, b) => Math.max(0, a + b))],
  ['semigroup', 'a difference, in place', joining(fc.record({ n: int }), (a, b) => ((a.n -= b.n), a))],
  ['semigroup', 'Object.assign onto the first', joining(settings, Object.assign)],
  [
    'semigroup',
    'a deep merge where a scalar replaces a record',
    joining(fc.record({ a: fc.oneof(int, fc.dictionary(text, int)) }), deepMerge),
  ],
  ['semigroup', 'a sort of the first in place', joining(fc.array(int), (a, b) => [...a.sort(), ...b].sort())],
  ['monoid', 'a maximum from 0', joining(int, Math.max, { empty: 0 })],
  ['monoid', 'a join with a separator', joining(text, (a, b) => `${a},${b}`, { empty: '' })],
  [
    'monoid',
    'defaults by ||',
    joining(fc.record({ port: fc.nat() }), (a, b) => ({ port: b.port || a.port }), { empty: {} }),
  ],
  [
    'monoid',
    'a shared empty that is pushed to',
    joining(fc.array(int), (a, b) => (a.push(...b), a), { empty: [] }),
  ],
  [
    'monoid',
    'a mean with no care for no items',
    joining(
      fc.record({ mean: fc.constant(1), n: fc.nat() }),
      (a, b) => ({ mean: (a.mean * a.n + b.mean * b.n) / (a.n + b.n), n: a.n + b.n }),
      { empty: { mean: 1, n: 0 } },
    ),
  ],
  [
    'commutative',
    'last write wins, with no rule for a tie',
    joining(stamped, (a, b) => (b.at > a.at ? b : a)),
  ],
  ['commutative', 'a spread of counts', joining(counts, (a, b) => ({ ...a, ...b }))],
  [
    'commutative',
    'a union that keeps the order',
    joining(fc.uniqueArray(int), (a, b) => [...new Set([...a, ...b])]),
  ],
  ['commutative', 'the longer string', joining(text, (a, b) => (b.length > a.length ? b : a))],
  ['idempotent', 'a counter that adds', joining(fc.nat(), (a, b) => a + b)],
  [
    'idempotent',
    'a merge that bumps the version',
    joining(stamped, (a, b) => ({ ...b, at: Math.max(a.at, b.at) + 1 })),
  ],
]

const user = fc.record({ id: fc.nat(), name: text })
const equating = (arbitrary, equals) => ({ arbitrary, equals })
const ordering = (arbitrary, compare, rest) => ({ arbitrary, compare, ...rest })
const mixed = fc.oneof(
  fc.nat().map(String),
  fc.tuple(fc.nat(), text).map(([n, rest]) => `${n}x${rest}`),
)

const comparisons = [
  [
    'equality',
    'within a tolerance',
    equating(fc.double({ min: 0, max: 100, noNaN: true }), (a, b) => Math.abs(a - b) < 0.01),
  ],
  [
    'equality',
    'within a minute',
    equating(fc.date({ noInvalidDate: true }), (a, b) => Math.abs(a - b) < 60_000),
  ],
  [
    'equality',
    '=== on numbers that may be NaN',
    equating(fc.oneof(fc.double(), fc.constant(NaN)), (a, b) => a === b),
  ],
  [
    'equality',
    'only the keys of the first',
    equating(counts, (a, b) => Object.keys(a).every((key) => a[key] === b[key])),
  ],
  [
    'equality',
    'every item, but not the length',
    equating(fc.array(int), (a, b) => a.every((item, i) => item === b[i])),
  ],
  ['equality', 'the same id or the same name', equating(user, (a, b) => a.id === b.id || a.name === b.name)],
  [
    'equality',
    'a missing field matches any',
    equating(fc.option(text), (a, b) => a === null || b === null || a === b),
  ],
  [
    'equality',
    'both sorted in place',
    equating(fc.array(int), (a, b) => String(a.sort()) === String(b.sort())),
  ],
  ['order', 'never 0', ordering(int, (a, b) => (a < b ? -1 : 1))],
  ['order', 'a boolean', ordering(int, (a, b) => a > b)],
  ['order', 'never negative', ordering(int, (a, b) => (a > b ? 1 : 0))],
  ['order', 'a difference of strings', ordering(text, (a, b) => a - b)],
  ['order', 'a difference cut to 32 bits', ordering(int, (a, b) => (a - b) | 0)],
  [
    'order',
    'a rounded difference',
    ordering(
      fc.nat().map((cents) => cents / 100),
      (a, b) => Math.round(a - b),
    ),
  ],
  [
    'order',
    'null ties with everything',
    ordering(fc.option(int), (a, b) => (a === null || b === null ? 0 : a - b)),
  ],
  [
    'order',
    'nulls last, even after null',
    ordering(fc.option(int), (a, b) => (a === null ? 1 : b === null ? -1 : a - b)),
  ],
  [
    'order',
    'either field is less',
    ordering(user, (a, b) =>
      a.id < b.id || a.name < b.name ? -1 : a.id === b.id && a.name === b.name ? 0 : 1,
    ),
  ],
  [
    'order',
    'as numbers if both are, else as text',
    ordering(mixed, (a, b) => (isNaN(a - b) ? (a < b ? -1 : Number(a > b)) : a - b)),
  ],
  [
    'order',
    'a tie where equals sees two',
    ordering(user, (a, b) => a.id - b.id, { equals: (a, b) => a.id === b.id && a.name === b.name }),
  ],
]

const writing = (arbitrary, encode, decode) => ({ arbitrary, encode, decode })

const serializers = [
  ['roundTrip', 'a Date through JSON', writing(fc.record({ at: fc.date() }), JSON.stringify, JSON.parse)],
  [
    'roundTrip',
    'a Set through JSON',
    writing(
      fc.array(int).map((xs) => new Set(xs)),
      JSON.stringify,
      JSON.parse,
    ),
  ],
  [
    'roundTrip',
    'a join of an empty list',
    writing(fc.array(fc.nat()), String, (line) => line.split(',').map(Number)),
  ],
  [
    'roundTrip',
    'CSV with no quoting',
    writing(fc.array(text, { minLength: 1 }), String, (line) => line.split(',')),
  ],
  ['roundTrip', 'a default by ||', writing(fc.nat(), String, (digits) => Number(digits) || 8080)],
  [
    'roundTrip',
    'a time in whole seconds',
    writing(
      fc.date({ noInvalidDate: true }),
      (at) => Math.floor(at / 1000),
      (s) => new Date(s * 1000),
    ),
  ],
  ['roundTrip', 'a bigint as a number', writing(fc.bigInt(), Number, BigInt)],
  [
    'roundTrip',
    'a query by encodeURI',
    writing(
      text,
      (q) => `q=${encodeURI(q)}`,
      (query) => new globalThis.URLSearchParams(query).get('q'),
    ),
  ],
  [
    'roundTrip',
    'cents by truncation',
    writing(
      fc.nat(100_000).map((c) => c / 100),
      (price) => Math.trunc(price * 100),
      (c) => c / 100,
    ),
  ],
  [
    'roundTrip',
    'an Error with no cause',
    writing(
      text.map((cause) => new Error('failed', { cause })),
      (e) => e.message,
      (m) => new Error(m),
    ),
  ],
]

export const unlawful = [...containers, ...merges, ...comparisons, ...serializers]
