const check = (n) => (n % 10 === 7 ? { ok: false, error: 'odd' } : { ok: true, value: n })
const load = async (n) => n

export async function async(n) {
  let loaded
  try {
    loaded = await load(n)
  } catch {
    return -1
  }
  const checked = check(loaded + 1)
  return checked.ok ? checked.value * 2 : -1
}
