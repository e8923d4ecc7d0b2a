import { ignore, isThenable } from './promises.js'

/** One problem that a Standard Schema found. */
export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** What a Standard Schema's `validate` gives. */
export type SchemaOutcome<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] }

/** A [Standard Schema](https://standardschema.dev), as zod, valibot and arktype make them. */
export interface Schema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => SchemaOutcome<Output> | Promise<SchemaOutcome<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

/** Runs a schema that must be synchronous. */
export function validateNow<Output>(schema: Schema<unknown, Output>, input: unknown): SchemaOutcome<Output> {
  const outcome = schema['~standard'].validate(input)
  if (!isThenable(outcome)) return outcome
  // The TypeError reports the fault, so the abandoned promise must not report it again.
  outcome.then(undefined, ignore)
  throw new TypeError('The schema is async: use fromSchema from upshot/async-result')
}
