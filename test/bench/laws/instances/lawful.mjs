// These instances are model-written. The model saw neither the checker nor the project's own catalogue.
import fc from 'fast-check'

const record = (model, options) => fc.record(model, { noNullPrototype: true, ...options })
const date = fc.date({
  min: new Date('2020-01-01T00:00:00Z'),
  max: new Date('2030-12-31T00:00:00Z'),
  noInvalidDate: true,
})
const cmp = (a, b) => (a < b ? -1 : a > b ? 1 : 0)
const hashText = (text) => [...text].reduce((h, c) => (Math.imul(h, 31) + c.codePointAt(0)) | 0, 7)

const all = []
const add = (name, rules, instance) => all.push({ name, rules, instance })

add('build: cache key that ignores the order of its environment', 'equality', {
  arbitrary: fc.record({
    task: fc.constantFrom('build', 'test', 'lint'),
    env: fc.dictionary(fc.string(), fc.string(), { maxKeys: 5 }),
    requestedAt: date,
  }),
  equals: (a, b) =>
    a.task === b.task &&
    Object.keys(a.env).length === Object.keys(b.env).length &&
    Object.entries(a.env).every(([k, v]) => Object.hasOwn(b.env, k) && b.env[k] === v),
  hash: (a) => hashText(JSON.stringify([a.task, Object.entries(a.env).sort(([x], [y]) => cmp(x, y))])),
})

class Handle {
  #workspace
  #name
  constructor(workspace, name) {
    this.#workspace = workspace
    this.#name = name
  }
  #key() {
    return `${this.#workspace}/${this.#name.toLowerCase()}`
  }
  equals(other) {
    return this.#key() === other.#key()
  }
  hashCode() {
    return hashText(this.#key())
  }
  toString() {
    return this.#key()
  }
}
add('chat: case-insensitive handle with private methods', 'equality', {
  arbitrary: fc
    .tuple(fc.constantFrom('acme', 'globex'), fc.stringMatching(/^[A-Za-z][A-Za-z0-9_]{2,15}$/))
    .map(([w, n]) => new Handle(w, n)),
  equals: (a, b) => a.equals(b),
  hash: (a) => a.hashCode(),
  observe: (a) => a.toString(),
})

const URGENCY = { emergency: 0, urgent: 1, routine: 2 }
add('healthcare: waiting list by urgency, deadline (missing last) and id', 'order', {
  arbitrary: fc.record({
    id: fc.uuid(),
    urgency: fc.constantFrom('emergency', 'urgent', 'routine'),
    seeBy: fc.option(date, { nil: undefined }),
    note: fc.string(),
  }),
  compare: (a, b) =>
    URGENCY[a.urgency] - URGENCY[b.urgency] ||
    (a.seeBy?.getTime() ?? Infinity) - (b.seeBy?.getTime() ?? Infinity) ||
    cmp(a.id, b.id),
  equals: (a, b) => a.id === b.id && a.urgency === b.urgency && a.seeBy?.getTime() === b.seeBy?.getTime(),
})

add('analytics: table column of any doubles, descending, NaN last', 'order', {
  arbitrary: fc.record({ label: fc.string(), value: fc.double() }),
  compare: (a, b) =>
    Number.isNaN(a.value) - Number.isNaN(b.value) || cmp(b.value, a.value) || cmp(a.label, b.label),
})

