const parse = (n) => (n % 10 === 0 ? { ok: false, error: 'bad' } : { ok: true, value: n })
const check = (n) => (n % 10 === 7 ? { ok: false, error: 'odd' } : { ok: true, value: n })

export function pipeline(n) {
  const parsed = parse(n)
  if (!parsed.ok) return -1
  const checked = check(parsed.value + 1)
  return checked.ok ? checked.value * 2 : -1
}
