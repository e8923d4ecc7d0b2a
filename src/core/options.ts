// Checks of options. These messages do not show the fields of an object, because importing `preview` would
// make a bundle of stream steps much larger.

/** Throws a RangeError that names the option, unless `holds` is true. */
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

/** Throws unless `value` is a number that is at least `least`. Infinity is allowed. */
export function checkAtLeast(least: number, name: string, value: unknown): void {
  checkOption(typeof value === 'number' && value >= least, name, `a number, ${least} or more`, value)
}

/** Throws unless `value` is a number of milliseconds. It may be negative, as when a deadline has passed. */
export function checkTime(name: string, value: unknown, context?: { readonly cause: unknown }): void {
  checkOption(typeof value === 'number' && !Number.isNaN(value), name, 'a number, 0 or more', value, context)
}

/** Throws unless `value` is a positive integer or Infinity. */
export function checkCount(name: string, value: number): void {
  const holds = value === Infinity || (Number.isInteger(value) && value > 0)
  checkOption(holds, name, 'a positive integer or Infinity', value)
}

/** Throws unless `value` is a boolean or undefined. */
export function checkFlag(name: string, value: unknown): void {
  checkOption(value === undefined || typeof value === 'boolean', name, 'true or false', value)
}

/** Throws unless `options` is an object. Destructuring a number would silently use the defaults. */
export function checkOptions(options: unknown): void {
  checkOption(Object(options) === options, 'options', 'an object', options)
}
