// Ordinary users' code. Each constant is compiled against every release and against the source, and its types compared.
import * as fc from 'fast-check'
import { flow, pipe, type AsyncResult, type Option, type Result, type These } from 'upshot'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as Laws from 'upshot/laws'
import * as Lazy from 'upshot/lazy'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import * as T from 'upshot/these'

class User {
  id = 1
  greet() {
    return 'hello'
  }
}
class Masked extends Error {
  token = 'secret'
  toJSON() {
    return {}
  }
}
type Gone = { readonly _tag: 'Gone'; readonly id: number }
type Busy = { readonly _tag: 'Busy' }
interface NonEmpty<A> extends Array<A> {
  0: A
}
declare const user: Result<User, Gone | Busy>
declare const names: Result<string[], Gone>
declare const mode: Option<'a' | 'b'>
declare const warned: These<string[], number>
declare const parse: (text: string) => Result<number, 'bad'>
declare const load: (id: number) => AsyncResult<User, Gone>
declare const getJson: <A>() => Promise<A>
declare const matched: RegExpMatchArray
declare const branded: Result<number, 'bad'>[] & { readonly brand: 'Checked' }
declare const nonEmpty: NonEmpty<string>
declare const open: () => { close(): void }

// Wrappers of any Result, whose callbacks name its payloads
const logging = <X extends R.AnyResult>(result: X, log: (error: R.ErrOf<X>) => void) => pipe(result, R.tapErr(log))
export const loggedAny = logging(user, () => {})
export const declaredTap = <X extends R.AnyResult>(result: X, log: (error: R.ErrOf<X>) => void): Result<R.OkOf<X>, R.ErrOf<X>> =>
  pipe(result, R.tapErr(log))
export const declaredMap = <X extends R.AnyResult, B>(result: X, f: (value: R.OkOf<X>) => B): Result<B, R.ErrOf<X>> =>
  pipe(result, R.map(f))
export const declaredElse = <X extends R.AnyResult>(result: X, f: (error: R.ErrOf<X>) => null): R.OkOf<X> | null =>
  pipe(result, R.getOrElse(f))
export const declaredChain = <X extends R.AnyResult, B, F>(result: X, f: (value: R.OkOf<X>) => Result<B, F>): Result<B, R.ErrOf<X> | F> =>
  pipe(result, R.chain(f))
export const declaredBoth = <X extends R.AnyResult, B, F>(result: X, f: (value: R.OkOf<X>) => B, g: (error: R.ErrOf<X>) => F): Result<B, F> =>
  pipe(result, R.bimap(f, g))
export const bounded = <X extends Result<number, string>>(value: R.OkOf<X>, error: R.ErrOf<X>) => value + error.length
export const boundedSome = <X extends Option<number>>(value: O.SomeOf<X>) => value + 1
export const boundedSides = <X extends These<string, number>>(left: T.LeftOf<X>, right: T.RightOf<X>) => left.length + right

// Generic wrappers
export const mapped = <A, B, X>(result: Result<A, X>, f: (a: A) => B) => pipe(result, R.map(f))
export const chained = <A, B, X, Y>(result: Result<A, X>, f: (a: A) => Result<B, Y>) => pipe(result, R.chain(f))
export const orDefault = <A, X>(result: Result<A, X>, fallback: A) => pipe(result, R.getOrElse(() => fallback))
export const wrapped = <A>(value: A) => R.ok(value)
export const required = <A>(value: A | undefined) => pipe(value, R.fromNullable(() => 'missing'))
export const attempted = <A>(work: () => A) => R.tryCatch(work)
export const allOf = <A, X>(results: Result<A, X>[]) => R.all(results)
export const allLater = <A, X>(results: AsyncResult<A, X>[]) => AR.all(results)
export const each = <A, B, X>(items: readonly A[], f: (a: A) => Result<B, X>) => pipe(items, R.traverse(f))
export const eachLater = <A, B, X>(items: A[], f: (a: A) => AsyncResult<B, X>) => pipe(items, AR.traverse(f))
export const streamed = <A, B, X>(items: A[], f: (a: A) => AsyncResult<B, X>) => pipe(items, AR.stream(f))
export const folded = <S, A, X>(items: A[], start: S, f: (sum: S, a: A) => Result<S, X>) => pipe(items, R.reduce(start, f))
export const caught = <A>(promise: Promise<A>) => AR.fromPromise(promise, String)
export const caughtAny = <P extends Promise<unknown>>(promise: P) => AR.fromPromise(promise, String)
export const caughtAnyPlain = <P extends PromiseLike<unknown>>(promise: P) => AR.fromPromise(promise)
export const caughtUser = <P extends Promise<User>>(promise: P) => AR.fromPromise(promise, String)
export const tried = <A>(work: () => Promise<A>) => AR.tryCatch(work)
export const triedAny = <P extends Promise<unknown>>(work: () => P) => AR.tryCatch(work, String)
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export const triedLoosely = <P extends Promise<any>>(work: () => P) => AR.tryCatch(work)
export const triedUntyped = AR.tryCatch(() => JSON.parse('1'))
export const caughtUntyped = AR.fromPromise(JSON.parse('1'), String)
export const triedValue = <A>(work: () => A) => AR.tryCatch(work)
export const safe = <Args extends unknown[], A>(f: (...args: Args) => Promise<A>) => AR.fromThrowable(f)
export const mappedLater = <A, B, X>(later: AsyncResult<A, X>, f: (a: A) => B) => pipe(later, AR.map(f))
export const cached = <A>(work: () => Promise<A>) => Lazy.promise(work)
export const resource = <A>(acquire: () => A) => Lazy.closeable(acquire)
export const resourceWith = <A>(acquire: () => A, release?: (a: A) => void) => Lazy.closeable(acquire, release)
export const lawsOf = <F, A>(instance: Laws.Monad<F, A>) => Laws.monad(instance)

