// These instances are model-written. The model saw neither the checker nor the project's own catalogue.
import fc from 'fast-check'
import { URLSearchParams } from 'node:url'
import { isDeepStrictEqual } from 'node:util'

// ---- proof helpers: each returns true when the law is BROKEN on the given inputs ----
const same = async (i, a, b) => {
  if (i.observe) [a, b] = [await i.observe(a), await i.observe(b)]
  return i.equals ? i.equals(a, b) : isDeepStrictEqual(a, b)
}
const differ = async (i, a, b) => !(await same(i, a, b))
const eqNotTransitive = (i, a, b, c) => i.equals(a, b) && i.equals(b, c) && !i.equals(a, c)
const eqNotSymmetric = (i, a, b) => i.equals(a, b) !== i.equals(b, a)
const hashDisagrees = (i, a, b) => i.equals(a, b) && i.hash(a) !== i.hash(b)
const orderNotTransitive = (i, a, b, c) => i.compare(a, b) <= 0 && i.compare(b, c) <= 0 && i.compare(a, c) > 0
const notAntisymmetric = (i, a, b) => Math.sign(i.compare(a, b)) + Math.sign(i.compare(b, a)) !== 0
const notAssociative = (i, a, b, c) => differ(i, i.combine(i.combine(a, b), c), i.combine(a, i.combine(b, c)))
const notCommutative = (i, a, b) => differ(i, i.combine(a, b), i.combine(b, a))
const notRoundTrip = (i, x) => differ(i, i.decode(i.encode(x)), x)

// ---- shared application data ----
const ID1 = '11111111-1111-4111-8111-111111111111'
const ID2 = '22222222-2222-4222-8222-222222222222'
const ID3 = '33333333-3333-4333-8333-333333333333'
const date = fc.date({
  min: new Date('2020-01-01T00:00:00Z'),
  max: new Date('2030-12-31T00:00:00Z'),
  noInvalidDate: true,
})
const cents = fc.integer({ min: 0, max: 1_000_000 })
const optional = (arb) => fc.option(arb, { nil: undefined })
const D = (text) => new Date(text)
const cmp = (a, b) => (a < b ? -1 : a > b ? 1 : 0)
const hashText = (text) => [...text].reduce((h, c) => (Math.imul(h, 31) + c.codePointAt(0)) | 0, 7)

const all = []
const add = (name, rules, instance, proof) =>
  all.push({ name, rules, instance, proof: () => proof(instance) })

// ================= equality =================
add(
  'maps: GPS fixes within about ten metres are the same place',
  'equality',
  {
    arbitrary: fc.record({
      lat: fc.double({ min: -90, max: 90, noNaN: true }),
      lng: fc.double({ min: -180, max: 180, noNaN: true }),
    }),
    equals: (a, b) => Math.abs(a.lat - b.lat) < 1e-4 && Math.abs(a.lng - b.lng) < 1e-4,
  },
  (i) => eqNotTransitive(i, { lat: 0, lng: 0 }, { lat: 0.00007, lng: 0 }, { lat: 0.00014, lng: 0 }),
)

add(
  'healthcare: patients match on record number or on email',
  'equality',
  {
    arbitrary: fc.record({
      mrn: fc.integer({ min: 100000, max: 999999 }),
      email: fc.emailAddress(),
      name: fc.string(),
      registered: date,
    }),
    equals: (a, b) => a.mrn === b.mrn || a.email === b.email,
  },
  (i) => {
    const p = (mrn, email) => ({ mrn, email, name: 'Ann', registered: D('2024-01-01') })
    return eqNotTransitive(i, p(100001, 'a@x.com'), p(100001, 'b@x.com'), p(100002, 'b@x.com'))
  },
)

