// `test/compat/releases` has the same with the real version 0.1.
import * as C from 'upshot/codec'
import * as R from 'upshot/result'
import { expect, test } from 'vitest'

/** A codec as version 0.1 has it, with its sides under that key alone. */
const asFirst = ({ '~codec': sides, '~standard': standard }) => ({ '~codec': sides, '~standard': standard })

test('a codec of the first release writes, reads and reports inside one of ours', () => {
  const codec = C.array(asFirst(C.serdeResult(C.number, C.string)))
  expect(C.stringify(codec)([R.ok(-0), R.err('no')])).toEqual(R.ok('[{"Ok":-0},{"Err":"no"}]'))
  expect(C.parse(codec)('[{"Ok":1}]')).toEqual(R.ok([R.ok(1)]))
  expect(C.parse(codec)('[{"Ok":"1"}]').error.issues).toMatchObject([{ path: [0, 'Ok'] }])
})
