// Drops what a file no longer needs of neverthrow, adds what it needs of upshot, and gives its final text.
import type TS from 'typescript'
import { quoteOf, type Remark, type Rewritten } from './body.js'
import type { Origins } from './origins.js'
import type { Place, Project, TypeScript } from './project.js'
import { mark, marks } from './rewriting.js'

const namespaces: Readonly<Record<string, string>> = { AR: 'upshot/async-result', R: 'upshot/result' }

/** Every name in a text that is not that of a property. */
function namesIn(ts: TypeScript, file: TS.SourceFile, text: string): Set<string> {
  const names = new Set<string>()
  const visit = (node: TS.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text)
    else if (ts.isPropertyAccessExpression(node)) visit(node.expression)
    else if (ts.isQualifiedName(node)) visit(node.left)
    else
      ts.forEachChild(node, (child) =>
        (ts.isPropertyAssignment(node) || ts.isPropertySignature(node)) &&
        child === node.name &&
        ts.isIdentifier(child)
          ? undefined
          : visit(child),
      )
  }
  visit(
    ts.createSourceFile(
      file.fileName,
      text.replace(marks, (_all, name: string) => (/\d/.test(name) ? '' : '$$')),
      ts.ScriptTarget.Latest,
    ),
  )
  return names
}

/** A list in braces without some of its members, or `undefined` if none is left. */
function without(
  statement: TS.Statement,
  list: TS.NodeArray<TS.Node>,
  isDropped: (member: TS.Node) => boolean,
): string | undefined {
  const { text } = statement.getSourceFile()
  const kept = list.filter((member) => !isDropped(member))
  if (kept.length === list.length) return statement.getText()
  if (kept.length === 0) return undefined
  const members = kept.map(({ pos, end }) => text.slice(pos, end)).join(',')
  return (
    text.slice(statement.getStart(), list.pos) +
    members +
    text.slice((list.at(-1) as TS.Node).end, statement.end)
  )
}

/** What is left of an import. One from the project's own module stays for that module's effects, if it may have any. */
function pruneImport(
  { ts, program }: Project,
  statement: TS.ImportDeclaration,
  isDropped: (name: TS.Identifier) => boolean,
): string | undefined {
  const { importClause: clause, moduleSpecifier } = statement
  const bindings = clause?.namedBindings
  if (!clause || !bindings) return statement.getText()
  const kept = ts.isNamespaceImport(bindings)
    ? isDropped(bindings.name)
      ? undefined
      : statement.getText()
    : without(statement, bindings.elements, (member) => isDropped((member as TS.ImportSpecifier).name))
  if (kept !== undefined) return kept
  const tail = statement.getSourceFile().text.slice(moduleSpecifier.getStart(), statement.end)
  if (clause.name) return `import ${clause.name.text} from ${tail}`
  const source = program.getTypeChecker().getSymbolAtLocation(moduleSpecifier)
    ?.valueDeclaration as TS.SourceFile
  const mayHaveEffects =
    !source.isDeclarationFile &&
    !statement.getText().startsWith('import type') &&
    source.statements.some(ts.isExpressionStatement)
  return mayHaveEffects ? `import ${tail}` : undefined
}

/** What is left of a re-export, once nothing needs neverthrow's names through it. */
function pruneExport(
  ts: TypeScript,
  { exportOf }: Origins,
  statement: TS.ExportDeclaration,
): string | undefined {
  const { exportClause: clause, moduleSpecifier } = statement
  if (clause && ts.isNamedExports(clause))
    return without(
      statement,
      clause.elements,
      (member) => exportOf((member as TS.ExportSpecifier).name) !== undefined,
    )
  return exportOf(moduleSpecifier as TS.Expression) ? undefined : statement.getText()
}

/** The names under which a file has already imported ours. */
function importedNames(ts: TypeScript, file: TS.SourceFile): Map<string, string> {
  const names = new Map<string, string>()
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const [from, bindings] = [(moduleSpecifier as TS.StringLiteral).text, importClause?.namedBindings]
    const namespace = Object.keys(namespaces).find((name) => namespaces[name] === from)
    if (bindings && namespace && ts.isNamespaceImport(bindings)) names.set(namespace, bindings.name.text)
    if (bindings && from === 'upshot' && ts.isNamedImports(bindings))
      for (const { name, propertyName = name } of bindings.elements) names.set(propertyName.text, name.text)
  }
  return names
}

