/**
 * Checks that your comparators, merges, serializers and monads follow their laws, on random values.
 *
 * It works in any test runner. You need to install `fast-check` as well.
 *
 * @module upshot/laws
 */
export * from './laws/align.js'
export * from './laws/check.js'
export {
  applicative,
  bifunctor,
  functor,
  monad,
  monadError,
  type Applicative,
  type Bifunctor,
  type Functor,
  type Monad,
  type MonadError,
} from './laws/containers.js'
export * from './laws/merges.js'
export { equality, order, type Equality, type Order } from './laws/relations.js'
export * from './laws/round-trip.js'
export type { AsyncLaw, Constructor, Law, Observed, Subject, Untyped } from './laws/subject.js'
