/**
 * Algebraic laws as named fast-check properties, for any type and any test runner. It needs the peer `fast-check`.
 *
 * @module upshot/laws
 */
export * from './laws/align.js'
export * from './laws/check.js'
export * from './laws/containers.js'
export * from './laws/merges.js'
export * from './laws/relations.js'
export * from './laws/round-trip.js'
export type { AsyncLaw, Constructor, Law, Observed, Subject } from './laws/subject.js'
