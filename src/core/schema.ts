import { ignore, isThenable } from './promises.js'

/** One problem that a Standard Schema found, with a message and an optional path to the value. */
export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** What the `validate` function of a Standard Schema returns: the output value, or a list of issues. */
export type SchemaOutcome<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] }

/**
 * A schema that implements [Standard Schema](https://standardschema.dev), as those of zod, valibot and
 * arktype do.
 */
export interface Schema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => SchemaOutcome<Output> | Promise<SchemaOutcome<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

/** Runs a schema, and throws a TypeError if it turns out to be async. */
export function validateNow<Output>(schema: Schema<unknown, Output>, input: unknown): SchemaOutcome<Output> {
  const outcome = schema['~standard'].validate(input)
  if (!isThenable(outcome)) return outcome
  // The TypeError reports the mistake. The abandoned promise must not cause an unhandled rejection as well.
  outcome.then(undefined, ignore)
  throw new TypeError('The schema is async: use fromSchema from upshot/async-result')
}
