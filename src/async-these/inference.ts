// Versions of the types in `core/inference.ts`, for a step whose input may be a promise of a These.
import type { AnyThese, LeftOf, RightOf } from '../core/inference.js'

/**
 * Extracts the left type from a These, from a promise of a These, or from a union of those.
 *
 * @example
 * const warnings: AT.AsyncLeftOf<AT.AsyncThese<string[], number>> = ['old']
 */
export type AsyncLeftOf<T> = T extends unknown ? LeftOf<Awaited<T>> : never

/**
 * Extracts the right type from a These, from a promise of a These, or from a union of those.
 *
 * @example
 * const count: AT.AsyncRightOf<AT.AsyncThese<string[], number>> = 3
 */
export type AsyncRightOf<T> = T extends unknown ? RightOf<Awaited<T>> : never

/** The input type of a step: `In` if a pipe supplies a `Wanted` or a promise of one, and otherwise `T`. */
export type GivenLater<In, T, Wanted = AnyThese> = [Awaited<In>] extends [Wanted] ? In : T
