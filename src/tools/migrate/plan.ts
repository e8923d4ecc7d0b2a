// Rewrites a whole workspace in memory, one TypeScript program at a time.
import type TS from 'typescript'
import { rewriteBody, type Rewritten } from './body.js'
import { breaksSyntax } from './check.js'
import { foreignOf } from './foreign.js'
import { finish, needsReexports, type Finished } from './imports.js'
import { isOurs, isTheirs, originsOf, type Origins } from './origins.js'
import { usesIn, usesOutside } from './outside.js'
import { programOf } from './programs.js'
import { projectOf, type Place, type Project } from './project.js'
import { Refusal } from './refusal.js'
import { usesOf } from './uses.js'
import { isUnder, type Config, type Workspace } from './workspace.js'

export interface Plan {
  /** The old and the new text of each file that changes, by path. */
  readonly before: Map<string, string>
  readonly after: Map<string, string>
  /** The files that belong to each tsconfig. */
  readonly owned: Map<Config, string[]>
  left: Place[]
  /** The places that behave differently now, and those that are worth a look. */
  notes: Finished['places']
  sites: number
}

interface Outcome extends Finished {
  readonly sites: number
}

/**
 * The findings of one pass over the workspace. It holds no syntax nodes, so that each program can be garbage
 * collected.
 */
interface Pass {
  readonly owned: Map<Config, string[]>
  /**
   * For each path: the current text, the rewrite that removes re-exports of neverthrow (`pruned`), and the
   * rewrite that keeps them (`kept`).
   */
  readonly files: Map<string, { readonly text: string; readonly pruned: Outcome; readonly kept: Outcome }>
  readonly unchosen: Place[]
  keepsReexports: boolean
  hasTheirTypes: boolean
  hasOurTypes: boolean
}

