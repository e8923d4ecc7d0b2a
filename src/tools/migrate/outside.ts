// Lists the uses of neverthrow in files that are not rewritten. The type check after the rewrite does not
// cover these files.
import type TS from 'typescript'
import { isMethod } from './methods.js'
import { originsOf, type Origins } from './origins.js'
import { programOf } from './programs.js'
import { projectOf, type Place, type Project } from './project.js'
import { isPromiseTest, promiseTestAdvice } from './promises.js'
import { isLoading, isTelling } from './rest.js'
import { usesOf, type Uses } from './uses.js'
import type { Config, Workspace } from './workspace.js'

const component = /\.(vue|svelte|astro)$/

/**
 * Lists a file that uses neverthrow or the methods of a Result. The entry describes the first use, and names
 * the lines of the others. A test for a promise gets its own entry, because a later run may not recognize it.
 */
export function usesIn(
  { ts, program }: Project,
  origins: Origins & Uses,
  file: TS.SourceFile,
  why: string,
): Place[] {
  const checker = program.getTypeChecker()
  // This file is not rewritten, but any of its values may come from a file that is.
  const inquiry = { ...origins, ts, checker, isForeign: () => false }
  const found = new Map<number, string>()
  const tests: Place[] = []
  const useAt = (node: TS.Node): string | undefined => {
    if (isLoading(ts, node) || (ts.isIdentifier(node) && origins.exportOf(node))) return 'neverthrow is used'
    const access = node.parent
    if (!ts.isPropertyAccessExpression(access) || access.name !== node || !isMethod(access.name.text))
      return undefined
    const isUnknown = isTelling(ts, access, access.name.text) && !checker.getSymbolAtLocation(node)
    return isUnknown || origins.kindOf(access.expression)
      ? `${access.name.text} is called on what may now be a Result of upshot`
      : undefined
  }
  // Reads of `value` and `error` break only when a test such as `isOk()` no longer narrows the type. So they
  // count only in a file that has another use.
  const reads: TS.PropertyAccessExpression[] = []
  const lineOf = (node: TS.Node): number => file.getLineAndCharacterOfPosition(node.getStart()).line + 1
  const visit = (node: TS.Node): void => {
    const use = useAt(node)
    if (use) found.set(lineOf(node), use)
    if (isPromiseTest(inquiry, node))
      tests.push({ file: file.fileName, line: lineOf(node), text: promiseTestAdvice })
    if (ts.isPropertyAccessExpression(node) && /^(value|error)$/.test(node.name.text)) reads.push(node)
    ts.forEachChild(node, visit)
  }
  ts.forEachChild(file, visit)
  for (const { expression, name } of found.size > 0 ? reads : [])
    if (!found.has(lineOf(name)) && origins.kindOf(expression))
      found.set(lineOf(name), `the ${name.text} of a Result is read`)
  const [line, ...others] = [...found.keys()].sort((one, other) => one - other)
  if (line === undefined) return tests
  const more = others.length > 0 ? ` (also on line${others.length > 1 ? 's' : ''} ${others.join(', ')})` : ''
  return [{ file: file.fileName, line, text: `${found.get(line) as string}, and ${why}${more}` }, ...tests]
}

/**
 * Converts a Vue, Svelte or Astro component to a module with the same line numbers. It keeps the scripts, and
 * those chains of names and calls in the markup that may use a Result.
 */
function moduleOf(text: string): string {
  const chain = /[\w$]+(?:\((?:[^()]|\([^()]*\))*\)|\s*\??\.[a-z_$][\w$]*)+/gi
  const parts = new RegExp(
    `<script\\b(?:"[^"]*"|[^>"])*>([^]*?)</script>|^---(\\r?\\n[^]*?\\n)---|${chain.source}|[^]`,
    'gi',
  )
  const linesOf = (part: string): string => part.replace(/[^\n]/g, '')
  const code = text.replace(parts, (part, script?: string, front?: string) => {
    if (script !== undefined)
      return `${linesOf(part.slice(0, part.lastIndexOf(script, part.length - 9)))};${script};`
    const isWanted = part
      .split('.')
      .some((piece, index) => index > 0 && isMethod(piece.replace(/\W[^]*/, '')))
    return front ?? (isWanted ? `${part};` : linesOf(part))
  })
  return `${code}\nexport {}`
}

function whyLeft(path: string, problem: string | undefined): string {
  if (component.test(path)) return 'a component is not rewritten: change it by hand'
  return problem
    ? `the file is not rewritten: ${problem}`
    : 'no tsconfig of this run includes the file: run this again with one that does, or change it by hand'
}

/** Returns the uses of neverthrow in every source file of the repository that is not in `seen`. */
export function usesOutside(workspace: Workspace, seen: ReadonlySet<string>): Place[] {
  const { ts, configs, configOf, files } = workspace
  const outermost = configs.at(-1) as Config
  const texts = new Map<string, string>()
  const groups = new Map<Config, Map<string, string>>()
  for (const path of files) {
    if (seen.has(path) || !(component.test(path) || /\.[cm]?[jt]sx?$/.test(path))) continue
    const text = ts.sys.readFile(path) ?? ''
    // Skip a minified bundle, because it contains its own copy of everything that it uses.
    if (
      /^[^\n]{5000}/m.test(text) &&
      !/\b(from|require\()\s*['"]\.\.?\//.test(text) &&
      /\.[cm]?js$/.test(path)
    )
      continue
    const name = component.test(path) ? `${path}.ts` : path
    texts.set(name, name === path ? text : moduleOf(text))
    const config = configOf(path) ?? outermost
    groups.set(config, (groups.get(config) ?? new Map<string, string>()).set(name, path))
  }
  return [...groups].flatMap(([config, names]) => {
    const options = { ...config.options, allowJs: true, jsx: ts.JsxEmit.Preserve }
    const program = programOf(workspace, config, texts, { roots: new Set(names.keys()), options })
    const own = [...names.keys()].map((name) => program.getSourceFile(name) as TS.SourceFile)
    const project = projectOf(workspace, program, [])
    const whole = { ...project, files: [...project.files, ...own] }
    const known = originsOf(whole)
    const origins = { ...known, ...usesOf(whole, known) }
    return own.flatMap((file) => {
      const path = names.get(file.fileName) as string
      return usesIn(project, origins, file, whyLeft(path, config.problem)).map((place) => ({
        ...place,
        file: path,
      }))
    })
  })
}
