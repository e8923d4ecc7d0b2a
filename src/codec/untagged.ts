import { left, right, type Either } from '../core/cases.js'
import type { Schema } from '../core/schema.js'
import { shorten } from '../core/show.js'
import { bare } from './bare.js'
import { codec, sidesOf, type Codec } from './codec.js'
import type { Decoded } from './structures.js'
import { failedSince, report, type CodecIssue, type Trial, type Visit, type Walk } from './walk.js'

/** Visits a value on the side, so that its issues are not yet the walk's. */
function attempt(visit: Visit, value: unknown, { parents, choices }: Walk): Trial {
  const walk: Walk = { path: [], issues: [], parents, choices }
  const output = visit(value, walk)
  return { output, issues: walk.issues, halted: walk.halted }
}

/** When both sides fail, the one that got further is the one that was meant. */
function likelier(asLeft: Trial, asRight: Trial): Trial {
  const reach = ({ issues }: Trial): number => Math.max(...issues.map(({ path }) => path.length))
  if (reach(asLeft) !== reach(asRight)) return reach(asLeft) > reach(asRight) ? asLeft : asRight
  const label = (name: string, { issues }: Trial): CodecIssue[] =>
    issues.map(({ message, path }) => ({ message: shorten(`as ${name}, ${message}`, 300), path }))
  const issues = [...label('Left', asLeft), ...label('Right', asRight)]
  return { output: undefined, issues, halted: asLeft.halted ?? asRight.halted }
}

function choose(readLeft: Visit, readRight: Visit, json: unknown, walk: Walk): Trial {
  const isFinal = ({ issues, halted }: Trial): boolean => issues.length === 0 || halted === 'nesting'
  const asLeft = attempt(readLeft, json, walk)
  if (isFinal(asLeft)) return { ...asLeft, output: left(asLeft.output) }
  const asRight = attempt(readRight, json, walk)
  return isFinal(asRight) ? { ...asRight, output: right(asRight.output) } : likelier(asLeft, asRight)
}

/** Choices inside a choice are remembered: to try both sides afresh at every level takes exponential time. */
function remembering(visit: Visit): Visit {
  return (value, walk) => {
    const outer = walk.choices
    walk.choices ??= new Map()
    const output = visit(value, walk)
    walk.choices = outer
    return output
  }
}

/**
 * An Either as its bare payload, as serde's `untagged` has it. The left is tried first, so a Right that the left
 * would accept cannot be written.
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
  const read: Visit = remembering((json, walk) => {
    const known = walk.choices?.get(read) ?? new Map<unknown, Trial>()
    const trial = known.get(json) ?? choose(onLeft.read, onRight.read, json, walk)
    if (typeof json === 'object') walk.choices?.set(read, known.set(json, trial))
    for (const { message, path } of trial.issues) report(walk, message, path)
    walk.halted ??= trial.halted
    return trial.output
  })
  const writeRight: Visit = remembering((value, walk) => {
    const count = walk.issues.length
    const json = onRight.write(value, walk)
    if (!failedSince(walk, count) && attempt(onLeft.read, json, walk).issues.length === 0)
      report(walk, 'this Right cannot be written: it would be read back as a Left')
    return json
  })
  return codec(read, bare('an Either', { Left: ['left', onLeft.write], Right: ['right', writeRight] }))
}
