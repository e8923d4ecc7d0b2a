import * as E from 'fp-ts/lib/Either.js'

const parse = (n) => (n % 10 === 0 ? E.left('bad') : E.right(n))

export const traverse = (items) => E.traverseArray(parse)(items)
