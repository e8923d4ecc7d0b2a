// The errors that a request can end with, and the HTTP status for each.
import type { SchemaIssue } from 'upshot/result'
import * as Tagged from 'upshot/tagged'

export type Invalid = { readonly _tag: 'Invalid'; readonly issues: readonly SchemaIssue[] }
export type NoAccount = { readonly _tag: 'NoAccount'; readonly id: number }
export type Overdrawn = { readonly _tag: 'Overdrawn'; readonly id: number; readonly missing: number }
export type Database = { readonly _tag: 'Database'; readonly cause: unknown }

export type Failure = Invalid | NoAccount | Overdrawn | Database

/** If you add a case to `Failure`, this does not compile until you add its status. */
export const statusOf: (failure: Failure) => 400 | 404 | 409 | 503 = Tagged.match({
  Invalid: () => 400,
  NoAccount: () => 404,
  Overdrawn: () => 409,
  Database: () => 503,
})
