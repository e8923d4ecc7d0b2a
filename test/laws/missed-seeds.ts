import fc from 'fast-check'
import * as Laws from 'upshot/laws'
import { expect } from 'vitest'

/** The seeds from 1 to `count` on which an unlawful instance passes every law of its rule set. */
export async function missedSeeds(set, instance, count: number) {
  const missed = []
  for (let seed = 1; seed <= count; seed++) {
    let run
    // 100 runs is fast-check's default. A shared `empty` must not carry one seed's damage to the next.
    const fresh = 'empty' in instance ? { ...instance, empty: structuredClone(instance.empty) } : instance
    // Most faults show within a few runs, so a first short pass saves running the laws that hold 100 times each.
    for (const [{ property }, numRuns] of [10, 100].flatMap((runs) =>
      Laws[set](fresh).map((law) => [law, runs]),
    ))
      if ((run = await fc.check(property, { seed, numRuns, endOnFailure: true })).failed) break
    if (!run.failed) missed.push(seed)
    // A refusal, or a slip in the catalogue, is no catch.
    else expect(run.errorInstance.message).toMatch(/^\w+: |^A comparison must/)
  }
  return missed
}