class Ledger {
  #balances
  constructor(entries = []) {
    this.#balances = new Map()
    for (const [currency, amount] of entries) this.#post(currency, amount)
  }
  #post(currency, amount) {
    const total = (this.#balances.get(currency) ?? 0n) + amount
    if (total === 0n) this.#balances.delete(currency)
    else this.#balances.set(currency, total)
  }
  plus(other) {
    return new Ledger([...this.#balances, ...other.#balances])
  }
  entries() {
    return [...this.#balances].sort(([a], [b]) => cmp(a, b))
  }
}
add('billing: multi-currency ledger with private state', 'monoid', {
  arbitrary: fc
    .array(fc.tuple(fc.constantFrom('USD', 'EUR', 'JPY'), fc.bigInt({ min: -(10n ** 9n), max: 10n ** 9n })), {
      maxLength: 5,
    })
    .map((e) => new Ledger(e)),
  empty: new Ledger(),
  combine: (a, b) => a.plus(b),
  observe: (l) => l.entries(),
})

const lat = fc.double({ min: -90, max: 90, noNaN: true }),
  lng = fc.double({ min: -180, max: 180, noNaN: true })
add('maps: union of bounding boxes', 'monoid', {
  arbitrary: fc.tuple(lat, lat, lng, lng).map(([a, b, c, d]) => ({
    south: Math.min(a, b),
    north: Math.max(a, b),
    west: Math.min(c, d),
    east: Math.max(c, d),
  })),
  empty: { south: Infinity, north: -Infinity, west: Infinity, east: -Infinity },
  combine: (a, b) => ({
    south: Math.min(a.south, b.south),
    north: Math.max(a.north, b.north),
    west: Math.min(a.west, b.west),
    east: Math.max(a.east, b.east),
  }),
})

add('logistics: last write wins with a full tie-break', 'commutative', {
  arbitrary: record({
    status: fc.constantFrom('packed', 'in transit', 'delivered'),
    at: date,
    scanner: fc.uuid(),
  }),
  combine: (a, b) => ((a.at - b.at || cmp(a.scanner, b.scanner) || cmp(a.status, b.status)) >= 0 ? a : b),
})

add('chat: read markers by channel', 'idempotent', {
  arbitrary: fc.dictionary(fc.string(), record({ seq: fc.nat(), at: date }), {
    maxKeys: 5,
    noNullPrototype: true,
  }),
  combine: (a, b) => {
    const out = new Map(Object.entries(a))
    for (const [channel, m] of Object.entries(b))
      if (!out.has(channel) || out.get(channel).seq < m.seq) out.set(channel, m)
    return Object.fromEntries(out)
  },
})

add('billing: invoice on the wire', 'roundTrip', {
  arbitrary: record(
    {
      id: fc.uuid(),
      issued: date,
      paidAt: fc.option(date),
      memo: fc.string({ unit: 'grapheme' }),
      lines: fc.array(
        record({
          sku: fc.string(),
          quantity: fc.integer({ min: 1, max: 999 }),
          cents: fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n }),
        }),
        { maxLength: 4 },
      ),
      metadata: fc.dictionary(fc.string(), fc.string(), { maxKeys: 4, noNullPrototype: true }),
    },
    { requiredKeys: ['id', 'issued', 'paidAt', 'lines', 'metadata'] },
  ),
  encode: (v) =>
    Buffer.from(
      JSON.stringify({ ...v, lines: v.lines.map((l) => ({ ...l, cents: String(l.cents) })) }),
    ).toString('base64url'),
  decode: (s) => {
    const v = JSON.parse(Buffer.from(s, 'base64url').toString())
    return {
      ...v,
      issued: new Date(v.issued),
      paidAt: v.paidAt === null ? null : new Date(v.paidAt),
      lines: v.lines.map((l) => ({ ...l, cents: BigInt(l.cents) })),
    }
  },
})

class Lazy {
  #compute
  #done = false
  #value
  constructor(compute) {
    this.#compute = compute
  }
  #force() {
    this.#value = this.#compute()
    this.#done = true
  }
  get() {
    if (!this.#done) this.#force()
    return this.#value
  }
  map(f) {
    return new Lazy(() => f(this.get()))
  }
}
add('build: memoised lazy provider', 'functor', {
  arbitrary: fc.oneof(fc.string(), fc.integer(), fc.constant(undefined)).map((v) => new Lazy(() => v)),
  map: (f) => (l) => l.map(f),
  observe: (l) => ({ value: l.get() }),
})

const TENANTS = [
  { region: 'eu', vatPercent: 21, currency: 'EUR' },
  { region: 'us', vatPercent: 0, currency: 'USD' },
]
add('billing: Reader of tenant settings', 'monad', {
  arbitrary: fc.oneof(
    fc.constantFrom('region', 'vatPercent', 'currency').map((k) => (env) => env[k]),
    fc.nat(100000).map((net) => (env) => net + Math.round((net * env.vatPercent) / 100)),
  ),
  of: (v) => () => v,
  map: (f) => (r) => (env) => f(r(env)),
  chain: (f) => (r) => (env) => f(r(env))(env),
  observe: (r) => TENANTS.map((env) => r(env)),
})

add('games: seeded dice as a State monad, threaded', 'monad', {
  arbitrary: fc.oneof(
    fc.constantFrom(4, 6, 8, 20).map((sides) => (seed) => {
      const next = (seed * 48271) % 2147483647
      return [(next % sides) + 1, next]
    }),
    fc.integer().map((n) => (seed) => [n, seed]),
  ),
  of: (v) => (seed) => [v, seed],
  map: (f) => (m) => (seed) => {
    const [v, next] = m(seed)
    return [f(v), next]
  },
  chain: (f) => (m) => (seed) => {
    const [v, next] = m(seed)
    return f(v)(next)
  },
  observe: (m) => [1, 42, 99991].map((seed) => m(seed)),
})

class IO {
  #effect
  constructor(effect) {
    this.#effect = effect
  }
  map(f) {
    return new IO((out) => f(this.#effect(out)))
  }
  chain(f) {
    return new IO((out) => f(this.#effect(out)).#effect(out))
  }
  run(out) {
    return this.#effect(out)
  }
}
add('build: IO that prints to a terminal', 'monad', {
  arbitrary: fc.tuple(fc.array(fc.string(), { maxLength: 3 }), fc.nat(255)).map(
    ([lines, code]) =>
      new IO((out) => {
        lines.forEach((l) => out.print(l))
        return code
      }),
  ),
  of: (v) => new IO(() => v),
  map: (f) => (io) => io.map(f),
  chain: (f) => (io) => io.chain(f),
  observe: (io) => {
    const printed = []
    const result = io.run({ print: (l) => printed.push(l) })
    return { result, printed }
  },
})

const token = (pattern) => (text, at) => {
  const m = new RegExp(`^(?:${pattern})`).exec(text.slice(at))
  return m
    ? { ok: true, value: m[0], at: at + m[0].length }
    : { ok: false, error: `expected ${pattern} at ${at}` }
}
add('chat: backtracking parser of slash commands', 'monadError', {
  arbitrary: fc.constantFrom('/[a-z]+', '\\s*', '@\\w+', '\\d+', '.').map(token),
  of: (value) => (_, at) => ({ ok: true, value, at }),
  fail: (error) => () => ({ ok: false, error }),
  chain: (f) => (p) => (text, at) => {
    const r = p(text, at)
    return r.ok ? f(r.value)(text, r.at) : r
  },
  orElse: (f) => (p) => (text, at) => {
    const r = p(text, at)
    return r.ok ? r : f(r.error)(text, at)
  },
  observe: (p) => ['/remind @bob 15', '@amy hi', '42 ', ''].map((text) => p(text, 0)),
})

add('healthcare: async booking task with a tagged result', 'monadError', {
  arbitrary: fc.oneof(
    record({ slotId: fc.uuid(), start: date }).map((value) => async () => {
      await null
      return { ok: true, value }
    }),
    fc.constantFrom('slot taken', 'clinic closed', '').map((error) => async () => ({ ok: false, error })),
  ),
  of: (value) => async () => ({ ok: true, value }),
  fail: (error) => async () => ({ ok: false, error }),
  chain: (f) => (task) => async () => {
    const r = await task()
    return r.ok ? f(r.value)() : r
  },
  orElse: (f) => (task) => async () => {
    const r = await task()
    return r.ok ? r : f(r.error)()
  },
  observe: (task) => task(),
})

export default all
