import { preview } from './show.js'

/** Gives what a comparison gave, and throws unless that is a number. NaN would pair an item with a stranger. */
export function asOrder(order: unknown): number {
  if (typeof order === 'number' && !Number.isNaN(order)) return order
  throw new TypeError(`A comparison must give a number. Found ${preview(order)}`)
}
