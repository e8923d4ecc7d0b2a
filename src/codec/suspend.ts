import { isObject } from '../core/objects.js'
import type { Schema } from '../core/schema.js'
import { sidesOf, wrapping, type Codec, type Sides } from './codec.js'
import type { Decoded } from './structures.js'
import { andThen, giveUp, type Choices, type Visit, type Walk } from './walk.js'

/**
 * Whether the walk is in an endless loop of `suspend` calls, with no object or array in between. That is so
 * if it reaches the same visit with the same value again, or has passed through 10,000 of them.
 */
function isStuck({ suspended }: Walk, visit: Visit, value: unknown): boolean {
  let count = 0
  for (let entry = suspended; entry; entry = entry.outer)
    if ((entry.visit === visit && Object.is(entry.value, value)) || ++count === 10_000) return true
  return false
}

/** How many nested `getCodec` calls it took to reach the codec that is being created now. */
let making = 0

function sidesMadeBy(getCodec: () => Schema, generation: number): Sides {
  const outer = making
  making = generation + 1
  try {
    return sidesOf(getCodec())
  } finally {
    making = outer
  }
}

/**
 * Limits the work that an untagged choice does with codecs that are created anew at every level. The choice
 * cannot tell that those codecs are the same, so its cache misses and the work doubles at each level. Each
 * object adds to the allowance the first time that it is visited, and each later visit subtracts from it.
 */
function canAfford({ fresh }: Choices, value: object): boolean {
  const size = 1 + (Array.isArray(value) ? value : Object.keys(value)).length
  fresh.allowance += fresh.met.has(value) ? -size : 8 * size
  fresh.met.add(value)
  return fresh.allowance >= 0
}

/**
 * Makes a codec that calls `getCodec` on first use, so that a codec can refer to itself.
 *
 * `suspend(getCodec: () => Codec<A>): Codec<A>`
 *
 * Use it for recursive data, such as comments with replies. It reads and writes exactly as the codec that
 * `getCodec` returns. TypeScript cannot infer a recursive type, so annotate the constant as in the example.
 *
 * `getCodec` should return a codec that is stored in a constant. If it builds a new codec on each call, an
 * `untaggedEither` whose two sides both read the nested data can take twice as long for each level. When that
 * repeated work becomes too large, the reading stops with an Err.
 *
 * @example
 * type Post = { replies: Post[] }
 * const Post: C.Codec<Post> = C.struct({ replies: C.array(C.suspend(() => Post)) })
 * C.parse(Post)('{"replies":[{"replies":[]}]}') // => R.ok({ replies: [{ replies: [] }] })
 */
export function suspend<S extends Schema>(getCodec: () => S): Codec<Decoded<S>> {
  const generation = making
  let sides: Sides | undefined
  const visiting =
    (direction: keyof Sides): Visit =>
    (value, walk) => {
      if (generation > 1 && walk.choices && isObject(value) && !canAfford(walk.choices, value))
        return giveUp(
          walk,
          'suspend makes a new codec at every level of a choice, which takes exponential time: make it once, and return that one',
        )
      const visit = (sides ??= sidesMadeBy(getCodec, generation))[direction]
      if (isStuck(walk, visit, value))
        return giveUp(walk, 'a codec leads back to itself with no object or array in between')
      const outer = walk.suspended
      walk.suspended = { visit, value, outer }
      return andThen(walk, visit(value, walk), (output) => {
        walk.suspended = outer
        return output
      })
    }
  return wrapping(visiting('read'), visiting('write'))
}
