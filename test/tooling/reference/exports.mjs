// Each value that an entry exports, with what its doc comment says.
import ts from 'typescript'
import { entries, sourceOf } from '../../../entries.mjs'

const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] }
const program = ts.createProgram(entries.map(sourceOf), options)
const checker = program.getTypeChecker()

/** The parameters that a caller sees: a rest parameter stands for its first element. `fits` and `async` only guide the compiler. */
function parametersOf({ declaration }) {
  const named = declaration.parameters.filter(({ name }) => name.getText() !== 'this')
  return named.flatMap(({ name, dotDotDotToken, questionToken, initializer, type }) => {
    if (!dotDotDotToken) return { name: name.getText(), isOptional: Boolean(questionToken ?? initializer) }
    const [, first = name.getText()] = /\[(\w+)\??:/.exec(type.getText()) ?? []
    return /^(fits|async)$/.test(first) ? [] : { name: first, isOptional: true }
  })
}

function describe(entry, exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
  if (!symbol.valueDeclaration) return []
  const declaration = ts.findAncestor(symbol.valueDeclaration, ({ jsDoc }) => jsDoc)
  const comment = ts.getTextOfJSDocComment(declaration.jsDoc.at(-1).comment)
  const [sentence, line = ''] = comment.split('\n\n').map((paragraph) => paragraph.replaceAll('\n', ' '))
  const type = checker.getTypeOfSymbol(symbol)
  return {
    entry,
    name: exported.name,
    path: declaration.getSourceFile().fileName,
    position: declaration.jsDoc.at(-1).pos,
    sentence,
    plain: /^`([^`]*)`$/.exec(line)?.[1],
    /** The parameters of each overload. A constant has none, and has `type`. */
    overloads: type.getCallSignatures().map(parametersOf),
    type: checker.typeToString(type),
  }
}

export const exported = entries.flatMap((entry) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))))
    .flatMap((symbol) => describe(entry, symbol)),
)
