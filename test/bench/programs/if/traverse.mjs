const parse = (n) => (n % 10 === 0 ? { ok: false, error: 'bad' } : { ok: true, value: n })

export function traverse(items) {
  const value = []
  for (const item of items) {
    const parsed = parse(item)
    if (!parsed.ok) return parsed
    value.push(parsed.value)
  }
  return { ok: true, value }
}
