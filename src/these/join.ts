// The rules for joining left values, which `chain`, the zip functions and the collection functions share.
import type { Combine } from '../core/accumulate.js'
import { both, left, right } from '../core/cases.js'
import type { AnyThese, Flat } from '../core/inference.js'
import { preview } from '../core/show.js'

/**
 * The type of several left values of type `L` after they are joined. Arrays become one array of their items.
 * A string or number literal is widened to `string` or `number`, and any other type stays as it is.
 */
export type Joinable<L> = [L] extends [never]
  ? never[]
  : [L] extends [readonly unknown[]]
    ? Flat<L>[]
    : L extends string
      ? string
      : L extends number
        ? number
        : L

/**
 * The `combine` parameter, which is optional only if the left values are arrays. The union with
 * `[combine: never]` makes the compiler report a missing `combine` when the function is used as a step of a
 * pipe.
 */
export type CombineFor<L, Joined> = [L] extends [readonly unknown[]]
  ? [combine?: (first: Joined, second: Joined) => Joined]
  : [combine: (first: Joined, second: Joined) => Joined] | [combine: never]

/**
 * Adds the items of a left value to `list`, and throws a TypeError if that value is not an array. The items
 * are pushed one at a time, because spreading a long array would overflow the stack.
 */
export function pushAll(list: unknown[], items: unknown): void {
  if (!Array.isArray(items))
    throw new TypeError(`With no combine function, a left must be an array. Found ${preview(items)}`)
  for (const item of items) list.push(item)
}

/** Joins one or more left values in order with `combine`, or concatenates them if there is no `combine`. */
export function joinLefts(lefts: unknown[], combine: Combine | undefined): unknown {
  if (combine) return lefts.reduce((first, second) => combine(first, second))
  const joined: unknown[] = []
  for (const items of lefts) pushAll(joined, items)
  return joined
}

/**
 * Returns `second`, with the left value of `first` (if it has one) joined in front of its own left value. The
 * right value of `first` is discarded.
 */
export function after(first: AnyThese, second: AnyThese, combine: Combine | undefined): AnyThese {
  if (first._tag === 'Right') return second
  if (second._tag === 'Right') return both(first.left, second.right)
  const joined = joinLefts([first.left, second.left], combine)
  return second._tag === 'Left' ? left(joined) : both(joined, second.right)
}

/** Sets the right value and keeps any left value, so a Left becomes a Both. */
export function withRight(these: AnyThese, value: unknown): AnyThese {
  return these._tag === 'Right' ? right(value) : both(these.left, value)
}

/**
 * Combines the right values with `f` and joins the left values. If `first` is a Left, `second` is ignored.
 */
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

/** Combines the right values with `f` and joins the left values, even if `first` is a Left. */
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
