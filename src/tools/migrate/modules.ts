// Parses and generates import statements. In JavaScript files, `const … = require(…)` counts as one too.
import type TS from 'typescript'
import type { TypeScript } from './workspace.js'

export interface Import {
  readonly statement: TS.Statement
  readonly from: TS.StringLiteral
  /** The local name of the whole module, as in `import * as name`. */
  readonly namespace?: TS.Identifier | undefined
  /** The named imports. */
  readonly members?: TS.NodeArray<TS.ImportSpecifier | TS.BindingElement> | undefined
  /** The local name of the default import. */
  readonly main?: TS.Identifier | undefined
}

const isJavaScript = ({ fileName }: TS.SourceFile): boolean => /\.[cm]?jsx?$/.test(fileName)

export function importOf(ts: TypeScript, statement: TS.Statement): Import | undefined {
  if (ts.isImportDeclaration(statement)) {
    const { name: main, namedBindings: bindings } = statement.importClause ?? {}
    const from = statement.moduleSpecifier as TS.StringLiteral
    return bindings && ts.isNamespaceImport(bindings)
      ? { statement, from, main, namespace: bindings.name }
      : { statement, from, main, members: bindings?.elements }
  }
  const isRequire =
    ts.isVariableStatement(statement) &&
    isJavaScript(statement.parent as TS.SourceFile) &&
    /^\w+\s+([\w$]+|\{([^{}=.[]|\/\/.*|\/\*[^]*?\*\/)*\})\s*=\s*require\(\s*['"][^'"]+['"]\s*\);?$/.test(
      statement.getText(),
    )
  if (!isRequire) return undefined
  const { name, initializer } = statement.declarationList.declarations[0] as TS.VariableDeclaration
  const from = (initializer as TS.CallExpression).arguments[0] as TS.StringLiteral
  return ts.isIdentifier(name)
    ? { statement, from, namespace: name }
    : { statement, from, members: (name as TS.ObjectBindingPattern).elements }
}

export function isCommonJs(ts: TypeScript, file: TS.SourceFile): boolean {
  const hasModuleSyntax = file.statements.some(
    (statement) => ts.isImportDeclaration(statement) || /^export\b/.test(statement.getText()),
  )
  return (
    isJavaScript(file) && !hasModuleSyntax && /\brequire\(|\bexports\b|\.cjs$/.test(file.text + file.fileName)
  )
}

export function quoteOf({ text }: TS.SourceFile): string {
  return /\b(?:from |require\()(['"])/.exec(text)?.[1] ?? "'"
}

export const namespaces: Readonly<Record<string, string>> = { AR: 'upshot/async-result', R: 'upshot/result' }

/** Returns the local names under which a file already imports from upshot. */
export function importedNames(imports: readonly Import[]): Map<string, string> {
  const names = new Map<string, string>()
  for (const { from, namespace, members = [] } of imports) {
    const ours = Object.keys(namespaces).find((name) => namespaces[name] === from.text)
    if (ours && namespace) names.set(ours, namespace.text)
    for (const { name, propertyName = name } of from.text === 'upshot' ? members : [])
      names.set(propertyName.getText(), name.getText())
  }
  return names
}

/**
 * Returns the statements that import `names` from upshot, with the file's quotes, semicolons and module
 * system.
 */
export function importLines(
  ts: TypeScript,
  file: TS.SourceFile,
  names: ReadonlyMap<string, string>,
): string[] {
  const [quote, end] = [quoteOf(file), /\b(from |require\()(['"]).*\2\)?;/.test(file.text) ? ';' : '']
  const requires = names.size > 0 && isCommonJs(ts, file)
  const line = (clause: string, from: string): string =>
    requires
      ? `const ${clause.replace('* as ', '').replace(' as ', ': ')} = require(${quote}${from}${quote})${end}`
      : `import ${clause} from ${quote}${from}${quote}${end}`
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