// Explicit type arguments
export const typedOk = R.ok<number | null>(1)
export const typedErr = R.err<Gone>({ _tag: 'Gone', id: 1 })
export const typedTry = R.tryCatch<number>(() => 1)
export const typedTryLater = AR.tryCatch<Promise<User>>(getJson)
export const typedValueLater = AR.tryCatch<User, string>(getJson, String)
export const typedPromise = AR.fromPromise<Promise<User>>(getJson())
export const typedGeneric = <A>(promise: Promise<A>) => AR.fromPromise<A>(promise)
export const typedLazy = Lazy.promise<Promise<User>>(getJson)
export const typedResource = Lazy.closeable<{ close(): void }>(open)
export const typedLaws = Laws.semigroup<number>({ append: (b) => (a) => a + b, arbitrary: fc.nat() })

// Functions as values
export const lazies = [open].map(Lazy.promise)
export const pipedLazy = pipe(open, Lazy.promise)
export const pipedResource = pipe(open, Lazy.closeable)
export const oks = [1, 2].map(R.ok)
export const stored = flow(parse, R.map((n) => n + 1))
export const storedFold = R.reduce(0, (sum, text: string) => pipe(parse(text), R.map((n) => sum + n)))(['1'])
export const pipedFold = pipe(['1'], R.reduce([] as number[], (sum, text) => pipe(parse(text), R.map((n) => [...sum, n]))))
export const monadLaws = Laws.monad({ of: (n: number) => [n], map: (f) => (xs) => xs.map(f), chain: (f) => (xs) => xs.flatMap(f), arbitrary: fc.array(fc.nat()) })

// Class instances and kinds of array
export const bound = pipe(user, R.bind('orders', () => parse('1')))
export const annotated = pipe(new RangeError(), (error) => Tagged.error('Wrapped', 'failed', { cause: error }))
export const plain = Tagged.toPlain(new Masked()).token
export const plainTag = Tagged.toPlain({ _tag: 'Gone', id: 1 } as Gone)
export const tuple = R.all([user, parse('1')])
export const record = R.all({ user, count: parse('1') })
export const ofMatch = R.getOrThrow(pipe(matched, R.traverse(parse)))
export const ofBranded = R.getOrThrow(R.all(branded))
export const ofBrandedLater = AR.getOrThrow(AR.all(branded))
export const ofNonEmpty = O.getOrThrow(pipe(nonEmpty, O.traverse(O.some)))

// Fallbacks of each kind
export const emptyList = pipe(names, R.getOrElse(() => []))
export const literal = pipe(mode, O.getOrElse(() => 'a'))
export const otherLiteral = pipe(mode, O.getOrElse(() => 'c'))
export const nothing = pipe(user, R.getOrElse(() => null))
export const thrown = pipe(user, R.getOrElse(() => { throw new Error() }))
export const instance = pipe(user, R.recover(() => new User()))
export const another = pipe(user, R.orElse(() => names))
export const byTag = pipe(user, R.catchTag('Gone', ({ id }) => R.ok(id)))
export const later = pipe(load(1), AR.getOrElse(async () => undefined))
export const matchedBoth = pipe(user, R.match({ Ok: ({ id }) => id, Err: ({ _tag }) => _tag }))