add(
  'build: task cache key with environment variables',
  'equality',
  {
    arbitrary: fc.record({
      task: fc.constantFrom('build', 'test', 'lint'),
      env: fc.dictionary(fc.stringMatching(/^[A-Z_]{1,12}$/), fc.string(), { maxKeys: 5 }),
    }),
    equals: (a, b) =>
      a.task === b.task &&
      Object.keys(a.env).length === Object.keys(b.env).length &&
      Object.keys(a.env).every((k) => a.env[k] === b.env[k]),
    hash: (a) => hashText(JSON.stringify([a.task, a.env])),
  },
  (i) =>
    hashDisagrees(
      i,
      { task: 'build', env: { CI: '1', TZ: 'UTC' } },
      { task: 'build', env: { TZ: 'UTC', CI: '1' } },
    ),
)

add(
  'chat: handles are case-insensitive within a workspace',
  'equality',
  {
    arbitrary: fc.record({ workspace: fc.uuid(), handle: fc.stringMatching(/^[A-Za-z][A-Za-z0-9_]{2,15}$/) }),
    equals: (a, b) => a.workspace === b.workspace && a.handle.toLowerCase() === b.handle.toLowerCase(),
    hash: (a) => hashText(`${a.workspace}/${a.handle}`),
  },
  (i) => hashDisagrees(i, { workspace: ID1, handle: 'Alice' }, { workspace: ID1, handle: 'alice' }),
)

add(
  'analytics: memoised query compares its filters',
  'equality',
  {
    arbitrary: fc.record({
      metric: fc.constantFrom('views', 'clicks', 'revenue'),
      from: date,
      filters: fc.dictionary(fc.constantFrom('country', 'device', 'plan', 'source'), fc.string()),
    }),
    equals: (a, b) =>
      a.metric === b.metric &&
      +a.from === +b.from &&
      Object.entries(a.filters).every(([k, v]) => b.filters[k] === v),
  },
  (i) =>
    eqNotSymmetric(
      i,
      { metric: 'views', from: D('2024-01-01'), filters: {} },
      { metric: 'views', from: D('2024-01-01'), filters: { plan: 'pro' } },
    ),
)

add(
  'games: two hands hold the same cards in any order',
  'equality',
  {
    arbitrary: fc.array(
      fc.record({
        colour: fc.constantFrom('red', 'green', 'blue', 'yellow'),
        rank: fc.integer({ min: 0, max: 9 }),
      }),
      { maxLength: 7 },
    ),
    equals: (a, b) =>
      a.length === b.length && a.every((x) => b.some((y) => x.colour === y.colour && x.rank === y.rank)),
  },
  (i) => {
    const c = (rank) => ({ colour: 'red', rank })
    return eqNotSymmetric(i, [c(1), c(1)], [c(1), c(2)])
  },
)

add(
  'logistics: addresses match, the unit only when both give one',
  'equality',
  {
    arbitrary: fc.record(
      {
        street: fc.string({ minLength: 1 }),
        zip: fc.stringMatching(/^[0-9]{5}$/),
        unit: fc.string({ minLength: 1, maxLength: 4 }),
      },
      { requiredKeys: ['street', 'zip'] },
    ),
    equals: (a, b) => a.street === b.street && a.zip === b.zip && (!a.unit || !b.unit || a.unit === b.unit),
    hash: (a) => hashText(a.zip + a.street),
  },
  (i) => {
    const base = { street: '1 Main St', zip: '10001' }
    return eqNotTransitive(i, { ...base, unit: '1A' }, base, { ...base, unit: '2B' })
  },
)

add(
  'billing: invoice identity with the revision in its hash',
  'equality',
  {
    arbitrary: fc.record({
      id: fc.uuid(),
      revision: fc.nat(50),
      issued: date,
      customer: fc.record({ id: fc.uuid(), name: fc.string() }),
      total: cents,
    }),
    equals: (a, b) => a.id === b.id,
    hash: (a) => hashText(`${a.id}:${a.revision}`),
  },
  (i) => {
    const base = { id: ID1, issued: D('2024-01-01'), customer: { id: ID2, name: 'Acme' }, total: 100 }
    return hashDisagrees(i, { ...base, revision: 1 }, { ...base, revision: 2 })
  },
)

