import type { PGlite } from '@electric-sql/pglite'
import { pipe, type AsyncResult } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { asDatabaseFailure, query, type Connection } from './database.js'
import type { Database, NoAccount, Overdrawn } from './errors.js'

export interface Account {
  readonly id: number
  readonly owner: string
  readonly balance: number
}

export interface Transfer {
  readonly payer: number
  readonly payee: number
  readonly amount: number
}

export class Bank {
  constructor(private readonly db: PGlite) {}

  open({ owner, balance }: Omit<Account, 'id'>): AsyncResult<Account, Database> {
    return AR.block(async function* () {
      const sql = 'insert into accounts (owner, balance) values ($1, $2) returning *'
      const [account] = yield* R.step(await query<Account>(this.db, sql, owner, balance))
      return account ? R.ok(account) : R.err(asDatabaseFailure(new Error('The insert gave no row')))
    }, this)
  }

  find(id: number): AsyncResult<Account, NoAccount | Database> {
    return AR.block(async function* () {
      const [account] = yield* R.step(
        await query<Account>(this.db, 'select * from accounts where id = $1', id),
      )
      return account ? R.ok(account) : R.err({ _tag: 'NoAccount', id })
    }, this)
  }

  /** Moves the money in one transaction. If any step fails, nothing is changed. */
  transfer(order: Transfer): AsyncResult<Account, NoAccount | Overdrawn | Database> {
    const work = (): ReturnType<Bank['move']> =>
      AR.transact((orRollBack) => this.db.transaction((tx) => orRollBack(this.move(tx, order))))
    // The driver throws if the commit fails. `transact` does not catch that, so `tryCatch` does.
    return pipe(AR.tryCatch(work, asDatabaseFailure), AR.flatten, AR.mapErr(Tagged.annotate({ order })))
  }

  /** Returns the payer's account. It writes before it checks the balance, so an Err must be rolled back. */
  private move(
    tx: Connection,
    { payer, payee, amount }: Transfer,
  ): AsyncResult<Account, NoAccount | Overdrawn | Database> {
    return AR.block(async function* () {
      const sql = 'insert into transfers (payer, payee, amount) values ($1, $2, $3)'
      yield* R.step(await query(tx, sql, payer, payee, amount))
      yield* R.step(await this.add(tx, payee, amount))
      const account = yield* R.step(await this.add(tx, payer, -amount))
      return account.balance < 0
        ? R.err({ _tag: 'Overdrawn', id: payer, missing: -account.balance })
        : R.ok(account)
    }, this)
  }

  private add(tx: Connection, id: number, amount: number): AsyncResult<Account, NoAccount | Database> {
    return pipe(
      query<Account>(tx, 'update accounts set balance = balance + $2 where id = $1 returning *', id, amount),
      AR.map(([account]) => account),
      AR.chain(R.fromNullable(() => ({ _tag: 'NoAccount', id }))),
    )
  }
}
