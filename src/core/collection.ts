import type { AnyEither, AnyResult } from './inference.js'

/** An iterable of `A`, or a record of type `C` in which every value is an `A`. */
export type Collection<A, C = Record<string, A>> =
  Iterable<A> | (object & { readonly [K in keyof C]: A } & { readonly [Symbol.toStringTag]?: never })

/** The type of the items of an iterable, or of the values of a record. */
export type ItemOf<C> = C extends Iterable<infer Item> ? Item : Required<C>[keyof C]

/**
 * The input type of a step that accepts a collection. In a pipe it is `In`, the type from the previous step.
 * Otherwise it is `C`.
 */
export type GivenItems<In, C> = [In] extends [Collection<unknown, In>] ? In : C

/**
 * The type of the item that a callback receives. In a pipe it is the item type of the input `In`. Otherwise
 * it is `A`.
 */
export type ItemIn<In, A> = unknown extends In ? A : ItemOf<In>

/**
 * `Mapped` if that is still an array or a tuple, and `B[]` otherwise. It is needed because a mapped type over
 * a subtype of an array, such as a branded array, also maps the array's methods.
 */
export type AsArray<Mapped, B> = Mapped extends readonly unknown[] ? Mapped : B[]

/** The tuple or record `C` with the type `B` for every item. Any other iterable becomes `B[]`. */
export type Reshaped<C, B> = C extends readonly unknown[]
  ? AsArray<{ -readonly [K in keyof C]: B }, B>
  : C extends Iterable<unknown>
    ? B[]
    : { -readonly [K in keyof C]: B }

/** The type of the property `Key` in the members of `T` that have it. `Key` may be a union of keys. */
export type Payload<T, Key extends string> =
  T extends Readonly<Record<Key, unknown>> ? T[Key] : T[keyof T & Key]

/**
 * The tuple or record `C` with each outcome replaced by the type of its property `Key`, such as `value`. Any
 * other iterable becomes an array.
 */
export type Unwrapped<C, Key extends string> = C extends readonly unknown[]
  ? AsArray<{ -readonly [K in keyof C]: Payload<C[K], Key> }, Payload<C[number], Key>>
  : C extends Iterable<infer Item>
    ? Payload<Item, Key>[]
    : { -readonly [K in keyof C]: Payload<C[K], Key> }

/**
 * Throws for an async iterable, which could otherwise be read as an empty record and reported as a success.
 */
function refuseAsync(collection: object): void {
  if (Symbol.asyncIterator in Object(collection))
    throw new TypeError('An async iterable needs upshot/async-result or async-these')
}

/** Returns `true` for an ordinary object that is not iterable. A promise or a number is not a record. */
function isRecord(collection: object): boolean {
  if (Symbol.iterator in Object(collection)) return false
  refuseAsync(collection)
  return {}.toString.call(collection) === '[object Object]'
}

/** Returns the keys of a record, or `undefined` for an iterable. */
export function keysOf(collection: object): string[] | undefined {
  return isRecord(collection) ? Object.keys(collection) : undefined
}

/** Returns the own enumerable properties of an object as entries, and throws for an async iterable. */
export function fieldsOf<A>(record: object): [string, A][] {
  refuseAsync(record)
  return Object.entries(record as Record<string, A>)
}

/** Returns an iterable unchanged, or the values of a record. Anything else throws a TypeError. */
export function itemsOf<A>(collection: Collection<A>): Iterable<A> {
  if (isRecord(collection)) return Object.values(collection as Record<string, A>)
  if ((collection as Partial<Iterable<A>> | undefined)?.[Symbol.iterator]) return collection as Iterable<A>
  throw new TypeError('Expected an iterable or a record')
}

/**
 * Copies a record, so that its keys cannot change while async work runs. An iterable is returned unchanged.
 */
export function snapshot<A>(collection: Collection<A>): Collection<A> {
  return isRecord(collection) ? { ...(collection as Record<string, A>) } : collection
}

/** Returns `values` under the keys of `collection` if that is a record, and as an array otherwise. */
export function reshape(collection: object, values: unknown[]): unknown {
  return isRecord(collection)
    ? Object.fromEntries(Object.keys(collection).map((key, index) => [key, values[index]]))
    : values
}

/**
 * Calls `f` on each item. While the outcomes have the tag `tag`, it collects their property `key`, and at the
 * end passes the collected values to `wrap`. The first outcome with another tag is returned unchanged.
 */
export function gather<A, T extends { readonly _tag: string }>(
  collection: Collection<A>,
  f: (item: A, index: number) => T,
  tag: T['_tag'],
  key: string,
  wrap: (values: unknown) => T,
): T {
  // If `collection` is neither a record nor an iterable, the engine throws "items is not iterable" below.
  const items = (isRecord(collection) ? Object.values(collection) : collection) as Iterable<A>
  const values: unknown[] = []
  for (const item of items) {
    const outcome = f(item, values.length)
    if (outcome._tag !== tag) return outcome
    values.push(outcome[key as keyof T])
  }
  return wrap(reshape(collection, values))
}

/**
 * Calls `f` on every item. What an Ok or a Right holds goes in `passed`, and what an Err or a Left holds goes
 * in `failed`.
 */
export function separate<A>(
  collection: Collection<A>,
  f: (item: A, index: number) => AnyResult | AnyEither,
): { passed: unknown[]; failed: unknown[] } {
  const passed: unknown[] = []
  const failed: unknown[] = []
  let index = 0
  for (const item of itemsOf(collection)) {
    const outcome = f(item, index++)
    if (outcome._tag === 'Ok') passed.push(outcome.value)
    else if (outcome._tag === 'Right') passed.push(outcome.right)
    else failed.push(outcome._tag === 'Err' ? outcome.error : outcome.left)
  }
  return { passed, failed }
}

/**
 * Finds the fields whose outcome has the tag `tag`, and returns a record of their property `key`. It returns
 * `undefined` if there is no such field.
 */
export function payloadsByKey<T extends { readonly _tag: string }>(
  record: Readonly<Record<string, T>>,
  tag: T['_tag'],
  key: string,
): object | undefined {
  const fields = fieldsOf<T>(record).filter(([, outcome]) => outcome._tag === tag)
  if (fields.length === 0) return undefined
  return Object.fromEntries(fields.map(([name, outcome]) => [name, outcome[key as keyof T]]))
}

/**
 * Creates an iterable that calls `start` for each iteration, so that it can be read as often as its source
 * can. `JSON.stringify` writes it as an array.
 */
export function lazily<A>(start: () => Iterator<A>): Iterable<A> {
  const iterable = { [Symbol.iterator]: start }
  return Object.defineProperty(iterable, 'toJSON', { value: () => Array.from(iterable) })
}

function* eachPayload<T extends { readonly _tag: string }>(
  outcomes: Collection<T>,
  tag: T['_tag'],
  key: string,
): Iterator<unknown> {
  for (const outcome of itemsOf(outcomes)) if (outcome._tag === tag) yield outcome[key as keyof T]
}

/** Returns a lazy iterable of the property `key` of each outcome that has the tag `tag`. */
export function payloads<T extends { readonly _tag: string }>(
  outcomes: Collection<T>,
  tag: T['_tag'],
  key: string,
): Iterable<unknown> {
  return lazily(() => eachPayload(outcomes, tag, key))
}
