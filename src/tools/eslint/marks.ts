// Tells upshot's types from similar ones by the `@upshot` marks in their doc comments. Unlike a path or a
// name, a mark survives aliases, mapped types, re-exports and a second copy of the package.
import type ts from 'typescript'
import { isGeneric, membersOf, promisedBy } from './services.js'

/** The kinds of value that must not be dropped. Each is also the id of a message of `must-use`. */
export type Dropped = 'outcome' | 'promise' | 'list' | 'step' | 'task'

function isMarked(marked: { getJsDocTags(): ts.JSDocTagInfo[] } | undefined, mark: string): boolean {
  return (
    marked?.getJsDocTags().some(({ name, text }) => name === 'upshot' && text?.[0]?.text === mark) === true
  )
}

/** Returns the tag of `type` if it is one of upshot's cases, such as Ok or None. */
export function caseOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  const tag = isGeneric(type) ? undefined : type.getProperty('_tag')
  if (!tag || !(isMarked(tag, 'must-use') || isMarked(tag, 'may-drop'))) return undefined
  return (checker.getTypeOfSymbol(tag) as ts.StringLiteralType).value
}

export function isStep(type: ts.Type): boolean {
  return isMarked(type.getSymbol(), 'must-yield')
}

/**
 * Whether `type` is a Task. We look at where the signature is declared, because a user's own type alias hides
 * the name `Task`.
 */
function isTask(checker: ts.TypeChecker, type: ts.Type): boolean {
  return type.getCallSignatures().some(({ declaration }) => {
    const name = (declaration?.parent as ts.NamedDeclaration | undefined)?.name
    return isMarked(name && checker.getSymbolAtLocation(name), 'must-call')
  })
}

/** Whether `test` is true for any member of a union. For a type parameter, its constraint is tested. */
function someMember(checker: ts.TypeChecker, type: ts.Type, test: (member: ts.Type) => boolean): boolean {
  return membersOf(checker.getBaseConstraintOfType(type) ?? type).some(test)
}

function isOutcome(checker: ts.TypeChecker, type: ts.Type): boolean {
  return someMember(checker, type, (member) => isMarked(member.getProperty('_tag'), 'must-use'))
}

/** Whether `type` is a promise of a value for which `test` is true. */
function promises(checker: ts.TypeChecker, type: ts.Type, test: typeof isOutcome): boolean {
  return someMember(checker, type, (member) => {
    const promised = promisedBy(checker, member)
    return promised !== undefined && test(checker, promised)
  })
}

/**
 * Returns the item type of an array, an iterator or a stream. Sets and Maps are left out, because `add` and
 * `set` return the collection itself, and ignoring that loses nothing.
 */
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

/**
 * Returns what kind of value is lost if a value of this type is dropped, or `undefined` if it is safe to
 * drop.
 */
export function lostWith(checker: ts.TypeChecker, type: ts.Type): Dropped | undefined {
  if (isOutcome(checker, type)) return 'outcome'
  if (someMember(checker, type, isStep)) return 'step'
  if (someMember(checker, type, (member) => isTask(checker, member))) return 'task'
  if (promises(checker, type, isOutcome)) return 'promise'
  return holdsOutcomes(checker, type) || promises(checker, type, holdsOutcomes) ? 'list' : undefined
}

/** Whether the called function ignores what its callback returns, as `tap` does. */
export function dropsCallbackResult(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  return isMarked(checker.getResolvedSignature(call), 'drops-callback-result')
}