// ================= order =================
add(
  'healthcare: appointments by time, overlapping ones tie',
  'order',
  {
    arbitrary: fc.record({
      id: fc.uuid(),
      start: date,
      minutes: fc.constantFrom(15, 30, 45, 60),
      room: fc.integer({ min: 1, max: 20 }),
    }),
    compare: (a, b) =>
      +a.start + a.minutes * 60000 <= +b.start ? -1 : +b.start + b.minutes * 60000 <= +a.start ? 1 : 0,
  },
  (i) => {
    const at = (id, t) => ({ id, start: D(`2024-03-01T${t}:00Z`), minutes: 30, room: 1 })
    return orderNotTransitive(i, at(ID1, '09:40'), at(ID2, '09:20'), at(ID3, '09:00'))
  },
)

add(
  'logistics: shipments by deadline when both have one, else by priority',
  'order',
  {
    arbitrary: fc.record({
      id: fc.uuid(),
      deadline: optional(date),
      priority: fc.integer({ min: 1, max: 5 }),
    }),
    compare: (a, b) => (a.deadline && b.deadline ? a.deadline - b.deadline : a.priority - b.priority),
  },
  (i) =>
    orderNotTransitive(
      i,
      { id: ID1, deadline: D('2024-02-01'), priority: 1 },
      { id: ID2, deadline: undefined, priority: 2 },
      { id: ID3, deadline: D('2024-01-01'), priority: 3 },
    ),
)

add(
  'chat: pinned channels first, then by latest activity',
  'order',
  {
    arbitrary: fc.record({ id: fc.uuid(), title: fc.string(), pinned: fc.boolean(), lastMessageAt: date }),
    compare: (a, b) => (a.pinned ? -1 : b.pinned ? 1 : b.lastMessageAt - a.lastMessageAt),
  },
  (i) => {
    const c = (id) => ({ id, title: 'general', pinned: true, lastMessageAt: D('2024-01-01') })
    return notAntisymmetric(i, c(ID1), c(ID2))
  },
)

add(
  'games: leaderboard rows kept in a sorted set',
  'order',
  {
    arbitrary: fc.record({ playerId: fc.uuid(), score: fc.nat(1_000_000), achievedAt: date }),
    compare: (a, b) => b.score - a.score || a.achievedAt - b.achievedAt,
    equals: (a, b) => a.playerId === b.playerId && a.score === b.score && +a.achievedAt === +b.achievedAt,
  },
  (i) => {
    const [a, b] = [ID1, ID2].map((playerId) => ({ playerId, score: 10, achievedAt: D('2024-01-01') }))
    return i.compare(a, b) === 0 && !i.equals(a, b)
  },
)

add(
  'logistics: warehouse bins, numeric labels in numeric order',
  'order',
  {
    arbitrary: fc.record({ label: fc.stringMatching(/^[0-9]{1,3}[A-D]?$/), capacity: fc.nat(500) }),
    compare: (a, b) => (!isNaN(a.label) && !isNaN(b.label) ? a.label - b.label : cmp(a.label, b.label)),
  },
  (i) => orderNotTransitive(i, ...['9', '10', '1A'].map((label) => ({ label, capacity: 1 }))),
)

add(
  'build: targets after their direct dependencies, else by name',
  'order',
  {
    arbitrary: fc
      .record({
        name: fc.constantFrom('api', 'cli', 'core', 'docs', 'ui', 'utils'),
        deps: fc.subarray(['api', 'cli', 'core', 'docs', 'ui', 'utils'], { maxLength: 2 }),
      })
      .map((t) => ({ name: t.name, deps: t.deps.filter((d) => d !== t.name) })),
    compare: (a, b) =>
      Number(a.deps.includes(b.name)) - Number(b.deps.includes(a.name)) || cmp(a.name, b.name),
  },
  (i) =>
    orderNotTransitive(
      i,
      { name: 'api', deps: ['core'] },
      { name: 'cli', deps: [] },
      { name: 'core', deps: [] },
    ),
)

