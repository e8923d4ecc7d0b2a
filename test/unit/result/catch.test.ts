import * as R from 'upshot/result'
import { expect, test } from 'vitest'
import { checkCases, f, never, same } from '../../support/cases.js'

checkCases((x) => ({ x, ok: R.ok({ _tag: 'Gone', x }), gone: R.err({ _tag: 'Gone', x }), other: R.err(x) }), {
  'catchTag handles its tag, and passes everything else': ({ ok, gone, other }) => [
    [R.catchTag('Gone', f)(gone), f(gone.error)],
    [R.catchTag('Busy', never)(gone), same(gone)],
    [R.catchTag('Gone', never)(other), same(other)],
    [R.catchTag('Gone', never)(ok), same(ok)],
  ],
  'catchTags picks the handler by tag': ({ ok, gone, other }) => [
    [R.catchTags({ Busy: never, Gone: f })(gone), f(gone.error)],
    [R.catchTags({ Busy: never })(gone), same(gone)],
    [R.catchTags({ Gone: never, undefined: never })(other), same(other)],
    [R.catchTags({ Gone: never })(ok), same(ok)],
  ],
  'catchIf handles the errors that pass': ({ x, ok, other }) => [
    [R.catchIf((error) => Object.is(error, x), f)(other), f(x)],
    [R.catchIf(() => false, never)(other), same(other)],
    [R.catchIf(never, never)(ok), same(ok)],
  ],
})

test.each(['constructor', 'toString', '__proto__'])('catchTags takes %s for an ordinary tag', (_tag) => {
  const failure = R.err({ _tag })
  expect(R.catchTags({})(failure)).toBe(failure)
  expect(R.catchTags({ [_tag]: R.ok })(failure)).toStrictEqual(R.ok({ _tag }))
})
