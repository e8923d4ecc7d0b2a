// The steps of upshot have other type parameters than neverthrow's methods. So a type argument of a method is
// rewritten as the return type of its callback.
import type TS from 'typescript'
import { isInert } from './effects.js'
import { givesPromise } from './origins.js'
import { mark, type Link, type Rewriting } from './rewriting.js'

/** Returns the return type that a method's type arguments declare for its callback at `index`. */
function returnTypeOf(
  { checker, kindOf, render }: Rewriting,
  { call, name, kind }: Link,
  index: number,
): string | undefined {
  const [first, second] = call.typeArguments ?? []
  if (!first) return undefined
  if (name === 'match') return render(index === 1 && second ? second : first)
  if (/^(map|mapErr|asyncMap)$/.test(name)) {
    const isWrapped =
      givesPromise(checker, call.arguments[0]) && !checker.getTypeAtLocation(first).getProperty('then')
    return isWrapped ? `Promise<${render(first)}>` : render(first)
  }
  if (!second) return kindOf(first) ? render(first) : undefined
  const list = `<${render(first)}, ${render(second)}>`
  if (givesPromise(checker, call.arguments[0])) return mark('AsyncResult') + list
  return mark('Result') + list + (kind === 'async' ? ` | ${mark('AsyncResult')}${list}` : '')
}

/** Returns the rewritten callback, with a return type added if the method had type arguments. */
export function annotated(rewriting: Rewriting, link: Link, index: number): string {
  const { ts, checker, copy, render } = rewriting
  const callback = link.call.arguments[index] as TS.Expression
  const isWritten = (ts.isArrowFunction(callback) || ts.isFunctionExpression(callback)) && !callback.type
  const isNamed = ts.isIdentifier(callback) && callback.text !== 'value' && isInert(rewriting, callback, true)
  const type = isWritten || isNamed ? returnTypeOf(rewriting, link, index) : undefined
  if (!type) return render(callback)
  if (!isWritten) {
    const given =
      checker.getTypeAtLocation(callback).getCallSignatures()[0]?.parameters.length === 0 ? '' : 'value'
    return `(${given}): ${type} => ${render(callback)}(${given})`
  }
  const end = ts.isArrowFunction(callback) ? callback.equalsGreaterThanToken.pos : callback.body.pos
  const head = copy(callback, callback.getStart(), end).replace(/[\w$]+$/, '($&)')
  return `${head}: ${type}${copy(callback, end)}`
}