add(
  'billing: invoices by due date, then by number',
  'order',
  {
    arbitrary: fc.record({ number: fc.integer({ min: 1, max: 99999 }), due: date, total: cents }),
    compare: (a, b) => (a.due !== b.due ? (a.due < b.due ? -1 : 1) : a.number - b.number),
  },
  (i) =>
    notAntisymmetric(
      i,
      { number: 1, due: D('2024-01-01'), total: 5 },
      { number: 2, due: D('2024-01-01'), total: 5 },
    ),
)

add(
  'analytics: campaigns by click-through rate, then by id',
  'order',
  {
    arbitrary: fc.record({ id: fc.uuid(), clicks: fc.nat(1000), ignored: fc.nat(100000) }),
    compare: (a, b) =>
      b.clicks / (b.clicks + b.ignored) - a.clicks / (a.clicks + a.ignored) || cmp(a.id, b.id),
  },
  (i) =>
    orderNotTransitive(
      i,
      { id: ID1, clicks: 1, ignored: 9 },
      { id: ID2, clicks: 0, ignored: 0 },
      { id: ID3, clicks: 5, ignored: 5 },
    ),
)

// ================= semigroup / monoid =================
add(
  'analytics: merging latency summaries',
  'semigroup',
  {
    arbitrary: fc.record({ requests: fc.integer({ min: 1, max: 10000 }), meanMs: fc.nat(5000) }),
    combine: (a, b) => ({ requests: a.requests + b.requests, meanMs: (a.meanMs + b.meanMs) / 2 }),
  },
  (i) => notAssociative(i, ...[0, 0, 100].map((meanMs) => ({ requests: 1, meanMs }))),
)

add(
  'billing: summing totals held in dollars',
  'monoid',
  {
    arbitrary: fc.record({ net: cents.map((c) => c / 100), lines: fc.nat(100) }),
    empty: { net: 0, lines: 0 },
    combine: (a, b) => ({ net: a.net + b.net, lines: a.lines + b.lines }),
  },
  (i) => notAssociative(i, ...[0.1, 0.2, 0.3].map((net) => ({ net, lines: 1 }))),
)

const isObject = (v) => v !== null && typeof v === 'object' && !Array.isArray(v)
const deepMerge = (a, b) => {
  if (!isObject(a) || !isObject(b)) return b
  const out = { ...a }
  for (const k of Object.keys(b)) out[k] = Object.hasOwn(a, k) ? deepMerge(a[k], b[k]) : b[k]
  return out
}
add(
  'build: deep merge of bundler configuration layers',
  'semigroup',
  {
    arbitrary: fc.record(
      {
        target: fc.constantFrom('es2018', 'es2022', 'node20'),
        outDir: fc.string(),
        minify: fc.oneof(
          fc.boolean(),
          fc.record(
            { mangle: fc.boolean(), passes: fc.integer({ min: 1, max: 3 }) },
            { requiredKeys: [], noNullPrototype: true },
          ),
        ),
      },
      { requiredKeys: [], noNullPrototype: true },
    ),
    combine: deepMerge,
  },
  (i) => notAssociative(i, { minify: { mangle: true } }, { minify: false }, { minify: { passes: 2 } }),
)

add(
  'games: stacking stat modifiers with a cap',
  'monoid',
  {
    arbitrary: fc.record(
      { attack: fc.integer({ min: -100, max: 100 }), speed: fc.integer({ min: -100, max: 100 }) },
      { noNullPrototype: true },
    ),
    empty: { attack: 0, speed: 0 },
    combine: (a, b) => {
      const cap = (n) => Math.max(-100, Math.min(100, n))
      return { attack: cap(a.attack + b.attack), speed: cap(a.speed + b.speed) }
    },
  },
  (i) => notAssociative(i, ...[80, 80, -80].map((attack) => ({ attack, speed: 0 }))),
)

