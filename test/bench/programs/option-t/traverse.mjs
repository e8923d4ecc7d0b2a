import { createErr, createOk, isErr, unwrapOk } from 'option-t/plain_result/result'

const parse = (n) => (n % 10 === 0 ? createErr('bad') : createOk(n))

// It has no function for collections, so this is a loop.
export function traverse(items) {
  const values = []
  for (const item of items) {
    const parsed = parse(item)
    if (isErr(parsed)) return parsed
    values.push(unwrapOk(parsed))
  }
  return createOk(values)
}
