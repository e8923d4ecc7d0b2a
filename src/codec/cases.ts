// Our own `_tag` shapes, which are the values themselves as `JSON.stringify` writes them.
import type { Either, Option, Result, These, Tree } from '../core/cases.js'
import type { Schema } from '../core/schema.js'
import { eachWay, sidesOfFields, type Codec } from './codec.js'
import { fieldOf, namedFields, object, type Fields } from './containers.js'
import { quote } from './describe.js'
import { array, type Decoded } from './structures.js'
import { suspend } from './suspend.js'
import { at, mismatch, type Visit, type Walk } from './walk.js'

/** Visits a value that is one of the given cases. */
export function oneOf(cases: Readonly<Record<string, (fields: Fields, walk: Walk) => unknown>>): Visit {
  const expected = Object.keys(cases).map(quote).join(' or ')
  const unknownTag: Visit = (tag, walk) => mismatch(walk, expected, tag)
  const visits = new Map<unknown, (typeof cases)[string]>(Object.entries(cases))
  return object((fields, walk) => {
    const tag = fieldOf(fields, '_tag')
    const visit = visits.get(tag)
    return visit ? visit(fields, walk) : at(walk, '_tag', unknownTag, tag)
  })
}

function tagged<A>(cases: Readonly<Record<string, Readonly<Record<string, Schema>>>>): Codec<A> {
  const sides = Object.entries(cases).map(([_tag, payloads]) => [_tag, sidesOfFields(payloads)] as const)
  return eachWay((direction) =>
    oneOf(
      Object.fromEntries(
        sides.map(([_tag, visits]) => [_tag, namedFields(visits[direction], direction, _tag)]),
      ),
    ),
  )
}

/**
 * A Result in its own shape.
 *
 * `result(ok: Codec<A>, err: Codec<E>): Codec<Result<A, E>>`
 *
 * A missing payload key is `undefined`, and other keys are ignored.
 *
 * @example
 * C.stringify(C.result(C.number, C.string))(R.ok(1)) // => R.ok('{"_tag":"Ok","value":1}')
 * C.parse(C.result(C.unit, C.string))('{"_tag":"Ok"}') // => R.ok(R.ok())
 */
export function result<A extends Schema, E extends Schema>(
  ok: A,
  err: E,
): Codec<Result<Decoded<A>, Decoded<E>>> {
  return tagged({ Ok: { value: ok }, Err: { error: err } })
}

/**
 * An Option in its own shape.
 *
 * `option(value: Codec<A>): Codec<Option<A>>`
 *
 * For the usual shapes of other programs, see {@link nullable} and {@link optionalField}.
 *
 * @example
 * C.stringify(C.option(C.number))(O.none) // => R.ok('{"_tag":"None"}')
 */
export function option<A extends Schema>(value: A): Codec<Option<Decoded<A>>> {
  return tagged({ Some: { value }, None: {} })
}

/**
 * An Either in its own shape.
 *
 * `either(left: Codec<L>, right: Codec<R>): Codec<Either<L, R>>`
 *
 * @example
 * C.stringify(C.either(C.string, C.number))(E.left('a')) // => R.ok('{"_tag":"Left","left":"a"}')
 */
export function either<L extends Schema, R extends Schema>(
  left: L,
  right: R,
): Codec<Either<Decoded<L>, Decoded<R>>> {
  return tagged({ Left: { left }, Right: { right } })
}

/**
 * A These in its own shape.
 *
 * `these(left: Codec<L>, right: Codec<R>): Codec<These<L, R>>`
 *
 * @example
 * C.stringify(C.these(C.string, C.number))(T.both('a', 1)) // => R.ok('{"_tag":"Both","left":"a","right":1}')
 */
export function these<L extends Schema, R extends Schema>(
  left: L,
  right: R,
): Codec<These<Decoded<L>, Decoded<R>>> {
  return tagged({ Left: { left }, Right: { right }, Both: { left, right } })
}

/**
 * A Tree in its own shape.
 *
 * `tree(item: Codec<A>): Codec<Tree<A>>`
 *
 * Each of its levels is two levels of JSON, so 256 of them reach the limit.
 *
 * @example
 * C.stringify(C.tree(C.number))(Tree.empty) // => R.ok('{"_tag":"Tree","item":{"_tag":"None"},"children":[]}')
 */
export function tree<A extends Schema>(item: A): Codec<Tree<Decoded<A>>> {
  const whole: Codec<Tree<Decoded<A>>> = tagged({
    Tree: { item: option(item), children: array(suspend((): Schema => whole)) },
  })
  return whole
}