add(
  'logistics: cold-chain temperature summary',
  'monoid',
  {
    arbitrary: fc
      .array(fc.integer({ min: -30, max: 25 }), { minLength: 1 })
      .map((r) => ({ readings: r.length, min: Math.min(...r), max: Math.max(...r) })),
    empty: { readings: 0, min: Number.MAX_VALUE, max: Number.MIN_VALUE },
    combine: (a, b) => ({
      readings: a.readings + b.readings,
      min: Math.min(a.min, b.min),
      max: Math.max(a.max, b.max),
    }),
  },
  (i) =>
    differ(i, i.combine(i.empty, { readings: 1, min: -18, max: -18 }), { readings: 1, min: -18, max: -18 }),
)

add(
  'chat: layering notification preferences',
  'monoid',
  {
    arbitrary: fc.record(
      {
        sound: optional(fc.constantFrom('ding', 'knock', 'none')),
        snoozeMinutes: optional(fc.nat(1440)),
        signature: optional(fc.string({ minLength: 1 })),
      },
      { noNullPrototype: true },
    ),
    empty: { sound: undefined, snoozeMinutes: undefined, signature: undefined },
    combine: (a, b) => ({
      sound: b.sound || a.sound,
      snoozeMinutes: b.snoozeMinutes || a.snoozeMinutes,
      signature: b.signature || a.signature,
    }),
  },
  (i) => {
    const x = { sound: 'ding', snoozeMinutes: 0, signature: 'Al' }
    return differ(i, i.combine(i.empty, x), x)
  },
)

add(
  'build: collecting diagnostics by file',
  'semigroup',
  {
    arbitrary: fc.dictionary(
      fc.stringMatching(/^src\/[a-z]{1,8}\.ts$/),
      fc.array(fc.record({ line: fc.integer({ min: 1, max: 2000 }), message: fc.string() }), {
        minLength: 1,
        maxLength: 3,
      }),
      { maxKeys: 4, noNullPrototype: true },
    ),
    combine: (a, b) => {
      const out = { ...a }
      for (const [file, list] of Object.entries(b)) (out[file] ??= []).push(...list)
      return out
    },
  },
  (i) => {
    const a = { 'src/a.ts': [{ line: 1, message: 'x' }] }
    const before = structuredClone(a)
    i.combine(a, { 'src/a.ts': [{ line: 2, message: 'y' }] })
    return !isDeepStrictEqual(a, before)
  },
)

add(
  'analytics: merging the top three search terms of shards',
  'semigroup',
  {
    arbitrary: fc.uniqueArray(
      fc.record({ term: fc.string({ minLength: 1 }), hits: fc.integer({ min: 1, max: 1000 }) }),
      { selector: (e) => e.term, maxLength: 3 },
    ),
    combine: (a, b) => {
      const totals = new Map()
      for (const { term, hits } of [...a, ...b]) totals.set(term, (totals.get(term) ?? 0) + hits)
      return [...totals]
        .map(([term, hits]) => ({ term, hits }))
        .sort((x, y) => y.hits - x.hits || cmp(x.term, y.term))
        .slice(0, 3)
    },
  },
  (i) =>
    notAssociative(
      i,
      ['a', 'b', 'c'].map((term) => ({ term, hits: 10 })),
      [{ term: 'd', hits: 6 }],
      [{ term: 'd', hits: 6 }],
    ),
)

// ================= commutative / idempotent =================
add(
  'healthcare: last write wins for a care note',
  'commutative',
  {
    arbitrary: fc.record({ text: fc.string(), author: fc.uuid(), updatedAt: date }),
    combine: (a, b) => (b.updatedAt > a.updatedAt ? b : a),
  },
  (i) =>
    notCommutative(
      i,
      { text: 'fasting', author: ID1, updatedAt: D('2024-01-01') },
      { text: 'may eat', author: ID2, updatedAt: D('2024-01-01') },
    ),
)

