import { Hono, type Context, type TypedResponse } from 'hono'
import type { Logger } from 'pino'
import { pipe, type AsyncResult, type Result } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { z } from 'zod'
import type { Bank } from './bank.js'
import { statusOf, type Failure, type Invalid } from './errors.js'

const Id = z.int32().positive()
const NewAccount = z.object({ owner: z.string().min(1), balance: z.int32().nonnegative() })
const NewTransfer = z
  .object({ payer: Id, payee: Id, amount: z.int32().positive() })
  .refine(({ payer, payee }) => payer !== payee, 'The payer cannot be the payee')

function check<A>(schema: R.Schema<unknown, A>, input: unknown): Result<A, Invalid> {
  return pipe(
    input,
    R.fromSchema(schema),
    R.mapErr((issues) => ({ _tag: 'Invalid', issues })),
  )
}

function bodyOf<A>(c: Context, schema: R.Schema<unknown, A>): AsyncResult<A, Invalid> {
  return pipe(
    AR.tryCatch(
      () => c.req.json<unknown>(),
      () => ({ _tag: 'Invalid', issues: [{ message: 'The body is not JSON' }] }),
    ),
    AR.chain((json) => check(schema, json)),
  )
}

type Refusal = Response &
  TypedResponse<{ error: { _tag: Failure['_tag'] } }, ReturnType<typeof statusOf>, 'json'>

// The return type is left to inference, because Hono's client reads the routes from it.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
export function createApp(bank: Bank, log: Logger) {
  function refuse(c: Context, failure: Failure): Refusal {
    const status = statusOf(failure)
    const plain = Tagged.toPlain(failure)
    log[status === 503 ? 'error' : 'warn']({ failure: plain }, Tagged.show(failure))
    // The details of a database error go only to the log. The client gets just the tag.
    const error: { _tag: Failure['_tag'] } = status === 503 ? { _tag: plain._tag } : plain
    return c.json({ error }, status)
  }

  return new Hono()
    .post('/accounts', (c) =>
      pipe(
        bodyOf(c, NewAccount),
        AR.chain((account) => bank.open(account)),
        AR.match({ Ok: (account) => c.json(account, 201), Err: (failure) => refuse(c, failure) }),
      ),
    )
    .get('/accounts/:id', (c) =>
      pipe(
        check(Id, Number(c.req.param('id'))),
        AR.chain((id) => bank.find(id)),
        AR.match({ Ok: (account) => c.json(account, 200), Err: (failure) => refuse(c, failure) }),
      ),
    )
    .post('/transfers', (c) =>
      pipe(
        bodyOf(c, NewTransfer),
        AR.chain((order) => bank.transfer(order)),
        AR.match({ Ok: (payer) => c.json(payer, 201), Err: (failure) => refuse(c, failure) }),
      ),
    )
}
