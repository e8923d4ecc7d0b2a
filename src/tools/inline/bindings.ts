// Resolves the names in a file: which are imported from upshot, and which never change their value.
import type { Reference, ScopeManager, Variable } from 'eslint-scope'
import type { ImportDeclaration, Program } from 'oxc-parser'
import { bareOf, isWrapper, parentOf, type Callable, type Node } from './syntax.js'

/** An export of upshot. For the root entry, `module` is the empty string. */
export interface Export {
  readonly module: string
  readonly name: string
}

export interface Bindings {
  /** Every identifier that refers to an import from upshot. */
  readonly uses: readonly Node[]
  /** The reason why the whole file must be skipped, such as a use of `eval`, if there is one. */
  readonly doubt: string | undefined
  /** Returns the upshot export that an expression refers to. */
  readonly exportOf: (node: Node) => Export | undefined
  /** Whether reading a name cannot throw, and returns the same value at any later time. */
  readonly isStable: (node: Node) => boolean
  /** Returns the initializer of a `const`, or the declaration of a function that is never reassigned. */
  readonly constantOf: (node: Node) => Node | undefined
  /** Returns the variables that a node declares. */
  readonly declaredBy: (node: Node) => Variable[]
  /** Whether `node` contains a reference to one of `variables`. */
  readonly mentions: (node: Node, variables: readonly Variable[]) => boolean
}

const nodeOf = (reference: Reference): Node => reference.identifier as unknown as Node

/**
 * Whether a variable is a real constant. A `declare const`, or a `const` inside `declare global`, only
 * describes a global that other code may replace.
 */
function isConstant({ parent, node }: Extract<Variable['defs'][number], { type: 'Variable' }>): boolean {
  return parent.kind === 'const' && Boolean(node.init) && !(parent as { declare?: boolean }).declare
}

/**
 * Whether a `const` is always initialized when `use` runs. That is not certain inside a function declaration,
 * which is hoisted and may be called before the lines above it have run.
 */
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
  // Names such as Svelte's `$state` are read by the framework's compiler, so they must not be moved.
  const rune = scopes[0]?.through.find(({ identifier }) => /^\$[a-z]/.test(identifier.name))
  if (rune) return `the file uses ${rune.identifier.name}`
  // The helper functions that we add to the file use these globals.
  const taken = ['Object', 'Symbol', 'TypeError'].find((name) => scopes[1]?.set.has(name))
  return taken && `the file has its own ${taken}`
}

/**
 * Analyzes the names of a file. `shadows` has the names that enums, their members and namespaces declare.
 * eslint-scope does not see those declarations, so we do not trust what it says about these names.
 */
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
    // The default value of another parameter may run before this parameter is initialized. Also, a cast such
    // as `(a as T) = 1` hides an assignment from eslint-scope.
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
