// Apart from `inference.ts`, which imports the cases, since `err` needs these too.

/**
 * Any value. As the constraint of a `const` parameter, it makes TypeScript 5.4 keep the literal type that a callback
 * returns. Since it names mutable arrays at every depth, `{ fields: ['a'] }` still fits `{ fields: string[] }`.
 */
export type Literal = string | number | boolean | Anything | Literal[] | { [key: string]: Literal }

/** Any value. Unlike `unknown`, it leaves the other members of a union standing. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-invalid-void-type -- together they are every value
export type Anything = {} | null | undefined | void
