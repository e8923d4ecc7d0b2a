// Counts how many unlawful instances the checker catches on every seed, and how many lawful ones it accepts.
//
//   node test/bench/laws/run.mjs             the model-written instances in ./instances, on 10 seeds
//   node test/bench/laws/run.mjs catalogue   the project's own catalogue, on 20 seeds
//   node test/bench/laws/run.mjs FOLDER      the lawful.mjs and unlawful.mjs of another folder, on 10 seeds
//
// It uses the build in dist, or the `upshot/laws` module whose path is in LAWS. It exits with 1 if it catches
// fewer than 95 % of the unlawful instances, or rejects a lawful one.
import assert from 'node:assert/strict'
import { pathToFileURL } from 'node:url'

const Laws = await import(
  process.env.LAWS ? pathToFileURL(process.env.LAWS) : '../../../dist/esm/testing/laws.js'
)
const [source] = process.argv.slice(2)

async function load() {
  if (source === 'catalogue') {
    const { unlawful } = await import('../../laws/catalogue.mjs')
    return {
      seeds: 20,
      lawful: [],
      unlawful: unlawful.map(([rules, name, instance]) => ({ rules, name, instance })),
    }
  }
  const folder = source ? pathToFileURL(`${source}/`) : new URL('instances/', import.meta.url)
  const read = async (file) => (await import(new URL(file, folder))).default
  return { seeds: 10, lawful: await read('lawful.mjs'), unlawful: await read('unlawful.mjs') }
}

/**
 * An operation that throws on valid input also breaks its law, but that is counted apart, so that someone
 * looks at it.
 */
function verdictOf(error) {
  if (!/^\d+ of \d+ laws do not hold/.test(error.message)) return 'refused'
  const reports = error.message.split('\n\n').slice(1)
  const isBroken = (report) => /seed: /.test(report) && !/it threw: (?!A comparison must)/.test(report)
  return reports.some(isBroken) ? 'broken' : 'threw'
}

/** Prints the instances that do not get the `expected` verdict on every seed, and returns how many do. */
async function count(entries, expected, seeds) {
  let always = 0
  for (const { name, rules, instance } of entries) {
    const others = []
    for (let seed = 1; seed <= seeds; seed++) {
      // An operation may change `empty`, and that must not carry over to the next seed.
      const fresh = Array.isArray(instance.empty) ? { ...instance, empty: [...instance.empty] } : instance
      try {
        await Laws.check(Laws[rules](fresh), { seed })
        if (expected !== 'passed') others.push({ verdict: 'passed', message: '' })
      } catch (error) {
        if (verdictOf(error) !== expected) others.push({ verdict: verdictOf(error), message: error.message })
      }
    }
    if (others.length === 0) always++
    else {
      const verdicts = [...new Set(others.map(({ verdict }) => verdict))].join(' or ')
      console.log(`${rules}: ${name}: ${verdicts} on ${others.length} of ${seeds} seeds`)
      console.log(others.find(({ message }) => message)?.message.slice(0, 800) ?? '')
    }
  }
  return always
}

const { seeds, lawful, unlawful } = await load()
for (const { name, proof } of unlawful)
  if (proof) assert.equal(await proof(), true, `The proof of "${name}" fails`)
const caught = await count(unlawful, 'broken', seeds)
console.log(`Caught on each of ${seeds} seeds: ${caught} of ${unlawful.length}`)
const accepted = await count(lawful, 'passed', seeds)
console.log(`Lawful, and accepted on each seed: ${accepted} of ${lawful.length}`)
if (caught < 0.95 * unlawful.length || accepted < lawful.length) process.exitCode = 1