function outcomeOf(project: Project, origins: Origins, body: Rewritten, keepsReexports: boolean): Outcome {
  const { file, sites } = body
  const { text, places } = finish(project, origins, body, keepsReexports)
  const left = (line: number, advice: string): Finished['places'] => [
    { file: file.fileName, line, text: advice, kind: 'left' },
  ]
  if (text !== file.text && breaksSyntax(project.ts, file, text))
    return {
      text: file.text,
      sites: 0,
      places: left(1, 'the rewritten file would not parse: change it by hand'),
    }
  // neverthrow may still be named where nothing is rewritten, such as in a JSDoc type or `declare module`.
  const named = text.search(/\b(from|import\(?|require\(|module)\s*['"]neverthrow['"]/)
  return named < 0 || places.some(({ kind }) => kind === 'left')
    ? { text, sites, places }
    : {
        text,
        sites,
        places: [
          ...places,
          ...left(
            text.slice(0, named).split('\n').length,
            'neverthrow is still named here: change it by hand',
          ),
        ],
      }
}

function passOver(
  workspace: Workspace,
  paths: readonly string[],
  texts: ReadonlyMap<string, string>,
  progress: (text: string) => void,
): Pass {
  const pass: Pass = {
    owned: new Map(),
    files: new Map(),
    unchosen: [],
    keepsReexports: false,
    hasTheirTypes: false,
    hasOurTypes: false,
  }
  const seen = new Set<string>()
  for (const config of workspace.configs.filter(({ roots }) => roots.size > 0)) {
    progress(`Reading ${config.path}`)
    const project = projectOf(workspace, programOf(workspace, config, texts), paths)
    const known = originsOf(project)
    const origins = { ...known, ...foreignOf(project, known), ...usesOf(project, known) }
    // A file is rewritten with its own tsconfig. If that tsconfig's program did not contain the file, the
    // next program that contains it rewrites it.
    const isOwn = ({ fileName }: TS.SourceFile): boolean => {
      const owner = workspace.configOf(fileName)
      return !seen.has(fileName) && (!owner || owner === config || pass.owned.has(owner))
    }
    const files = project.files.filter(isOwn)
    pass.owned.set(
      config,
      files.map(({ fileName }) => fileName),
    )
    pass.hasTheirTypes ||= project.program.getSourceFiles().some(isTheirs)
    pass.hasOurTypes ||= project.program.getSourceFiles().some(isOurs)
    for (const [index, file] of files.entries()) {
      progress(`Rewriting ${index + 1} of ${files.length} files`)
      seen.add(file.fileName)
      if (!project.chosen.has(file)) {
        pass.keepsReexports = true
        pass.unchosen.push(...usesIn(project, origins, file, 'the file is not under the given paths'))
        continue
      }
      const body = rewriteBody(project, origins, file)
      pass.keepsReexports ||= needsReexports(project, origins, body)
      const pruned = outcomeOf(project, origins, body, false)
      const kept = file.statements.some(project.ts.isExportDeclaration)
        ? outcomeOf(project, origins, body, true)
        : pruned
      pass.files.set(file.fileName, { text: file.text, pruned, kept })
    }
  }
  return pass
}

function checkFound({ files, hasTheirTypes }: Pass, paths: readonly string[]): void {
  const empty = paths.find((path) => ![...files.keys()].some((name) => isUnder(path, name)))
  if (empty) throw new Refusal(`${empty} holds no file of the project.`)
  const user = [...files].find(([, { text }]) => /(from |require\()['"]neverthrow['"]/.test(text))
  if (user && !hasTheirTypes)
    throw new Refusal(
      `${user[0]} imports neverthrow, whose types cannot be found. Install the project's packages first.`,
    )
}

/** Moves a place in the text `from` to the nearest line in `to` that has the same content. */
function moved<Moved extends Place>(place: Moved, from: string, to: string): Moved {
  const wanted = from.split('\n')[place.line - 1]?.trim()
  const lines = to.split('\n').flatMap((line, index) => (line.trim() === wanted ? index + 1 : []))
  const [line = place.line] = lines.sort(
    (one, other) => Math.abs(one - place.line) - Math.abs(other - place.line),
  )
  return { ...place, line }
}

export function planOf(
  workspace: Workspace,
  paths: readonly string[],
  progress: (text: string) => void,
): Plan {
  let pass = passOver(workspace, paths, new Map(), progress)
  checkFound(pass, paths)
  progress('Reading the other files')
  const outside = usesOutside(workspace, new Set([...pass.owned.values()].flat()))
  // After an earlier run, a method call on an upshot Result has the type `any`. That hides the code after it
  // until the call is rewritten, so we repeat the pass until nothing changes.
  const isResumed = pass.hasOurTypes
  const plan: Plan = { before: new Map(), after: new Map(), owned: pass.owned, left: [], notes: [], sites: 0 }
  for (;;) {
    const keepsReexports = pass.keepsReexports || outside.length > 0
    let hasChanged = false
    plan.left = []
    for (const [path, file] of pass.files) {
      const { text, places, sites } = keepsReexports ? file.kept : file.pruned
      plan.left.push(...places.filter(({ kind }) => kind === 'left'))
      const isChanged = text !== file.text
      if (isChanged)
        plan.notes = plan.notes.map((note) => (note.file === path ? moved(note, file.text, text) : note))
      // A test for a promise is not rewritten. So its file may be unchanged, and a later pass may find it
      // again.
      const isNew = (place: Place): boolean =>
        !plan.notes.some((note) => note.file === path && note.line === place.line && note.text === place.text)
      plan.notes.push(...places.filter((place) => place.kind !== 'left' && isNew(place)))
      if (!isChanged) continue
      hasChanged = true
      plan.sites += sites
      plan.before.set(path, plan.before.get(path) ?? file.text)
      plan.after.set(path, text)
    }
    if (!hasChanged || !isResumed) break
    pass = passOver(workspace, paths, plan.after, progress)
  }
  plan.left.push(...pass.unchosen, ...outside)
  return plan
}
