import type { AnyEither, AnyResult } from './inference.js'

/** An iterable of `A`, or the record `C` if its values are `A`. */
export type Collection<A, C = Record<string, A>> =
  Iterable<A> | (object & { readonly [K in keyof C]: A } & { readonly [Symbol.toStringTag]?: never })

/** The items of an iterable, or the values of a record. */
export type ItemOf<C> = C extends Iterable<infer Item> ? Item : Required<C>[keyof C]

/** What a step is given: `In` in a pipe of a collection, else `C`. */
export type GivenItems<In, C> = [In] extends [Collection<unknown, In>] ? In : C

/** The item that a callback gets: that of `In` in a pipe, else `A`. */
export type ItemIn<In, A> = unknown extends In ? A : ItemOf<In>

/** A mapped array or tuple as it is. To map a subtype, such as a branded array, maps its methods too, so that is `B[]`. */
export type AsArray<Mapped, B> = Mapped extends readonly unknown[] ? Mapped : B[]

/** The shape of `C` with `B` in every place. An iterable becomes an array. */
export type Reshaped<C, B> = C extends readonly unknown[]
  ? AsArray<{ -readonly [K in keyof C]: B }, B>
  : C extends Iterable<unknown>
    ? B[]
    : { -readonly [K in keyof C]: B }

/** The payload under `Key`, or under one of several keys, of the cases that have one. */
export type Payload<T, Key extends string> =
  T extends Readonly<Record<Key, unknown>> ? T[Key] : T[keyof T & Key]

/** The shape of `C` with each outcome replaced by its payload under `Key`. An iterable becomes an array. */
export type Unwrapped<C, Key extends string> = C extends readonly unknown[]
  ? AsArray<{ -readonly [K in keyof C]: Payload<C[K], Key> }, Payload<C[number], Key>>
  : C extends Iterable<infer Item>
    ? Payload<Item, Key>[]
    : { -readonly [K in keyof C]: Payload<C[K], Key> }

/** An async iterable might pass for an empty record, and so for a success. */
function refuseAsync(collection: object): void {
  if (Symbol.asyncIterator in Object(collection))
    throw new TypeError('An async iterable needs upshot/async-result or async-these')
}

/** A promise, a number and their like are not records. */
function isRecord(collection: object): boolean {
  if (Symbol.iterator in Object(collection)) return false
  refuseAsync(collection)
  return {}.toString.call(collection) === '[object Object]'
}

/** The keys of a record. An iterable has none. */
export function keysOf(collection: object): string[] | undefined {
  return isRecord(collection) ? Object.keys(collection) : undefined
}

/** The own fields of anything but an async iterable. */
export function fieldsOf<A>(record: object): [string, A][] {
  refuseAsync(record)
  return Object.entries(record as Record<string, A>)
}

/** The iterable itself, or the values of a record. */
export function itemsOf<A>(collection: Collection<A>): Iterable<A> {
  if (isRecord(collection)) return Object.values(collection as Record<string, A>)
  if ((collection as Partial<Iterable<A>> | undefined)?.[Symbol.iterator]) return collection as Iterable<A>
  throw new TypeError('Expected an iterable or a record')
}

/** A copy of a record, whose keys then stay as they are while async work runs. An iterable as it is. */
export function snapshot<A>(collection: Collection<A>): Collection<A> {
  return isRecord(collection) ? { ...(collection as Record<string, A>) } : collection
}

/** Puts `values` under the keys of `collection`, if that is a record. */
export function reshape(collection: object, values: unknown[]): unknown {
  return isRecord(collection)
    ? Object.fromEntries(Object.keys(collection).map((key, index) => [key, values[index]]))
    : values
}

/** Gathers the payloads under `key` while `f` gives the case `tag`, and returns the first other case as it is. */
export function gather<A, T extends { readonly _tag: string }>(
  collection: Collection<A>,
  f: (item: A, index: number) => T,
  tag: T['_tag'],
  key: string,
  wrap: (values: unknown) => T,
): T {
  // For a wrong value, the engine's own message says that these are not iterable.
  const items = (isRecord(collection) ? Object.values(collection) : collection) as Iterable<A>
  const values: unknown[] = []
  for (const item of items) {
    const outcome = f(item, values.length)
    if (outcome._tag !== tag) return outcome
    values.push(outcome[key as keyof T])
  }
  return wrap(reshape(collection, values))
}

/** Sorts the payloads that `f` gives into those of Ok or Right, and those of Err or Left. */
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

/** A record of the payloads under `key` of the fields that are the case `tag`, if there are any. */
export function payloadsByKey<T extends { readonly _tag: string }>(
  record: Readonly<Record<string, T>>,
  tag: T['_tag'],
  key: string,
): object | undefined {
  const fields = fieldsOf<T>(record).filter(([, outcome]) => outcome._tag === tag)
  if (fields.length === 0) return undefined
  return Object.fromEntries(fields.map(([name, outcome]) => [name, outcome[key as keyof T]]))
}

/** An iterable that starts afresh for each reader, so that it can be read as often as its source can. In JSON it is a list. */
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

/** Lazily gives the payloads under `key` of the case `tag`. */
export function payloads<T extends { readonly _tag: string }>(
  outcomes: Collection<T>,
  tag: T['_tag'],
  key: string,
): Iterable<unknown> {
  return lazily(() => eachPayload(outcomes, tag, key))
}
