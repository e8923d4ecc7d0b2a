// Runs every program and sample against each release and against today's build, and compares the outputs.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { test } from 'node:test'
import { differences } from './differences.mjs'
import { lintSamples } from './lint.mjs'
import { migrateSamples } from './migrate.mjs'
import { runPrograms } from './run.mjs'
import { released, today } from './versions.mjs'

/**
 * By the name of a group, a function that runs it against one version. It returns `{ text, failed }` for each
 * row by name, or `undefined` for a row that the version cannot run because it lacks a feature.
 */
const groups = { lint: lintSamples, migrate: migrateSamples }
for (const file of readdirSync(new URL('programs', import.meta.url))) {
  const { programs } = await import(`./programs/${file}`)
  groups[file.replace('.mjs', '')] = (version) => runPrograms(programs, version)
}

function compare(now, before, listed) {
  const shown = [...before, { release: 'today', ...now }].map(({ release, text }) => `\n${release}: ${text}`)
  const check = (holds, problem) => assert(holds, problem + shown.join(''))
  check(now, 'It cannot run today: it uses a name that is gone, or no longer compiles.')
  check(
    before.some(({ failed }) => !failed),
    'It runs on no release, so it checks nothing.',
  )
  check(!now.failed, 'It fails today.')

  const differing = before.filter(({ text }) => text !== now.text).map(({ release }) => release)
  const expected = listed.flatMap(({ releases }) => releases)
  for (const release of differing)
    check(expected.includes(release), `It differs from ${release}, and differences.mjs does not say why.`)
  for (const release of expected)
    check(differing.includes(release), `It is listed as different from ${release}, but it is not.`)

  // If no release has today's output, nothing else would notice when that output changes again.
  if (differing.length === before.length)
    check(
      listed.some((difference) => difference.today?.test(now.text)),
      "It differs from every release, so differences.mjs must have a pattern that matches today's output.",
    )
}

const checks = new Map()
for (const [group, run] of Object.entries(groups)) {
  const now = await run(today)
  const before = []
  for (const version of released) before.push([version.name, await run(version)])

  for (const row of Object.keys(now)) {
    const name = `${group}: ${row}`
    const outputs = before.flatMap(([release, rows]) => (rows[row] ? { release, ...rows[row] } : []))
    const listed = differences.filter(({ rows }) => rows.includes(name))
    checks.set(name, () => compare(now[row], outputs, listed))
  }
}
for (const [name, check] of checks) test(name, check)

test('each listed difference has a reason, and names releases and rows that exist', () => {
  for (const { reason, releases, rows } of differences) {
    assert(reason && releases.length > 0 && rows.length > 0, `The entry for ${rows} is incomplete`)
    for (const row of rows) assert(checks.has(row), `There is no row named ${row}`)
  }
})

test('every entry and every export of a release still exists', () => {
  const namesOf = ({ manifest, main, modules }) => [
    ...Object.keys(manifest.exports),
    ...Object.keys(main),
    ...Object.entries(modules).flatMap(([alias, all]) => Object.keys(all).map((name) => `${alias}.${name}`)),
  ]
  const current = new Set(namesOf(today))
  const gone = released.flatMap(namesOf).filter((name) => !current.has(name))
  assert.deepEqual(gone, [])
})
