// Codecs for upshot's own JSON format. It is what `JSON.stringify` writes for these values: an object with a
// `_tag`.
import type { Either, Option, Result, These, Tree } from '../core/cases.js'
import type { Schema } from '../core/schema.js'
import { eachWay, sidesOfFields, type Codec } from './codec.js'
import { fieldOf, namedFields, object, type Fields } from './containers.js'
import { quote } from './describe.js'
import { array, type Decoded } from './structures.js'
import { suspend } from './suspend.js'
import { at, mismatch, type Visit, type Walk } from './walk.js'

/** Makes a visit that picks one of `cases` by the value's `_tag`, and reports any other tag. */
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
 * Makes a codec for a Result in upshot's own format, `{"_tag":"Ok","value":…}` or `{"_tag":"Err","error":…}`.
 *
 * `result(ok: Codec<A>, err: Codec<E>): Codec<Result<A, E>>`
 *
 * Use it to store a Result, or to send one to another program that uses upshot. `ok` checks the value of an
 * Ok, and `err` checks the error of an Err. Any other `_tag` makes the reading fail.
 *
 * If the `value` or `error` key is missing, its codec receives `undefined`. That is how `R.ok()` can be read
 * back after `JSON.stringify` has dropped its key. Extra keys are ignored.
 *
 * @example
 * const reply = C.result(C.number, C.string)
 * C.stringify(reply)(R.ok(1)) // => R.ok('{"_tag":"Ok","value":1}')
 * // The outer Ok says that parsing worked. The Result inside it is the data.
 * C.parse(reply)('{"_tag":"Err","error":"busy"}') // => R.ok(R.err('busy'))
 * C.parse(C.result(C.unit, C.string))('{"_tag":"Ok"}') // => R.ok(R.ok())
 */
export function result<A extends Schema, E extends Schema>(
  ok: A,
  err: E,
): Codec<Result<Decoded<A>, Decoded<E>>> {
  return tagged({ Ok: { value: ok }, Err: { error: err } })
}

/**
 * Makes a codec for an Option in upshot's own format, `{"_tag":"Some","value":…}` or `{"_tag":"None"}`.
 *
 * `option(value: Codec<A>): Codec<Option<A>>`
 *
 * The codec `value` checks the value of a Some. Any other `_tag` makes the reading fail, and extra keys are
 * ignored.
 *
 * Most other programs write a missing value as `null`, or leave the field out. For those formats, use
 * {@link nullable} or {@link optionalField}.
 *
 * @example
 * const age = C.option(C.number)
 * C.stringify(age)(O.some(30)) // => R.ok('{"_tag":"Some","value":30}')
 * C.stringify(age)(O.none) // => R.ok('{"_tag":"None"}')
 * C.parse(age)('{"_tag":"None"}') // => R.ok(O.none)
 */
export function option<A extends Schema>(value: A): Codec<Option<Decoded<A>>> {
  return tagged({ Some: { value }, None: {} })
}

/**
 * Makes a codec for an Either in upshot's own format, `{"_tag":"Left","left":…}` or
 * `{"_tag":"Right","right":…}`.
 *
 * `either(left: Codec<L>, right: Codec<R>): Codec<Either<L, R>>`
 *
 * The codec `left` checks the value of a Left, and `right` checks the value of a Right. Any other `_tag`
 * makes the reading fail, and extra keys are ignored.
 *
 * @example
 * const id = C.either(C.string, C.number)
 * C.stringify(id)(E.left('a')) // => R.ok('{"_tag":"Left","left":"a"}')
 * C.parse(id)('{"_tag":"Right","right":1}') // => R.ok(E.right(1))
 */
export function either<L extends Schema, R extends Schema>(
  left: L,
  right: R,
): Codec<Either<Decoded<L>, Decoded<R>>> {
  return tagged({ Left: { left }, Right: { right } })
}

/**
 * Makes a codec for a These in upshot's own format, an object with a `_tag` and a `left`, a `right` or both.
 *
 * `these(left: Codec<L>, right: Codec<R>): Codec<These<L, R>>`
 *
 * The codec `left` checks the left value of a Left or a Both, and `right` checks the right value of a Right
 * or a Both. Any other `_tag` makes the reading fail, and extra keys are ignored.
 *
 * @example
 * const row = C.these(C.string, C.number)
 * C.stringify(row)(T.left('a')) // => R.ok('{"_tag":"Left","left":"a"}')
 * C.stringify(row)(T.right(1)) // => R.ok('{"_tag":"Right","right":1}')
 * C.parse(row)('{"_tag":"Both","left":"a","right":1}') // => R.ok(T.both('a', 1))
 */
export function these<L extends Schema, R extends Schema>(
  left: L,
  right: R,
): Codec<These<Decoded<L>, Decoded<R>>> {
  return tagged({ Left: { left }, Right: { right }, Both: { left, right } })
}

/**
 * Makes a codec for a Tree in upshot's own format, `{"_tag":"Tree","item":…,"children":[…]}`.
 *
 * `tree(item: Codec<A>): Codec<Tree<A>>`
 *
 * The codec `item` checks the item of every node that has one. The item is written as an Option.
 *
 * A tree with more than 256 levels is an Err, both to read and to write. The limit for JSON is 512 levels,
 * and each level of a tree uses two of them: the node and its array of children.
 *
 * @example
 * const numbers = C.tree(C.number)
 * C.stringify(numbers)(Tree.empty) // => R.ok('{"_tag":"Tree","item":{"_tag":"None"},"children":[]}')
 * C.parse(numbers)('{"_tag":"Tree","item":{"_tag":"Some","value":1},"children":[]}') // => R.ok(Tree.leaf(1))
 */
export function tree<A extends Schema>(item: A): Codec<Tree<Decoded<A>>> {
  const whole: Codec<Tree<Decoded<A>>> = tagged({
    Tree: { item: option(item), children: array(suspend((): Schema => whole)) },
  })
  return whole
}
