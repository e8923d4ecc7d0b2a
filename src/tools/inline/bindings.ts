// What the names in a file stand for.
import type { Reference, ScopeManager, Variable } from 'eslint-scope'
import type { ImportDeclaration, Program } from 'oxc-parser'
import { bareOf, isWrapper, parentOf, type Callable, type Node } from './syntax.js'

/** One of our exports. The module of the root entry is the empty string. */
export interface Export {
  readonly module: string
  readonly name: string
}

export interface Bindings {
  /** Every place that names an import of ours. */
  readonly uses: readonly Node[]
  /** Why no name in the file can be trusted, if that is so. */
  readonly doubt: string | undefined
  /** The export of ours that an expression names. */
  readonly exportOf: (node: Node) => Export | undefined
  /** Whether reading a name cannot throw, and gives the same value at any later time. */
  readonly isStable: (node: Node) => boolean
  /** The expression or the function that a name was given for good. */
  readonly constantOf: (node: Node) => Node | undefined
  /** The variables that a node declares. */
  readonly declaredBy: (node: Node) => Variable[]
  /** Whether any name inside `node` is one of `variables`. */
  readonly mentions: (node: Node, variables: readonly Variable[]) => boolean
}

const nodeOf = (reference: Reference): Node => reference.identifier as unknown as Node

/** A `declare const`, and one inside `declare global`, describes a global, which anyone may replace. */
function isConstant({ parent, node }: Extract<Variable['defs'][number], { type: 'Variable' }>): boolean {
  return parent.kind === 'const' && Boolean(node.init) && !(parent as { declare?: boolean }).declare
}

/** Whether a `const` has its value wherever `use` may run. A function declaration can be called before the lines above it. */
function isInitializedAt(use: Node, declarator: Node): boolean {
  const block = parentOf(parentOf(declarator))
  if (use.start < declarator.end || block.type === 'SwitchCase') return false
  for (let node = use; node.start > declarator.start; node = parentOf(node))
    if (node.type === 'FunctionDeclaration') return false
  return true
}

function doubtOf({ scopes }: ScopeManager): string | undefined {
  if (scopes.some(({ references }) => references.some(({ identifier }) => identifier.name === 'eval')))
    return 'the file uses eval'
  // A framework's compiler gives these a meaning of its own, and needs them where they are.
  const rune = scopes[0]?.through.find(({ identifier }) => /^\$[a-z]/.test(identifier.name))
  if (rune) return `the file uses ${rune.identifier.name}`
  // The helpers that are added to the file need these.
  const taken = ['Object', 'Symbol', 'TypeError'].find((name) => scopes[1]?.set.has(name))
  return taken && `the file has its own ${taken}`
}

/** `shadows` are the names of enums and namespaces and in them, which the scope analysis knows nothing of. */
export function bindingsOf(program: Program, scopes: ScopeManager, shadows: ReadonlySet<string>): Bindings {
  const variables = new Map<Node, Variable>()
  for (const { references } of scopes.scopes)
    for (const reference of references) {
      const { resolved } = reference
      if (resolved?.defs.length === 1 && !shadows.has(resolved.name))
        variables.set(nodeOf(reference), resolved)
    }
  const declaredBy = (node: Node): Variable[] => scopes.getDeclaredVariables(node as never)

  const imports = new Map<Variable | undefined, Export>()
  for (const statement of program.body.filter(
    (node): node is ImportDeclaration => node.type === 'ImportDeclaration',
  )) {
    const [entry, module = ''] = /^upshot(?:\/(.+))?$/.exec(statement.source.value) ?? []
    for (const specifier of entry ? statement.specifiers : []) {
      const imported =
        specifier.type === 'ImportSpecifier'
          ? specifier.imported
          : { name: specifier.type === 'ImportNamespaceSpecifier' ? '*' : 'default' }
      imports.set(declaredBy(specifier)[0], {
        module,
        name: 'name' in imported ? imported.name : imported.value,
      })
    }
  }

  function exportOf(expression: Node): Export | undefined {
    const node = bareOf(expression)
    if (node.type !== 'MemberExpression') return imports.get(variables.get(node))
    const { module, name } = exportOf(node.object) ?? {}
    return name === '*' && !node.computed && !node.optional
      ? { module: module as string, name: node.property.name }
      : undefined
  }

  function isStable(node: Node): boolean {
    const variable = variables.get(node)
    const definition = variable?.defs[0]
    if (definition?.type === 'Variable')
      return isConstant(definition) && isInitializedAt(node, definition.node as unknown as Node)
    if (!variable || !/^(Parameter|FunctionName)$/.test(String(definition?.type))) return false
    const owner = definition?.node as unknown as Callable
    // Another parameter's default may run before this one has a value. A cast hides an assignment from the analysis.
    if (definition?.type === 'Parameter' && node.start < (owner.body as Node).start) return false
    return variable.references.every((use) => !use.isWrite() && !isWrapper(parentOf(nodeOf(use))))
  }

  return {
    uses: [...variables].filter(([, variable]) => imports.has(variable)).map(([node]) => node),
    doubt: doubtOf(scopes),
    exportOf,
    isStable,
    constantOf(node) {
      const definition = variables.get(node)?.defs[0]
      if (definition?.type === 'FunctionName')
        return isStable(node) ? (definition.node as unknown as Node) : undefined
      const isWhole =
        definition?.type === 'Variable' && isConstant(definition) && definition.node.id.type === 'Identifier'
      return isWhole ? (definition.node.init as Node) : undefined
    },
    declaredBy,
    mentions: ({ start, end }, among) =>
      among.some(({ references }) =>
        references.map((use) => nodeOf(use)).some((use) => start <= use.start && use.end <= end),
      ),
  }
}
