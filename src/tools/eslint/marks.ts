// Knows our types from look-alikes by the `@upshot` marks in their doc comments. Unlike a path or a name, a mark
// survives aliases, mapped types, re-exports and a second copy of the package.
import type ts from 'typescript'
import { isGeneric, membersOf, promisedBy } from './services.js'

/** What must not be dropped. Each is also the id of its message. */
export type Dropped = 'outcome' | 'promise' | 'list' | 'step' | 'task'

function isMarked(marked: { getJsDocTags(): ts.JSDocTagInfo[] } | undefined, mark: string): boolean {
  return (
    marked?.getJsDocTags().some(({ name, text }) => name === 'upshot' && text?.[0]?.text === mark) === true
  )
}

/** The tag of `type`, if it is one of our cases. */
export function caseOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  const tag = isGeneric(type) ? undefined : type.getProperty('_tag')
  if (!tag || !(isMarked(tag, 'must-use') || isMarked(tag, 'may-drop'))) return undefined
  return (checker.getTypeOfSymbol(tag) as ts.StringLiteralType).value
}

export function isStep(type: ts.Type): boolean {
  return isMarked(type.getSymbol(), 'must-yield')
}

/** It goes by where the signature is declared, since a user's own alias takes the place of ours. */
function isTask(checker: ts.TypeChecker, type: ts.Type): boolean {
  return type.getCallSignatures().some(({ declaration }) => {
    const name = (declaration?.parent as ts.NamedDeclaration | undefined)?.name
    return isMarked(name && checker.getSymbolAtLocation(name), 'must-call')
  })
}

/** Whether any member of a type passes, or any member of what a type parameter extends. */
function someMember(checker: ts.TypeChecker, type: ts.Type, test: (member: ts.Type) => boolean): boolean {
  return membersOf(checker.getBaseConstraintOfType(type) ?? type).some(test)
}

function isOutcome(checker: ts.TypeChecker, type: ts.Type): boolean {
  return someMember(checker, type, (member) => isMarked(member.getProperty('_tag'), 'must-use'))
}

/** Whether `type` is a promise of something that passes `test`. */
function promises(checker: ts.TypeChecker, type: ts.Type, test: typeof isOutcome): boolean {
  return someMember(checker, type, (member) => {
    const promised = promisedBy(checker, member)
    return promised !== undefined && test(checker, promised)
  })
}

/** The items of an array, an iterator or a stream. A Set or a Map is left out: `add` and `set` return the one that is kept. */
function itemType(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  const isIterator = /Iterator|Generator/.test(type.getSymbol()?.name ?? '')
  return isIterator ? checker.getTypeArguments(type as ts.TypeReference)[0] : type.getNumberIndexType()
}

function holdsOutcomes(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isSettled = (item: ts.Type): boolean =>
    item.getSymbol()?.name === 'PromiseFulfilledResult' &&
    checker.getTypeArguments(item as ts.TypeReference).some((value) => isOutcome(checker, value))
  return someMember(checker, type, (member) => {
    const item = itemType(checker, member)
    return (
      !!item &&
      (isOutcome(checker, item) || promises(checker, item, isOutcome) || membersOf(item).some(isSettled))
    )
  })
}

/** What would be lost with a value of this type. */
export function lostWith(checker: ts.TypeChecker, type: ts.Type): Dropped | undefined {
  if (isOutcome(checker, type)) return 'outcome'
  if (someMember(checker, type, isStep)) return 'step'
  if (someMember(checker, type, (member) => isTask(checker, member))) return 'task'
  if (promises(checker, type, isOutcome)) return 'promise'
  return holdsOutcomes(checker, type) || promises(checker, type, holdsOutcomes) ? 'list' : undefined
}

/** Whether a call is of `tap` or its like, whose callback may return anything, to no effect. */
export function dropsCallbackResult(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  return isMarked(checker.getResolvedSignature(call), 'drops-callback-result')
}
