import { left, right, type Either } from '../core/cases.js'
import type { Schema } from '../core/schema.js'
import { bare } from './bare.js'
import { sidesOf, wrapping, type Codec } from './codec.js'
import { group, reachOf } from './issues.js'
import type { Decoded } from './structures.js'
import { adopt, attempt, choosing, remembered } from './trial.js'
import { ifPassed, report, type Trial, type Visit } from './walk.js'

/** When both sides fail, the one that got further is the one that was meant. */
function likelier(asLeft: Trial, asRight: Trial): Trial {
  const lead = reachOf(asLeft.findings) - reachOf(asRight.findings)
  if (lead !== 0) return lead > 0 ? asLeft : asRight
  return {
    output: undefined,
    findings: [group([], 'as Left, ', asLeft.findings), group([], 'as Right, ', asRight.findings)],
    count: asLeft.count + asRight.count,
    halted: asLeft.halted ?? asRight.halted,
  }
}

function isFinal({ count, halted }: Trial): boolean {
  return count === 0 || halted === 'limit'
}

function choose(readLeft: Visit, readRight: Visit): Visit {
  return (json, walk) =>
    attempt(readLeft, json, walk, (asLeft) => {
      if (isFinal(asLeft)) return left(adopt(asLeft, walk))
      return attempt(readRight, json, walk, (asRight) =>
        right(adopt(isFinal(asRight) ? asRight : likelier(asLeft, asRight), walk)),
      )
    })
}

/**
 * An Either as its bare payload, as serde's `untagged` has it.
 *
 * `untaggedEither(leftValue: Codec<L>, rightValue: Codec<R>): Codec<Either<L, R>>`
 *
 * The left is tried first, so a Right that the left would accept cannot be written.
 *
 * @example
 * const names = C.untaggedEither(C.array(C.string), C.string)
 * C.parse(names)('["a","b"]') // => R.ok(E.left(['a', 'b']))
 * C.parse(names)('"a"') // => R.ok(E.right('a'))
 */
export function untaggedEither<L extends Schema, R extends Schema>(
  leftValue: L,
  rightValue: R,
): Codec<Either<Decoded<L>, Decoded<R>>> {
  const [onLeft, onRight] = [sidesOf(leftValue), sidesOf(rightValue)]
  const read = choosing(remembered(choose(onLeft.read, onRight.read)))
  const writeRight = choosing(
    ifPassed(onRight.write, (json, walk) =>
      attempt(onLeft.read, json, walk, (asLeft) => {
        if (asLeft.count === 0)
          return report(walk, 'this Right cannot be written: it would be read back as a Left')
        // What ends this look would end the reading too.
        return asLeft.halted === 'limit' ? adopt(asLeft, walk) : json
      }),
    ),
  )
  return wrapping(read, bare('an Either', { Left: ['left', onLeft.write], Right: ['right', writeRight] }))
}
