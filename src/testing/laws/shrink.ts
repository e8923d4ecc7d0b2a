// Makes the values of a failed run smaller, in a limited number of steps.
import { closest, type Answer } from './answers.js'
import { copyOf, type Question } from './choices.js'
import { memberOf, type Draw, type Member } from './draws.js'

/** The most candidates that are tried for one failure. A limit on time would not repeat with the seed. */
const mostSteps = 2000

/** Yields the smaller versions of a draw that one kind of change produces. */
type Move = () => Iterable<readonly Member[]>

const distance = (from: bigint, to: bigint): bigint => (from < to ? to - from : from - to)

/**
 * Moves all the answers in `range` towards zero, in every member at once. Shrinking one value at a time
 * cannot do that without breaking a tie. The first candidate keeps only the order of the answers, and the
 * second keeps their distances.
 */
function* squeezed({ arbitrary, members }: Draw, range: Question): Iterable<readonly Member[]> {
  const answersOf = ({ recording }: Member): Answer[] =>
    recording?.script.get(range)?.slice(0, recording.counts.get(range) ?? 0) ?? []
  const answers = [...new Set(members.flatMap(answersOf))].map(BigInt).sort((a, b) => Number(a - b))
  const zero = BigInt(closest(range, 0n))
  const nearest = answers.reduce((a, b) => (distance(zero, b) < distance(zero, a) ? b : a))
  const byOrder = (answer: bigint): bigint => BigInt(answers.indexOf(answer) - answers.indexOf(nearest))
  for (const offsetOf of [byOrder, (answer: bigint): bigint => answer - nearest]) {
    if (answers.every((answer) => zero + offsetOf(answer) === answer)) continue
    yield members.map((member) => {
      const { place, recording } = member
      if (!recording?.counts.has(range)) return member
      const moved = answersOf(member).map((answer) => closest(range, zero + offsetOf(BigInt(answer))))
      return memberOf(arbitrary, place, recording.world, copyOf(recording.script).set(range, moved))
    })
  }
}

/** Yields the candidates that the arbitrary itself offers for one member. */
function* shrunk({ arbitrary, members }: Draw, member: Member): Iterable<readonly Member[]> {
  for (const shrinkable of arbitrary.shrink(member.shrinkable.value_, member.shrinkable.context)) {
    const smaller = { place: member.place, value: shrinkable.value, shrinkable }
    yield members.map((other) => (other === member ? smaller : other))
  }
}

/**
 * First remove the members that the failure does not need, then shrink the rest together, and then one by
 * one.
 */
function movesOf(draw: Draw): Move[][] {
  const { members } = draw
  const ranges = new Set(members.flatMap(({ recording }) => Array.from(recording?.counts.keys() ?? [])))
  return [
    members.length > 1 ? members.map((member) => () => [members.filter((other) => other !== member)]) : [],
    Array.from(ranges, (range) => () => squeezed(draw, range)),
    members.map((member) => () => shrunk(draw, member)),
  ]
}

/** The values of a run, and how far their shrinking has come. */
export interface Progress {
  readonly draws: readonly Draw[]
  /** How many candidates have been tried. */
  readonly steps: number
  /**
   * The move that produced these values. The next search starts there, and not at the moves that just failed.
   */
  readonly move: number
}

export function* smallerThan({ draws, steps, move: start }: Progress): Generator<Progress> {
  const byDraw = draws.map(movesOf)
  const moves = [0, 1, 2].flatMap((stage) =>
    draws.flatMap((draw, index) => (byDraw[index]?.[stage] as Move[]).map((make) => ({ draw, make }))),
  )
  for (let offset = 0; offset < moves.length; offset++) {
    const move = (start + offset) % moves.length
    const { draw, make } = moves[move] as (typeof moves)[number]
    for (const members of make()) {
      if (++steps > mostSteps) return
      yield { draws: draws.map((other) => (other === draw ? { ...draw, members } : other)), steps, move }
    }
  }
}
