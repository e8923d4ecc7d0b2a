import { pipe, type AsyncResult, type Result } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import { is } from '../support/assert.js'

type Row = { id: number; text: string }
declare const pages: AsyncGenerator<Result<Row[], 'unauthorized'>>
declare const upsert: (count: number, batch: Row[]) => AsyncResult<number, 'disk full'>

// A whole sync needs no annotation.
is<AsyncResult<number, 'unauthorized' | 'disk full'>>()(
  pipe(
    pages,
    S.untilErr((values) =>
      pipe(values, S.flatten, S.batch(500, { maxWeight: 5e6, weigh: (row) => row.text.length }), AR.reduce(0, upsert)),
    ),
  ),
)

// A declared type reaches the value that consume returns.
export const report: Result<{ status: 'done' | 'partial' }, 'unauthorized'> = await pipe(
  pages,
  S.untilErr(async () => R.ok({ status: 'done' })),
)

// Options in a variable get no check for excess properties, and must still come as a pair.
const half = { withinMs: 5, maxWeight: 9 }
// @ts-expect-error
S.batch(2, half)
