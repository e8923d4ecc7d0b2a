import * as Brand from 'upshot/brand'
import * as R from 'upshot/result'
import { checkCases, f, never, same } from '../support/cases.js'

checkCases((x) => x, {
  'a branded value is the value itself': (x) => [
    [Brand.nominal()(x), same(x)],
    [Brand.unwrap(x), same(x)],
  ],
  'refined checks it first': (x) => [
    [Brand.refined((value) => Object.is(value, x), never)(x), R.ok(x)],
    [Brand.refined(() => false, f)(x), R.err(f(x))],
  ],
})
