import fc from 'fast-check'
import * as Laws from 'upshot/laws'
import { expect, test } from 'vitest'
import { unlawful } from './catalogue.mjs'

// `node test/bench/laws/run.mjs catalogue` tries more seeds.
const seeds = [1, 2]

test('the catalogue has at least 60 mistakes', () => expect(unlawful.length).toBeGreaterThanOrEqual(60))

test.each(unlawful)('%s catches "%s" on each seed', async (set, _mistake, instance) => {
  const missed = []
  for (const seed of seeds) {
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
  expect(missed).toEqual([])
})
