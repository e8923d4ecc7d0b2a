// The types of `core/inference.ts`, for a step whose input may be a promise of a These.
import type { AnyThese, LeftOf, RightOf } from '../core/inference.js'

/**
 * The left type of a These or of a promise of one, or of a union of them.
 *
 * @example
 * const warnings: AT.AsyncLeftOf<AT.AsyncThese<string[], number>> = ['old']
 */
export type AsyncLeftOf<T> = T extends unknown ? LeftOf<Awaited<T>> : never

/**
 * The right type of a These or of a promise of one, or of a union of them.
 *
 * @example
 * const count: AT.AsyncRightOf<AT.AsyncThese<string[], number>> = 3
 */
export type AsyncRightOf<T> = T extends unknown ? RightOf<Awaited<T>> : never

/** What a step is given: `In` in a pipe of `Wanted` or its promise, else `T`. */
export type GivenLater<In, T, Wanted = AnyThese> = [Awaited<In>] extends [Wanted] ? In : T
