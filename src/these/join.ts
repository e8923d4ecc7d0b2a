// How lefts are joined: the one home of the table that `chain`, the zips and the collections follow.
import type { Combine } from '../core/accumulate.js'
import { both, left, right } from '../core/cases.js'
import type { AnyThese, Flat } from '../core/inference.js'
import { preview } from '../core/show.js'

/** The type that lefts of type `L` are joined into: one array of their items, or `L` with literals widened. */
export type Joinable<L> = [L] extends [never]
  ? never[]
  : [L] extends [readonly unknown[]]
    ? Flat<L>[]
    : L extends string
      ? string
      : L extends number
        ? number
        : L

/** The `combine` argument, which only arrays can do without. The union makes a pipe notice that it is missing. */
export type CombineFor<L, Joined> = [L] extends [readonly unknown[]]
  ? [combine?: (first: Joined, second: Joined) => Joined]
  : [combine: (first: Joined, second: Joined) => Joined] | [combine: never]

/** Adds the items of a left to `list`, one at a time: spreading a long array would overflow the stack. */
export function pushAll(list: unknown[], items: unknown): void {
  if (!Array.isArray(items))
    throw new TypeError(`With no combine function, a left must be an array. Found ${preview(items)}`)
  for (const item of items) list.push(item)
}

/** Joins one or more lefts, the earlier first. */
export function joinLefts(lefts: unknown[], combine: Combine | undefined): unknown {
  if (combine) return lefts.reduce((first, second) => combine(first, second))
  const joined: unknown[] = []
  for (const items of lefts) pushAll(joined, items)
  return joined
}

/** Puts the left of `first`, if it has one, ahead of that of `second`, and keeps the right of `second`. */
export function after(first: AnyThese, second: AnyThese, combine: Combine | undefined): AnyThese {
  if (first._tag === 'Right') return second
  if (second._tag === 'Right') return both(first.left, second.right)
  const joined = joinLefts([first.left, second.left], combine)
  return second._tag === 'Left' ? left(joined) : both(joined, second.right)
}

/** Replaces the right value of a Right or a Both. */
export function withRight(these: AnyThese, value: unknown): AnyThese {
  return these._tag === 'Right' ? right(value) : both(these.left, value)
}

/** Joins two right values with `f`. A Left in first place ends it. */
export function joinInTurn(
  first: AnyThese,
  second: AnyThese,
  f: Combine,
  combine: Combine | undefined,
): AnyThese {
  if (first._tag === 'Left') return first
  return after(
    first,
    second._tag === 'Left' ? second : withRight(second, f(first.right, second.right)),
    combine,
  )
}

/** As `joinInTurn`, but a Left in first place still gathers the left of the second. */
export function joinPar(
  first: AnyThese,
  second: AnyThese,
  f: Combine,
  combine: Combine | undefined,
): AnyThese {
  return first._tag === 'Left' && second._tag !== 'Right'
    ? left(joinLefts([first.left, second.left], combine))
    : joinInTurn(first, second, f, combine)
}
