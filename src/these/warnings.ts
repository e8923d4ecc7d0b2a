// How a generator collects warnings. The step of a Both yields its warnings, which suspends the body. The
// driver, which is the function that runs the body, stores them and resumes it.
//
// That does not work while a failed body runs its `finally` blocks. Resuming a delegated generator there
// would also resume its caller, at the line after the failure. So during that time a Both does not yield, and
// adds its warnings to the body's list directly.
import { both, left, type Both } from '../core/cases.js'
import { close, failureOf, type Body } from '../core/generator.js'
import type { AnyThese } from '../core/inference.js'
import { isThenable } from '../core/promises.js'
import { preview } from '../core/show.js'
import { hasTag, tagOf } from '../core/tags.js'
import { joinLefts } from './join.js'

/** Returns the list of warnings of the running body if that body is closing, and otherwise `undefined`. */
type Closing = () => unknown[] | undefined

const notClosing: Closing = () => undefined

/** A synchronous driver sets this while its body runs. */
let closing: Closing | undefined

/** The fallback for async bodies, whose code runs when no driver is on the call stack. */
export const closingLater: { lefts: Closing } = { lefts: notClosing }

/** Runs `work`, during which a Both calls `lefts` to find the list for its warnings. */
export function within<A>(lefts: Closing | undefined, work: () => A): A {
  const outer = closing
  closing = lefts
  try {
    return work()
  } finally {
    closing = outer
  }
}

function* warn(this: { readonly these: Both<unknown, unknown> }): Body<AnyThese, unknown> {
  const lefts = (closing ?? closingLater.lefts)()
  if (lefts) lefts.push(this.these.left)
  else yield this.these
  return this.these.right
}

/**
 * Creates the step of a Both. As in `stepOf`, it has an async iterator only if its value is a promise, which
 * keeps that promise from being awaited.
 */
export function proceedWithWarning(these: Both<unknown, unknown>): unknown {
  return {
    these,
    [Symbol.iterator]: warn,
    [Symbol.asyncIterator]: isThenable(these.right) ? warn : undefined,
  }
}

/** Returns `outcome` if it is a These, and throws otherwise. */
export function asThese(outcome: unknown): AnyThese {
  if (/^(Left|Right|Both)$/.test(String(tagOf(outcome)))) return outcome as AnyThese
  throw new TypeError(`Expected a These. Found ${preview(outcome)}`)
}

export function isWarning(
  next: IteratorResult<unknown>,
): next is IteratorYieldResult<Both<unknown, unknown>> {
  return !next.done && hasTag(next.value, 'Both')
}

/**
 * The outcome of a body that ended with `last`, including the warnings from `before` and `after` that point.
 */
export function conclude(before: unknown[], last: AnyThese, after: unknown[] = []): AnyThese {
  if (before.length + after.length === 0) return last
  const lefts = joinLefts(before.concat(last._tag === 'Right' ? [] : [last.left], after), undefined)
  return last._tag === 'Left' ? left(lefts) : both(lefts, last.right)
}

/** Runs a body as `run` in `core/generator.ts` does, and also collects the warnings of its steps. */
export function runGathering(
  body: Body<unknown, unknown>,
  finish: (returned: unknown) => AnyThese,
): AnyThese {
  const [before, after]: [unknown[], unknown[]] = [[], []]
  return within(notClosing, () => {
    let next = body.next()
    for (; isWarning(next); next = body.next()) before.push(next.value.left)
    if (next.done) return conclude(before, finish(next.value))
    within(
      () => after,
      () => close(body),
    )
    return conclude(before, failureOf(next.value, 'Left') as AnyThese, after)
  })
}
