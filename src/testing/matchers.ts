/**
 * Matchers for Vitest and Jest. Importing this entry adds their types to `expect`, and loads neither runner.
 *
 * @module upshot/matchers
 */
import { isThenable } from '../core/promises.js'
import { tagOf } from '../core/tags.js'

/** What the runner's own matchers return in the same place, which is a promise after `.resolves`. */
export type Asserted<Expectation> = ReturnType<
  // Not a conditional type of our own: those of the ESM and the CommonJS build would conflict in one program.
  ({ toBeNull: () => unknown } & Expectation)['toBeNull']
>

/** What `expect` gains. A payload is compared as `toEqual` does, and only if it is given. */
export interface OutcomeMatchers {
  /** Passes for an Ok, with this value if one is given. */
  toBeOk(value?: unknown): Asserted<this>
  /** Passes for an Err, with this error if one is given. */
  toBeErr(error?: unknown): Asserted<this>
  /** Passes for a Some, with this value if one is given. */
  toBeSome(value?: unknown): Asserted<this>
  /** Passes for None. */
  toBeNone(): Asserted<this>
  /** Passes for a Left, and not for a Both. */
  toBeLeft(left?: unknown): Asserted<this>
  /** Passes for a Right, and not for a Both. */
  toBeRight(right?: unknown): Asserted<this>
  /** Passes for a Both, with these payloads if they are given. */
  toBeBoth(left?: unknown, right?: unknown): Asserted<this>
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- how the runners' types are extended */
// A declaration file may extend a module that is not installed. The source may not, hence the expected errors.

// @ts-expect-error -- see above
declare module 'vitest' {
  // With no type parameters, since those differ between versions.
  interface Matchers extends OutcomeMatchers {}
  interface AsymmetricMatchersContaining extends OutcomeMatchers {}
}

// @ts-expect-error -- see above
declare module 'expect' {
  interface Matchers<R> extends OutcomeMatchers {}
  interface AsymmetricMatchers extends OutcomeMatchers {}
}

declare global {
  namespace jest {
    interface Matchers<R> extends OutcomeMatchers {}
    interface Expect extends OutcomeMatchers {}
    interface InverseAsymmetricMatchers extends OutcomeMatchers {}
  }
}
/* eslint-enable */

/** A matcher as `expect.extend` takes it. */
export type Matcher = (received: unknown, ...expected: unknown[]) => { pass: boolean; message: () => string }

/** The part of a matcher's `this` that both runners have. */
interface Runner {
  readonly isNot?: boolean
  readonly customTesters?: readonly unknown[]
  equals(first: unknown, second: unknown, testers: unknown[]): boolean
  readonly utils: {
    readonly iterableEquality: unknown
    diff(expected: unknown, received: unknown): string | null | undefined
    printExpected(value: unknown): string
    printReceived(value: unknown): string
  }
}

function matcher(_tag: string, ...keys: string[]): Matcher {
  return function (this: Runner, received, ...payloads) {
    const name = `toBe${_tag}`
    if (isThenable(received)) {
      const message = `${name} was given a promise: await it, or use .resolves`
      // `.not` would pass for any promise, and so hide the missing `await`.
      if (this.isNot) throw new TypeError(message)
      return { pass: false, message: () => message }
    }
    if (payloads.length > keys.length) throw new TypeError(`${name} was given too many payloads`)
    const { utils, customTesters = [] } = this
    const given = keys.slice(0, payloads.length)
    const compared = (values: unknown[]): object => ({
      _tag,
      ...Object.fromEntries(given.map((key, index) => [key, values[index]])),
    })
    const expected = compared(payloads)
    const actual =
      tagOf(received) === _tag && compared(given.map((key) => (received as Record<string, unknown>)[key]))
    const pass = actual && this.equals(actual, expected, [...customTesters, utils.iterableEquality])
    const message = (): string => {
      if (actual && !pass)
        return `This ${_tag} holds something else\n\n${String(utils.diff(expected, actual))}`
      const wanted = given.length > 0 ? utils.printExpected(expected) : _tag
      return `Expected: ${pass ? 'not ' : ''}${wanted}\nReceived: ${utils.printReceived(received)}`
    }
    return { pass, message }
  }
}

/**
 * The matchers, for `expect.extend`.
 *
 * They work with `.not`, with `.resolves`, and as asymmetric matchers.
 *
 * @example
 * expect.extend(matchers)
 * expect(R.ok({ id: 7 })).toBeOk({ id: expect.any(Number) })
 * expect([R.err('gone')]).toEqual([expect.toBeErr()])
 */
export const matchers: Readonly<Record<keyof OutcomeMatchers, Matcher>> = {
  toBeOk: /* @__PURE__ */ matcher('Ok', 'value'),
  toBeErr: /* @__PURE__ */ matcher('Err', 'error'),
  toBeSome: /* @__PURE__ */ matcher('Some', 'value'),
  toBeNone: /* @__PURE__ */ matcher('None'),
  toBeLeft: /* @__PURE__ */ matcher('Left', 'left'),
  toBeRight: /* @__PURE__ */ matcher('Right', 'right'),
  toBeBoth: /* @__PURE__ */ matcher('Both', 'left', 'right'),
}
