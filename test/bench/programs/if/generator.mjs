const parse = (n) => (n % 10 === 0 ? { ok: false, error: 'bad' } : { ok: true, value: n })
const check = (n) => (n % 10 === 7 ? { ok: false, error: 'odd' } : { ok: true, value: n })

export function generator(n) {
  const a = parse(n)
  if (!a.ok) return a
  const b = check(a.value + 1)
  if (!b.ok) return b
  const c = parse(a.value + b.value)
  return c.ok ? { ok: true, value: a.value + b.value + c.value } : c
}
