import { left, right, type Either } from '../core/cases.js'
import type { Schema } from '../core/schema.js'
import { bare } from './bare.js'
import { sidesOf, wrapping, type Codec } from './codec.js'
import { group, reachOf } from './issues.js'
import type { Decoded } from './structures.js'
import { adopt, attempt, choosing, remembered } from './trial.js'
import { ifPassed, report, type Trial, type Visit } from './walk.js'

/**
 * Picks the issues to report when both sides fail. The side that failed deeper in the data is probably the
 * one that was meant. If they failed at the same depth, both are reported.
 */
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
 * Makes a codec for an Either that is written as its value alone, with no tag to say which side it is.
 *
 * `untaggedEither(leftValue: Codec<L>, rightValue: Codec<R>): Codec<Either<L, R>>`
 *
 * Use it for JSON that can have one of two shapes, like an `untagged` enum in Rust's serde. To read, it tries
 * `leftValue` first, and returns a Left if that accepts the data. Otherwise it tries `rightValue`, and
 * returns a Right. If both reject the data, the reading fails.
 *
 * Writing a Right fails if `leftValue` would accept the JSON too, because it would be read back as a Left.
 *
 * @example
 * const names = C.untaggedEither(C.array(C.string), C.string)
 * C.parse(names)('["a","b"]') // => R.ok(E.left(['a', 'b']))
 * C.parse(names)('"a"') // => R.ok(E.right('a'))
 * R.isErr(C.parse(names)('7')) // => true
 * C.stringify(names)(E.right('a')) // => R.ok('"a"')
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
        // If this check hit a limit, reading the JSON would hit it too, so the writing must fail.
        return asLeft.halted === 'limit' ? adopt(asLeft, walk) : json
      }),
    ),
  )
  return wrapping(read, bare('an Either', { Left: ['left', onLeft.write], Right: ['right', writeRight] }))
}
