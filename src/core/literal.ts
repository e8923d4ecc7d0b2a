// These types are not in `inference.ts`, because that file imports `cases.ts`, and `err` in `cases.ts` needs
// them. That would be an import cycle.

/**
 * A type that accepts any value, for use as the constraint of a `const` type parameter.
 *
 * With this constraint, TypeScript 5.4 keeps the literal type that a callback returns. It lists mutable
 * arrays at every depth so that arrays are not inferred as readonly: `{ fields: ['a'] }` is still assignable
 * to `{ fields: string[] }`.
 */
export type Literal = string | number | boolean | Anything | Literal[] | { [key: string]: Literal }

/** A type that accepts any value. Unlike `unknown`, it does not absorb the other members of a union. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-invalid-void-type -- together they are every value
export type Anything = {} | null | undefined | void
