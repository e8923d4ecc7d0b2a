// A verb of Result is in every sibling where it makes sense. This lists each one that is not, and why.
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { expect, test } from 'vitest'

const byCase = 'It has the same under the names of its own cases'
const catching = 'Catching and checking make a Result, which fromResult converts'
const transposing = 'Result owns the conversions with Option'
const tagged = 'A left is no error to be caught by its tag'
const awaited = 'Await the value, and use the synchronous function'
const sideNames = 'ok err isOk isErr isResult mapErr tapErr getErrOrThrow errToOption'

const holes = {
  option: [
    O,
    {
      [byCase]: 'ok err isOk isErr isResult tapErr filterOrElse oks firstOk',
      'None holds nothing to transform, read or gather':
        'mapErr bimap swap merge getErrOrThrow errToOption errs partition catchTag catchTags catchIf zipPar zipWithPar validate validateEach validateFields validatePaths',
      [transposing]: 'fromOption toOption transpose transposeOption',
      'These exist to keep the reason for a failure': 'fromThrowable tryMap fromSchema transact',
      'It is orElse with some': 'recover',
      'A loop in fn does it': 'reduce',
    },
  ],
  either: [
    E,
    {
      [byCase]: `${sideNames} oks errs`,
      [catching]: 'tryCatch fromThrowable tryMap fromSchema transact',
      [tagged]: 'catchTag catchTags catchIf',
      'A Left is no failure to get past: see orElse and preferRights': 'recover firstOk',
      'Every Either is a These, so the function of These serves': 'validatePaths',
      'factorNone does it for both sides': 'transpose transposeOption',
      'A loop in fn does it': 'reduce',
    },
  ],
  these: [
    T,
    {
      [byCase]: 'ok err isOk isErr isResult mapErr tapErr errToOption',
      [catching]: 'tryCatch fromThrowable tryMap fromSchema transact',
      [tagged]: 'catchTag catchTags catchIf',
      'Every Either is a These, so the function of Either serves': 'fromNullable fromPredicate',
      'A Both has two payloads: see mergeWith, ensureRight, partitionSides and toOptions':
        'merge recover oks errs firstOk toArray getErrOrThrow',
      'traverseOption does it': 'transpose transposeOption',
      'Lefts are joined, and so have no key': 'validateFields',
      'A loop in fn does it': 'reduce',
    },
  ],
  'async-result': [
    AR,
    {
      [awaited]:
        'isOk isErr isResult exists every contains equals compare swap getErrOrThrow toOption errToOption toArray transpose transposeOption oks errs step validatePaths',
      'The synchronous step fits in chain': 'fromNullable fromPredicate fromOption',
      'all does it for work that is already running': 'zip zipWith zipLeft zipRight ap',
    },
  ],
}

function expectReasons(lacking: string[], reasons: Record<string, string>) {
  const excused = Object.values(reasons).flatMap((names) => names.split(' '))
  const line = `'Why it does not belong here': '${lacking.filter((name) => !excused.includes(name)).join(' ')}',`
  const advice = `Add the function to this module, or add this to its reasons in test/unit/grid.test.ts:\n${line}\n`
  expect(lacking.sort(), advice).toEqual(excused.sort())
}

test.each(Object.entries(holes))('%s lacks only the verbs that have a reason', (_name, [module, reasons]) => {
  const lacking = Object.keys(R).filter((name) => !(name in module))
  expectReasons(lacking, reasons)
})

test('async-these lacks only the verbs that have a reason', () => {
  const reasons = {
    [awaited]:
      'exists every contains equals compare swap toOption getOrElse getOrNull getOrUndefined getOrThrow getOrThrowWith step fromOption flatten all validate validatePaths',
    'A step of fn, or chain, does it':
      'bimap tap chainFirst bind filterOrElse orElse zip zipWith zipLeft zipRight ap zipPar zipWithPar',
    'With fn and block, a failure cannot pass for a success': 'gen genFn',
  }
  // What These itself lacks is listed above.
  const lacking = Object.keys(R).filter((name) => name in T && !(name in AT))
  expectReasons(lacking, reasons)
})
