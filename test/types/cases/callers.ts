// Generic wrappers, point-free calls and classes, each of which a check for a nearby misuse could refuse.
/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is what these cases are about */
import { flow, pipe, type AsyncResult, type Result } from 'upshot'
import * as AR from 'upshot/async-result'
import * as Lazy from 'upshot/lazy'
import { promise } from 'upshot/lazy'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { is } from '../support/assert.js'

type User = { id: number }
type Loader = (...args: any[]) => Promise<any>
declare const load: (id: number) => Promise<User>
declare const loadEither: () => Promise<User> | Promise<string>
declare const getJson: <A>() => Promise<A>

// A wrapper keeps the value type of the promise, even if its constraint says only `any`.
const tried = <F extends Loader>(f: F) => (...args: Parameters<F>) => AR.tryCatch(() => f(...args) as ReturnType<F>)
is<AsyncResult<User, Error>>()(tried(load)(1))
is<AsyncResult<User | string, Error>>()(tried(loadEither)())
const triedWith = <F extends () => Promise<unknown>>(f: F) => AR.tryCatch(() => f() as ReturnType<F>, String)
is<AsyncResult<User, string>>()(triedWith(() => load(1)))
const caught = <F extends Loader>(f: F) => AR.fromPromise(f() as ReturnType<F>)
is<AsyncResult<User, Error>>()(caught(load))
const caughtWith = <P extends Promise<any> | null>(pending: NonNullable<P>) => AR.fromPromise(pending, String)
is<AsyncResult<User, string>>()(caughtWith(load(1)))
const wrapped = <F extends Loader>(f: F) => AR.fromThrowable((...args: Parameters<F>) => f(...args) as ReturnType<F>)
is<AsyncResult<User, Error>>()(wrapped(load)(1))
const mapped = <F extends Loader>(f: F) => pipe(R.ok(1), AR.tryMap((id) => f(id) as ReturnType<F>))
is<AsyncResult<User, Error>>()(mapped(load))
is<AsyncResult<any, Error>>()(AR.tryCatch(() => JSON.parse('1')))
export const guided: AsyncResult<User, Error> = AR.tryCatch(() => getJson())
// @ts-expect-error -- the value is no longer `any`
export const mistaken: AsyncResult<string, Error> = tried(load)(1)

// `Lazy.promise` ignores the key that a mapping function passes, but a direct call must pass a function.
declare const loaders: (() => Promise<User>)[]
declare const mapValues: <A, B>(record: Record<string, A>, f: (value: A, key: string, all: object) => B) => B[]
is<Lazy.Lazy<Promise<User>>[]>()(Array.from(loaders, Lazy.promise))
is<Lazy.Lazy<Promise<User>>[]>()(loaders.map(Lazy.promise))
is<Lazy.Lazy<Promise<User | string>>[]>()(mapValues({ loadEither }, Lazy.promise))
is<Promise<User>>()(flow(Lazy.promise, Lazy.get)(() => load(1)))
is<Lazy.Lazy<Promise<User>>>()(Lazy.promise<Promise<User>>(getJson, ({ id }) => id > 0))
export const lazies = <A>(list: (() => A)[]) => is<Lazy.Lazy<Promise<Awaited<A>>>[]>()(Array.from(list, promise))
// @ts-expect-error -- a time is no test
Lazy.promise(() => load(1), 60 * 1000)
// @ts-expect-error -- nor when it is imported by name
promise(() => load(1), 5000)

// `Lazy.closeable` needs `release` for a resource inside an outcome, and not for one that merely has a `_tag`.
type Connection<Tag = string> = { _tag: Tag; close(): void }
declare const connection: Connection
declare const stateful: { _tag: 'Ok' | 'Broken'; [Symbol.dispose](): void }
declare const opening: Result<Connection, 'no'> | R.Ok<null>
is<Lazy.Closeable<Promise<Connection>>>()(Lazy.closeable(async () => connection))
is<Lazy.Closeable<Connection | null>>()(pipe((): Connection | null => connection, Lazy.closeable))
is<Lazy.Closeable<typeof stateful>>()(Lazy.closeable(() => stateful))
export const anyConnection = <C extends Connection>(open: () => Promise<C>) => Lazy.closeable(open)
export const anyTag = <Tag extends string>(open: () => Connection<Tag>) => Lazy.closeable(open)
export const anyResource = <A>(open: () => A) => pipe(open, Lazy.closeable)
// @ts-expect-error -- the resource is inside a Result
Lazy.closeable(async () => opening)
// @ts-expect-error -- or inside an Option
Lazy.closeable(() => O.some(connection))
