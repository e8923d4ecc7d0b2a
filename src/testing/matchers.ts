/**
 * Matchers such as `toBeOk` and `toBeErr`, for Vitest and Jest.
 *
 * Importing this module adds their types to `expect`. It does not load either test runner.
 *
 * @module upshot/matchers
 */
import { isThenable } from '../core/promises.js'
import { tagOf } from '../core/tags.js'

/** The return type of a matcher. It is a promise after `.resolves`, as for the test runner's own matchers. */
export type Asserted<Expectation> = ReturnType<
  // This avoids a conditional type, because its ESM and CommonJS copies would conflict in one program.
  ({ toBeNull: () => unknown } & Expectation)['toBeNull']
>

/** The matchers that are added to `expect`. If you pass an expected value, it is compared as in `toEqual`. */
export interface OutcomeMatchers {
  /** Passes for an Ok. If you pass `value`, the Ok must hold an equal value. */
  toBeOk(value?: unknown): Asserted<this>
  /** Passes for an Err. If you pass `error`, the Err must hold an equal error. */
  toBeErr(error?: unknown): Asserted<this>
  /** Passes for a Some. If you pass `value`, the Some must hold an equal value. */
  toBeSome(value?: unknown): Asserted<this>
  /** Passes for None. */
  toBeNone(): Asserted<this>
  /** Passes for a Left, but not for a Both. If you pass `left`, the Left must hold an equal value. */
  toBeLeft(left?: unknown): Asserted<this>
  /** Passes for a Right, but not for a Both. If you pass `right`, the Right must hold an equal value. */
  toBeRight(right?: unknown): Asserted<this>
  /** Passes for a Both. If you pass `left` or `right`, the Both must hold equal values. */
  toBeBoth(left?: unknown, right?: unknown): Asserted<this>
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- how the runners' types are extended */
// A declaration file can extend a module that is not installed. A source file cannot, so it expects errors.

// @ts-expect-error -- see above
declare module 'vitest' {
  // The type parameters are left out, because they differ between versions of Vitest.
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

/** One matcher, in the form that `expect.extend` accepts. */
export type Matcher = (received: unknown, ...expected: unknown[]) => { pass: boolean; message: () => string }

/** The part of a matcher's `this` that Vitest and Jest have in common. */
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
      // Without this throw, `.not` would pass for any promise and hide the missing `await`.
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
 * The matchers to pass to `expect.extend`, which check the case of a Result, Option, Either or These.
 *
 * They are `toBeOk`, `toBeErr`, `toBeSome`, `toBeNone`, `toBeLeft`, `toBeRight` and `toBeBoth`. If you pass
 * an expected value, it is compared as in `toEqual`. They also work after `.not` and `.resolves`, and inside
 * another expected value, as `expect.toBeErr()`.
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