add(
  'chat: merging two replicas of a timeline',
  'commutative',
  {
    arbitrary: fc.uniqueArray(
      fc.record({ id: fc.uuid(), sentAt: date, body: fc.string(), edited: fc.boolean() }),
      { selector: (m) => m.id, maxLength: 6 },
    ),
    combine: (a, b) =>
      [...new Map([...a, ...b].map((m) => [m.id, m])).values()].sort(
        (x, y) => x.sentAt - y.sentAt || cmp(x.id, y.id),
      ),
  },
  (i) =>
    notCommutative(
      i,
      [{ id: ID1, sentAt: D('2024-01-01'), body: 'helo', edited: false }],
      [{ id: ID1, sentAt: D('2024-01-01'), body: 'hello', edited: true }],
    ),
)

add(
  'games: merging vector clocks of cloud saves',
  'commutative',
  {
    arbitrary: fc.dictionary(fc.constantFrom('phone', 'tablet', 'pc', 'console'), fc.nat(10000)),
    combine: (a, b) => {
      const out = { ...a }
      for (const [device, n] of Object.entries(b)) if (n > (out[device] ?? 0)) out[device] = n
      return out
    },
  },
  (i) => notCommutative(i, { pc: 3 }, { phone: 0 }),
)

add(
  'logistics: applying a redelivered tracking update',
  'idempotent',
  {
    arbitrary: fc.record(
      {
        stage: fc.nat(4),
        scans: fc.uniqueArray(fc.record({ depot: fc.constantFrom('AMS', 'LEJ', 'CDG'), at: date }), {
          selector: (s) => +s.at,
          maxLength: 4,
        }),
        damagePhotos: fc.option(fc.uniqueArray(fc.uuid(), { maxLength: 2 })),
      },
      { noNullPrototype: true },
    ),
    combine: (a, b) => ({
      stage: Math.max(a.stage, b.stage),
      scans: [...a.scans, ...b.scans.filter((s) => !a.scans.some((t) => +t.at === +s.at))],
      damagePhotos: [...new Set([...(a.damagePhotos ?? []), ...(b.damagePhotos ?? [])])],
    }),
  },
  (i) => {
    const x = { stage: 1, scans: [], damagePhotos: null }
    return differ(i, i.combine(x, x), x)
  },
)

add(
  'healthcare: merging allergy lists through a Set',
  'idempotent',
  {
    arbitrary: fc.uniqueArray(
      fc.record({
        code: fc.constantFrom('penicillin', 'latex', 'peanut', 'iodine'),
        severity: fc.integer({ min: 1, max: 3 }),
      }),
      { selector: (x) => x.code, maxLength: 4 },
    ),
    combine: (a, b) => [...new Set([...a, ...b])],
  },
  (i) => {
    const x = () => [{ code: 'latex', severity: 2 }] // the same value, loaded twice
    return differ(i, i.combine(x(), x()), x())
  },
)

// ================= roundTrip =================
add(
  'billing: price as text and back to cents',
  'roundTrip',
  {
    arbitrary: fc.record(
      { cents, currency: fc.constantFrom('USD', 'EUR', 'GBP') },
      { noNullPrototype: true },
    ),
    encode: (m) => `${(m.cents / 100).toFixed(2)} ${m.currency}`,
    decode: (s) => ({ cents: Math.floor(parseFloat(s) * 100), currency: s.slice(-3) }),
  },
  (i) => notRoundTrip(i, { cents: 1999, currency: 'USD' }),
)

add(
  'healthcare: appointment as iCalendar properties',
  'roundTrip',
  {
    arbitrary: fc.record(
      { uid: fc.uuid(), start: date, summary: fc.string({ maxLength: 60 }) },
      { noNullPrototype: true },
    ),
    encode: (e) =>
      [
        `UID:${e.uid}`,
        `DTSTART:${e.start.toISOString()}`,
        `SUMMARY:${e.summary.replace(/[\\;,]/g, '\\$&').replace(/\n/g, '\\n')}`,
      ].join('\r\n'),
    decode: (s) => {
      const [uid, start, summary] = s.split('\r\n').map((l) => l.slice(l.indexOf(':') + 1))
      return {
        uid,
        start: new Date(start),
        summary: summary.replace(/\\n/g, '\n').replace(/\\([\\;,])/g, '$1'),
      }
    },
  },
  (i) => notRoundTrip(i, { uid: ID1, start: D('2024-01-01'), summary: 'see C:\\notes' }),
)