function importLines(file: TS.SourceFile, names: ReadonlyMap<string, string>): string[] {
  const [quote, end] = [quoteOf(file), /\bfrom (['"]).*\1;/.test(file.text) ? ';' : '']
  const line = (clause: string, from: string): string => `import ${clause} from ${quote}${from}${quote}${end}`
  const named = [...names]
    .filter(([name]) => !(name in namespaces))
    .sort(([one], [other]) => Number(other === 'pipe') - Number(one === 'pipe') || one.localeCompare(other))
  const hasPipe = names.has('pipe')
  const members = named.map(
    ([name, local]) =>
      `${hasPipe && name !== 'pipe' ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`,
  )
  return [
    ...(members.length > 0 ? [line(`${hasPipe ? '' : 'type '}{ ${members.join(', ')} }`, 'upshot')] : []),
    ...Object.entries(namespaces).flatMap(([name, from]) =>
      names.has(name) ? line(`* as ${names.get(name) as string}`, from) : [],
    ),
  ]
}

/** Whether a rewritten file still uses a name of neverthrow that it gets through another module. */
export function needsReexports({ ts }: Project, { exportOf }: Origins, { file, kept }: Rewritten): boolean {
  const uses = (node: TS.Node): boolean =>
    ts.isIdentifier(node) ? kept.has(node.text) : ts.forEachChild(node, uses) === true
  return file.statements.some(
    (node) => ts.isImportDeclaration(node) && !exportOf(node.moduleSpecifier) && uses(node),
  )
}

export interface Finished {
  readonly text: string
  readonly places: (Place & Pick<Remark, 'isLeft'>)[]
}

export function finish(
  project: Project,
  origins: Origins,
  rewritten: Rewritten,
  keepsReexports: boolean,
): Finished {
  const { ts } = project
  const { file, statements, remarks } = rewritten
  const newline = file.text.includes('\r\n') ? '\r\n' : '\n'
  const texts = new Map<TS.Statement, string | undefined>(statements)

  for (const statement of file.statements.filter(ts.isExportDeclaration)) {
    const pruned = pruneExport(ts, origins, statement)
    const advice = keepsReexports
      ? "this re-exports neverthrow's names, which some code still uses: remove them when it no longer does"
      : "neverthrow's names are no longer exported here: code outside this project must import upshot itself"
    const remark =
      pruned === statement.getText() ? '' : mark(String(remarks.push({ isLeft: keepsReexports, advice }) - 1))
    texts.set(statement, remark + (keepsReexports ? statement.getText() : (pruned ?? 'export {}')))
  }

  const rest = [...texts]
    .map(([statement, text]) => (ts.isExportDeclaration(statement) && statement.moduleSpecifier ? '' : text))
    .join('\n')
  const used = namesIn(ts, file, rest)
  const usedBefore = (name: string): boolean =>
    namesIn(ts, file, [...statements.keys()].map((statement) => statement.getText()).join('\n')).has(name)
  const exported = namesIn(
    ts,
    file,
    file.statements
      .filter(ts.isExportDeclaration)
      .map((statement) => (statement.moduleSpecifier ? '' : texts.get(statement)))
      .join(';'),
  )
  const isDropped = (name: TS.Identifier): boolean =>
    origins.exportOf(name)
      ? !rewritten.kept.has(name.text) && !exported.has(name.text)
      : ts.isNamespaceImport(name.parent) && !used.has(name.text) && usedBefore(name.text)
  const imports = file.statements.filter(ts.isImportDeclaration)
  for (const statement of imports) texts.set(statement, pruneImport(project, statement, isDropped))

  const names = importedNames(ts, file)
  const taken = new Set([
    ...used,
    ...namesIn(ts, file, imports.map((statement) => texts.get(statement)).join('\n')),
  ])
  const added = new Map<string, string>()
  for (const [, name = ''] of rest.matchAll(marks)) {
    if (/\d/.test(name) || names.has(name)) continue
    let local = name
    for (let count = 2; taken.has(local); count++) local = `${name}${count}`
    names.set(name, local)
    added.set(name, local)
  }

  // Ours go where theirs were, or else with the other imports.
  const anchor = imports.find((statement) => texts.get(statement) !== statement.getText()) ?? imports.at(-1)
  const lines = importLines(file, added)
  if (anchor) texts.set(anchor, [texts.get(anchor) ?? [], lines].flat().join(newline) || undefined)
  let [marked, from] = ['', 0]
  for (const statement of file.statements) {
    const text = texts.get(statement)
    const isDirective = ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression)
    const start = Math.max(from, statement.getStart(file, true))
    marked +=
      file.text.slice(from, start) +
      (anchor || isDirective
        ? ''
        : lines
            .splice(0)
            .map((line) => line + newline)
            .join(''))
    marked += file.text.slice(start, statement.getStart()) + (text ?? '')
    from =
      statement.end +
      (text === undefined
        ? (/^\r?\n?/.exec(file.text.slice(statement.end, statement.end + 2)) as string[]).join().length
        : 0)
  }
  marked += file.text.slice(from)

  const places = Array.from(marked.matchAll(/\uFFFE(\d+)\uFFFF/g), ({ 1: number, index }) => {
    const { isLeft, advice } = remarks[Number(number)] as Remark
    return { file: file.fileName, line: marked.slice(0, index).split('\n').length, text: advice, isLeft }
  })
  return { text: marked.replace(marks, (_all, name: string) => names.get(name) ?? ''), places }
}
