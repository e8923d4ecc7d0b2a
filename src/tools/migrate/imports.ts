// Removes the neverthrow imports that a file no longer needs, adds the upshot imports, and builds the final
// text of the file.
import type TS from 'typescript'
import type { Remark, Rewritten } from './body.js'
import { lostComments } from './comments.js'
import { importedNames, importLines, importOf, isCommonJs, type Import } from './modules.js'
import type { Origins } from './origins.js'
import type { Place, Project } from './project.js'
import { mark, marks } from './rewriting.js'
import type { TypeScript } from './workspace.js'

/** Returns every identifier in a text, except property names. */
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

/** Returns an import or export statement without the dropped members, or `undefined` if no member remains. */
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

/**
 * Returns what remains of an import. If no name remains but the module is the project's own and may have side
 * effects, a bare import of it is kept.
 */
function pruneImport(
  { ts, program }: Project,
  { statement, from, namespace, members, main }: Import,
  isDropped: (name: TS.Identifier) => boolean,
): string | undefined {
  const kept = members
    ? without(statement, members, (member) => isDropped((member as TS.ImportSpecifier).name))
    : namespace && isDropped(namespace)
      ? undefined
      : statement.getText()
  if (kept !== undefined) return kept
  const tail = statement.getSourceFile().text.slice(from.getStart(), statement.end)
  if (main) return `import ${main.text} from ${tail}`
  const source = program
    .getTypeChecker()
    .getSymbolAtLocation(from)
    ?.valueDeclaration?.getSourceFile() as TS.SourceFile
  const mayHaveEffects =
    !source.isDeclarationFile &&
    !statement.getText().startsWith('import type') &&
    source.statements.some(ts.isExpressionStatement)
  return mayHaveEffects ? `${ts.isImportDeclaration(statement) ? 'import ' : 'require('}${tail}` : undefined
}

/** Returns what remains of a re-export when neverthrow's names are removed from it. */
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

/** Whether a rewritten file still uses a neverthrow name that it imports through another module. */
export function needsReexports({ ts }: Project, { exportOf }: Origins, { file, kept }: Rewritten): boolean {
  const uses = (node: TS.Node): boolean =>
    ts.isIdentifier(node) ? kept.has(node.text) : ts.forEachChild(node, uses) === true
  return file.statements
    .flatMap((statement) => importOf(ts, statement) ?? [])
    .some(({ statement, from }) => !exportOf(from) && uses(statement))
}

const isDirective = (ts: TypeScript, statement: TS.Statement): boolean =>
  ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression)

export interface Finished {
  readonly text: string
  readonly places: (Place & Pick<Remark, 'kind'>)[]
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

  /** Puts the comments from inside the braces on their own lines, above the statement. */
  const withComments = (statement: TS.Statement, text: string | undefined): string | undefined =>
    [...lostComments(ts, statement, text ?? ''), text ?? []].flat().join(newline) || undefined

  for (const statement of file.statements.filter(ts.isExportDeclaration)) {
    const pruned = pruneExport(ts, origins, statement)
    const advice = keepsReexports
      ? "this re-exports neverthrow's names, which some code still uses: remove them when it no longer does"
      : "neverthrow's names are no longer exported here: code outside this project must import upshot itself"
    const kind = keepsReexports ? 'left' : 'note'
    const remark = pruned === statement.getText() ? '' : mark(String(remarks.push({ kind, advice }) - 1))
    texts.set(
      statement,
      remark +
        (keepsReexports ? statement.getText() : String(withComments(statement, pruned ?? 'export {}'))),
    )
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
  const found = file.statements.flatMap((statement) => importOf(ts, statement) ?? [])
  const imports = found.map(({ statement }) => statement)
  for (const each of found)
    texts.set(each.statement, withComments(each.statement, pruneImport(project, each, isDropped)))

  const names = importedNames(found)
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

  // The upshot imports go where the neverthrow import was, or else after the other imports. A `require` is
  // not hoisted, so it must come before any other code.
  const [firstCode] = [...statements.keys()].filter((statement) => !isDirective(ts, statement))
  const requires = isCommonJs(ts, file)
  const usable = imports.filter((statement) =>
    requires ? statement.end <= (firstCode?.pos ?? Infinity) : ts.isImportDeclaration(statement),
  )
  const anchor = usable.find((statement) => texts.get(statement) !== statement.getText()) ?? usable.at(-1)
  const lines = importLines(ts, file, added)
  if (anchor) texts.set(anchor, [texts.get(anchor) ?? [], lines].flat().join(newline) || undefined)
  let [marked, from] = ['', 0]
  for (const statement of file.statements) {
    const text = texts.get(statement)
    const start = Math.max(from, statement.getStart(file, true))
    marked +=
      file.text.slice(from, start) +
      (anchor || isDirective(ts, statement)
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
    const { kind, advice } = remarks[Number(number)] as Remark
    return { file: file.fileName, line: marked.slice(0, index).split('\n').length, text: advice, kind }
  })
  return { text: marked.replace(marks, (_all, name: string) => names.get(name) ?? ''), places }
}