const ISO = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/
add(
  'games: save file as JSON with a date reviver',
  'roundTrip',
  {
    arbitrary: fc.record(
      {
        slot: fc.nat(9),
        savedAt: date,
        position: fc.record({ x: fc.integer(), y: fc.integer() }, { noNullPrototype: true }),
        bestLapSeconds: fc.double({ min: 0, noNaN: true }),
      },
      { noNullPrototype: true },
    ),
    encode: (s) => JSON.stringify(s),
    decode: (s) => JSON.parse(s, (_, v) => (typeof v === 'string' && ISO.test(v) ? new Date(v) : v)),
  },
  (i) =>
    notRoundTrip(i, {
      slot: 0,
      savedAt: D('2024-01-01'),
      position: { x: 0, y: 0 },
      bestLapSeconds: Infinity,
    }),
)

add(
  'maps: tile address packed into one number',
  'roundTrip',
  {
    arbitrary: fc
      .integer({ min: 0, max: 14 })
      .chain((z) =>
        fc.record(
          { z: fc.constant(z), x: fc.nat(2 ** z - 1), y: fc.nat(2 ** z - 1) },
          { noNullPrototype: true },
        ),
      ),
    encode: ({ z, x, y }) => (z << 28) | (x << 14) | y,
    decode: (n) => ({ z: n >> 28, x: (n >> 14) & 0x3fff, y: n & 0x3fff }),
  },
  (i) => notRoundTrip(i, { z: 8, x: 1, y: 2 }),
)

add(
  'analytics: event properties in a beacon query string',
  'roundTrip',
  {
    arbitrary: fc.record(
      {
        event: fc.constantFrom('view', 'click', 'signup'),
        props: fc.dictionary(
          fc.stringMatching(/^[a-z]{1,8}$/),
          fc.oneof(fc.string({ minLength: 1 }), fc.integer(), fc.boolean()),
          { maxKeys: 4, noNullPrototype: true },
        ),
      },
      { noNullPrototype: true },
    ),
    encode: (e) =>
      new URLSearchParams([
        ['e', e.event],
        ...Object.entries(e.props).map(([k, v]) => [`p.${k}`, String(v)]),
      ]).toString(),
    decode: (s) => {
      const [[, event], ...rest] = new URLSearchParams(s)
      const parse = (v) => (v === 'true' ? true : v === 'false' ? false : /^-?\d+$/.test(v) ? Number(v) : v)
      return { event, props: Object.fromEntries(rest.map(([k, v]) => [k.slice(2), parse(v)])) }
    },
  },
  (i) => notRoundTrip(i, { event: 'signup', props: { zip: '02134' } }),
)

// ================= functor / monad / monadError =================
add(
  'chat: Optional whose map turns null into absent',
  'functor',
  {
    arbitrary: fc.oneof(
      fc.constant({ present: false }),
      fc.oneof(fc.string(), fc.integer()).map((value) => ({ present: true, value })),
    ),
    map: (f) => (o) => {
      if (!o.present) return o
      const value = f(o.value)
      return value == null ? { present: false } : { present: true, value }
    },
  },
  (i) => {
    const x = { present: true, value: 'bob' },
      f = () => null,
      g = (v) => v ?? 'anonymous'
    return differ(i, i.map(g)(i.map(f)(x)), i.map((v) => g(f(v)))(x))
  },
)

