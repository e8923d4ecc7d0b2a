// Loads each release and today's build, so that one program can run against all of them.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../../../entries.mjs'
import { build, releases } from './build.mjs'

/** The name under which programs and samples use each entry. */
export const aliases = {
  R: 'result',
  O: 'option',
  E: 'either',
  T: 'these',
  AR: 'async-result',
  AT: 'async-these',
  S: 'stream',
  C: 'codec',
  Tagged: 'tagged',
  Lazy: 'lazy',
  Tree: 'tree',
  Brand: 'brand',
  Laws: 'laws',
  Arb: 'arbitrary',
  Matchers: 'matchers',
  Lint: 'eslint',
  Inline: 'inline',
}

async function load(name, folder) {
  const manifest = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
  const importEntry = async (key) => {
    const file = manifest.exports[key]?.import.default
    return file ? import(pathToFileURL(resolve(folder, file))) : {}
  }
  const modules = {}
  for (const [alias, entry] of Object.entries(aliases)) modules[alias] = await importEntry(`./${entry}`)
  return { name, folder, manifest, main: await importEntry('.'), modules }
}

export const today = await load('today', resolve(root))

export const released = await Promise.all(
  Object.entries(releases).map(([name, commit]) => load(name, build(commit))),
)

/**
 * Returns the argument of a program, `{ pipe, flow, R, O, … }`, for one version. If the program reads a name
 * that the version does not export, that name is added to `missing`.
 */
export function libraryOf({ main, modules }, missing = []) {
  const watched = (exports) =>
    new Proxy(exports, {
      get(target, name) {
        if (!(name in target)) missing.push(name)
        return target[name]
      },
    })
  const entries = Object.entries(modules).map(([alias, exports]) => [alias, watched(exports)])
  return watched({ ...main, ...Object.fromEntries(entries) })
}