// Generators, with and without a declared type
type Order = { status: 'paid' | 'open' }
declare const read: <A = string>() => A
export const block = R.block(function* () { yield* R.step(user); return R.ok({ status: 'paid' }) })
export const blockDefault = R.block(function* () { return R.ok(read()) })
export const blockOfAny = <X extends R.AnyResult>(result: X) => R.block(function* () { return result })
export const blockDeclared = <X extends R.AnyResult>(result: X): Result<R.OkOf<X>, R.ErrOf<X>> => R.block(function* () { return result })
export const blockOrCached = <X>(cached: X | undefined) => cached ?? R.block(function* () { return parse('1') })
export const blockTyped = R.block<Result<number, 'bad'>>(function* () { return parse('1') })
export const blockAsValue = pipe(function* () { return parse('1') }, R.block)
export const blockInChain = pipe(user, R.chain(({ id }) => R.block(function* () { return R.ok({ id, status: 'paid' }) })))
export const fnGeneric = R.fn(function* <A, X>(result: Result<A, X>) { return R.ok([yield* R.step(result)]) })
export const fnOfAny = AR.fn(async function* <X extends R.AnyResult>(result: X) { return result })
export const fnMapped = ['1'].map(R.fn(function* (text) { return parse(text) }))
export const fnOption = O.fn(function* () { return O.some({ mode: yield* O.step(mode), status: 'paid' }) })
export const fnEither = E.fn(function* (n: number) { return n > 0 ? E.right({ status: 'paid' }) : E.left('low') })
export const fnThese = T.fn(function* () { return T.warn('old', yield* T.step(warned)) })
export const blockLater = AT.block(async function* () { return T.block(function* () { return warned }) })
export const genDeclared = (): Result<Order, never> => R.gen(function* () { return { status: 'paid' } })

// Wrappers of any async function
/* eslint-disable @typescript-eslint/no-explicit-any */
type Loader = (...args: any[]) => Promise<any>
/* eslint-enable @typescript-eslint/no-explicit-any */
declare const fetchUser: (id: number) => Promise<User>
export const triedCall = (<F extends Loader>(f: F) => (...args: Parameters<F>) => AR.tryCatch(() => f(...args) as ReturnType<F>))(fetchUser)
export const caughtCall = (<F extends Loader>(f: F) => AR.fromPromise(f() as ReturnType<F>, String))(fetchUser)
export const triedCallOf = <A, F extends () => Promise<A>>(f: F) => AR.tryCatch(() => f() as ReturnType<F>)
export const triedUserCall = (<F extends () => Promise<User>>(f: F) => AR.tryCatch(() => f() as ReturnType<F>))(() => fetchUser(1))
export const wrappedCall = (<F extends Loader>(f: F) => AR.fromThrowable(() => f() as ReturnType<F>)())(fetchUser)
export const mappedCall = (<F extends Loader>(f: F) => pipe(user, AR.tryMap(() => f() as ReturnType<F>)))(fetchUser)
export const triedUnion = AR.tryCatch(() => (Math.random() > 0.5 ? fetchUser(1) : getJson<string>()))

// Lazy values
class Connection {
  _tag = 'primary'
  close() {}
}
declare const stateful: { _tag: 'Ok' | 'Broken'; close(): void }
declare const mapValues: <A, B>(record: Record<string, A>, f: (value: A, key: string, all: object) => B) => B[]
export const laziesFrom = Array.from([open], Lazy.promise)
export const laziesByKey = mapValues({ open }, Lazy.promise)
export const flowedLazy = flow(Lazy.promise, Lazy.get)(open)
export const testedLazy = Lazy.promise(() => load(1), R.isOk)
export const typedTestedLazy = Lazy.promise<Promise<User>>(getJson, ({ id }) => id > 0)
export const taggedResource = Lazy.closeable(async () => new Connection())
export const statefulResource = Lazy.closeable(() => stateful)
export const anyTaggedResource = <R extends Connection>(acquire: () => Promise<R>) => Lazy.closeable(acquire)
export const anyPipedResource = <A>(acquire: () => A) => pipe(acquire, Lazy.closeable)

// Paths, and an error that makes itself plain
class Serial extends Error {
  readonly _tag = 'Serial'
  toJSON() {
    return Tagged.toPlain(this)
  }
}
export const serialTag = Tagged.toPlain(new Serial().toJSON())._tag
export const issuePaths = R.getErrOrThrow(R.validatePaths({ id: R.fromSchema(C.integer)(1) })).map(({ path }) => path)

// The rest
export const inContext: AsyncResult<User, Error> = AR.tryCatch(() => getJson())
export const rejected = AR.fromPromise(Promise.reject(new Error()), () => 'failed')
export const generated = R.gen(function* () { return (yield* R.step(user)).id + (yield* R.step(parse('1'))) })
export const joined = pipe(warned, T.chain((n) => T.warn(n, n)))
export const combined = pipe(T.both('a', 1), T.chain((n) => T.both('b', n), (a, b) => a + b))
export const sided = pipe(E.fromResult(user), E.mapLeft(({ _tag }) => _tag))
export const decoded = C.decode(C.struct({ id: C.integer, tags: C.array(C.string) }))({})

// What a module without types exports is a special `any`, which ends a conditional type that meets it directly.
// @ts-expect-error -- the module has no types
import { untyped } from 'a-module-without-types'
export const caughtFromUntypedModule = AR.fromPromise(untyped(), String)
export const triedFromUntypedModule = AR.tryCatch(() => untyped())