class CacheEntry {
  #value
  #ttl
  #etag
  constructor(value, ttl = 60, etag = null) {
    this.#value = value
    this.#ttl = ttl
    this.#etag = etag
  }
  map(f) {
    return new CacheEntry(f(this.#value), this.#ttl || undefined, this.#etag)
  }
  describe() {
    return { value: this.#value, ttl: this.#ttl, etag: this.#etag }
  }
}
add(
  'maps: geocoder cache entry with private fields',
  'functor',
  {
    arbitrary: fc
      .tuple(fc.string(), fc.nat(86400), fc.option(fc.uuid()))
      .map(([v, ttl, etag]) => new CacheEntry(v, ttl, etag)),
    map: (f) => (e) => e.map(f),
    observe: (e) => e.describe(),
  },
  (i) => differ(i, i.map((v) => v)(new CacheEntry('Paris', 0, null)), new CacheEntry('Paris', 0, null)),
)

add(
  'billing: audited computation that drops repeated log lines',
  'monad',
  {
    arbitrary: fc.record(
      {
        value: fc.integer(),
        log: fc.array(fc.constantFrom('priced', 'taxed', 'discounted', 'rounded', 'charged'), {
          maxLength: 4,
        }),
      },
      { noNullPrototype: true },
    ),
    of: (value) => ({ value, log: [] }),
    map: (f) => (m) => ({ value: f(m.value), log: m.log }),
    chain: (f) => (m) => {
      const next = f(m.value)
      return { value: next.value, log: [...m.log, ...next.log.filter((l) => l !== m.log.at(-1))] }
    },
  },
  (i) => {
    const m = { value: 1, log: ['priced'] },
      f = (value) => ({ value, log: ['taxed'] }),
      g = (value) => ({ value, log: ['priced'] })
    return differ(i, i.chain(g)(i.chain(f)(m)), i.chain((v) => i.chain(g)(f(v)))(m))
  },
)

const roll = (sides) => (seed) => {
  const next = (seed * 48271) % 2147483647
  return [(next % sides) + 1, next]
}
add(
  'games: seeded dice as a State monad',
  'monad',
  {
    arbitrary: fc.oneof(
      fc.constantFrom(4, 6, 8, 20).map(roll),
      fc.integer().map((n) => (seed) => [n, seed]),
    ),
    of: (v) => (seed) => [v, seed],
    map: (f) => (m) => (seed) => {
      const [v, next] = m(seed)
      return [f(v), next]
    },
    chain: (f) => (m) => (seed) => {
      const [v] = m(seed)
      return f(v)(seed)
    },
    observe: (m) => [1, 42, 99991].map((seed) => m(seed)),
  },
  (i) => differ(i, i.chain(i.of)(roll(6)), roll(6)),
)

add(
  'logistics: carrier call as an error-first async task',
  'monadError',
  {
    arbitrary: fc.oneof(
      fc.integer().map((data) => async () => ({ error: null, data })),
      fc.string().map((error) => async () => ({ error, data: null })),
    ),
    of: (data) => async () => ({ error: null, data }),
    fail: (error) => async () => ({ error, data: null }),
    chain: (f) => (task) => async () => {
      const r = await task()
      return r.error ? r : f(r.data)()
    },
    orElse: (f) => (task) => async () => {
      const r = await task()
      return r.error ? f(r.error)() : r
    },
    observe: (task) => task(),
  },
  (i) => differ(i, i.orElse(() => i.of(1))(i.fail('')), i.of(1)),
)

add(
  'analytics: query rows as a list monad that flattens too deep',
  'monad',
  {
    arbitrary: fc.array(fc.record({ userId: fc.uuid(), events: fc.nat(1000) }), { maxLength: 4 }),
    of: (row) => [row],
    map: (f) => (rows) => rows.map((row) => f(row)),
    chain: (f) => (rows) => rows.map((row) => f(row)).flat(Infinity),
  },
  (i) => {
    const rows = [{ userId: ID1, events: 3 }],
      f = (r) => [r.userId, r.events]
    return differ(i, i.map(f)(rows), i.chain((r) => i.of(f(r)))(rows))
  },
)

export default all
