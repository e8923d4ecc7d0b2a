import { preview } from './show.js'

/**
 * Checks what a comparison function returned, and returns it as a number. A bigint is converted, which keeps
 * its sign. Anything else throws. That includes NaN, which a join would treat as "equal" and so pair
 * unrelated items.
 */
export function asOrder(order: unknown): number {
  if (typeof order === 'bigint') return Number(order)
  if (typeof order === 'number' && !Number.isNaN(order)) return order
  throw new TypeError(`A comparison must give a number. Found ${preview(order)}`)
}
