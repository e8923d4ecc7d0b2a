// A message here shows no object's fields: `preview` would add a sixth to the size of a stream.

/** Throws unless `holds`. */
export function checkOption(
  holds: boolean,
  name: string,
  expected: string,
  found: unknown,
  context?: { readonly cause: unknown },
): void {
  if (holds) return
  const shown = /string|object/.test(typeof found) ? JSON.stringify(found, []) : String(found)
  throw new RangeError(`${name} must be ${expected}. Found ${shown}`, context)
}

/** Throws unless `value` is a number that is at least `least`. Infinity is one. */
export function checkAtLeast(least: number, name: string, value: unknown): void {
  checkOption(typeof value === 'number' && value >= least, name, `a number, ${least} or more`, value)
}

/** Throws unless `value` is a number of milliseconds. One that was computed from a deadline may be negative. */
export function checkTime(name: string, value: unknown, context?: { readonly cause: unknown }): void {
  checkOption(typeof value === 'number' && !Number.isNaN(value), name, 'a number, 0 or more', value, context)
}

/** Throws unless `value` is a positive integer or Infinity. */
export function checkCount(name: string, value: number): void {
  const holds = value === Infinity || (Number.isInteger(value) && value > 0)
  checkOption(holds, name, 'a positive integer or Infinity', value)
}

/** Throws unless `value` is a boolean or absent. */
export function checkFlag(name: string, value: unknown): void {
  checkOption(value === undefined || typeof value === 'boolean', name, 'true or false', value)
}

/** Throws unless `options` is an object: destructuring a number would quietly give the defaults. */
export function checkOptions(options: unknown): void {
  checkOption(Object(options) === options, 'options', 'an object', options)
}
