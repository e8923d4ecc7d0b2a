import { isObject } from '../core/objects.js'
import type { Schema } from '../core/schema.js'
import { sidesOf, wrapping, type Codec, type Sides } from './codec.js'
import type { Decoded } from './structures.js'
import { andThen, giveUp, type Choices, type Visit, type Walk } from './walk.js'

/** Whether a walk has come round to the same visit of the same value, or is on a way with no end through new ones. */
function isStuck({ suspended }: Walk, visit: Visit, value: unknown): boolean {
  let count = 0
  for (let entry = suspended; entry; entry = entry.outer)
    if ((entry.visit === visit && Object.is(entry.value, value)) || ++count === 10_000) return true
  return false
}

/** How many getters of `suspend` led to the codec that is being made. */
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
 * Whether a choice can afford a visit by a codec that was made on the fly. It cannot know that such codecs are alike, and
 * so would try twice as many at each level. Each new object pays for a few visits.
 */
function canAfford({ fresh }: Choices, value: object): boolean {
  const size = 1 + (Array.isArray(value) ? value : Object.keys(value)).length
  fresh.allowance += fresh.met.has(value) ? -size : 8 * size
  fresh.met.add(value)
  return fresh.allowance >= 0
}

/**
 * A codec that is made on first use, so that it can contain itself.
 *
 * `suspend(getCodec: () => Codec<A>): Codec<A>`
 *
 * TypeScript needs its type written out. Return a codec that is kept in a constant: under `untaggedEither`, new ones at
 * every level are refused in deep data.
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
