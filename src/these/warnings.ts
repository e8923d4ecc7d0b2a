// How a generator gathers warnings. A Both suspends the body to hand over its warnings, and the driver resumes it.
//
// That cannot be done while the body closes: to resume a delegated generator in its `finally` would resume its caller
// as well, past the failure. So for that time a Both does not suspend, and adds its warnings to the body's list itself.
import { both, left, type Both } from '../core/cases.js'
import { close, failureOf, type Body } from '../core/generator.js'
import type { AnyThese } from '../core/inference.js'
import { isThenable } from '../core/promises.js'
import { preview } from '../core/show.js'
import { hasTag, tagOf } from '../core/tags.js'
import { joinLefts } from './join.js'

/** Gives the lefts of the body whose code is running, if that body is closing. */
type Closing = () => unknown[] | undefined

const notClosing: Closing = () => undefined

/** A synchronous driver sets this for as long as its body runs. */
let closing: Closing | undefined

/** What answers for async bodies, whose code runs with no driver on the stack. */
export const closingLater: { lefts: Closing } = { lefts: notClosing }

/** Runs `work` with `lefts` as the answer to a Both. */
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

/** The step of a Both. As in `stepOf`, only a promise gets the async key, which keeps it from being awaited. */
export function proceedWithWarning(these: Both<unknown, unknown>): unknown {
  return {
    these,
    [Symbol.iterator]: warn,
    [Symbol.asyncIterator]: isThenable(these.right) ? warn : undefined,
  }
}

/** Gives `outcome` if it is a These, and throws otherwise. */
export function asThese(outcome: unknown): AnyThese {
  if (/^(Left|Right|Both)$/.test(String(tagOf(outcome)))) return outcome as AnyThese
  throw new TypeError(`Expected a These. Found ${preview(outcome)}`)
}

export function isWarning(
  next: IteratorResult<unknown>,
): next is IteratorYieldResult<Both<unknown, unknown>> {
  return !next.done && hasTag(next.value, 'Both')
}

/** The outcome of a body that came to `last`, with the lefts from `before` and `after` that. */
export function conclude(before: unknown[], last: AnyThese, after: unknown[] = []): AnyThese {
  if (before.length + after.length === 0) return last
  const lefts = joinLefts(before.concat(last._tag === 'Right' ? [] : [last.left], after), undefined)
  return last._tag === 'Left' ? left(lefts) : both(lefts, last.right)
}

/** The `run` of `core/generator.ts`, for a body whose steps may warn. */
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
