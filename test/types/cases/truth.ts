// A type never promises more than the run gives.
import { pipe, type AsyncResult, type Either, type Option, type Result, type These } from 'upshot'
import * as AR from 'upshot/async-result'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import * as T from 'upshot/these'
import { fits, is } from '../support/assert.js'

// A member leaves the error type only if the guard surely takes all of it. These guards are what TypeScript 5.5
// and later infer from `instanceof`.
class Http extends Error { status = 0 }
class NotFound extends Http {}
class Invalid extends Http { fields = [''] }
class Denied extends Error {}
declare const guard: <Caught>() => (error: unknown) => error is Caught
declare const failing: <Failure>() => Result<1, Failure>
const one = () => R.ok(1 as const)
is<Result<1, Error>>()(pipe(R.tryCatch(() => 1 as const), R.catchIf(guard<SyntaxError>(), one)))
is<AsyncResult<1, Error>>()(pipe(failing<Error>(), AR.catchIf(guard<SyntaxError>(), one)))
is<Result<1, Error | Http>>()(pipe(failing<Error | Http>(), R.catchIf(guard<Denied>(), one)))
is<Result<1, Http>>()(pipe(failing<Http>(), R.catchIf(guard<NotFound>(), one)))
is<Result<1, Invalid>>()(pipe(failing<NotFound | Invalid>(), R.catchIf(guard<NotFound>(), one)))
is<Result<1, 'x'>>()(pipe(failing<NotFound | Invalid | 'x'>(), R.catchIf(guard<NotFound | Invalid>(), one)))
is<Result<1, 'x'>>()(pipe(failing<Error | Http | 'x'>(), R.catchIf(guard<Error>(), one)))
is<Result<1, number>>()(pipe(failing<'a' | 'b' | number>(), R.catchIf(guard<'a' | 'b'>(), one)))
is<Result<1, string>>()(pipe(failing<string>(), R.catchIf(guard<'a'>(), one)))
is<Result<1, null>>()(pipe(failing<{ code: 1 } | null>(), R.catchIf(guard<{ code: 1 }>(), one)))
is<Result<1, unknown>>()(pipe(failing<unknown>(), R.catchIf(guard<Error>(), one)))
export function keepsOwn<V, Own>(found: Result<V, Own | NotFound>): Result<V | 1, Own> {
  return pipe(found, R.catchIf((error): error is NotFound => error instanceof NotFound, one))
}

// A generic function is neither one that always throws nor an async one.
const parse = <A>(text: string): A => JSON.parse(text)
const head = <A>(list: A[]): A => list[0]
declare const read: <A>() => A
is<Result<number, Error>>()(R.fromThrowable(parse)<number>('1'))
is<Result<unknown, 'bad'>>()(R.fromThrowable(parse, () => 'bad')('1'))
is<Result<string, Error>>()(R.fromThrowable(head)(['a']))
is<Result<string, 'bad'>>()(R.fromThrowable(head, () => 'bad')(['a']))
is<AsyncResult<string, Error>>()(AR.fromThrowable(head)(['a']))
is<Result<unknown, Error>>()(R.tryCatch(read))
is<Option<unknown>>()(O.tryCatch(read))
is<Result<unknown, Error>>()(pipe(R.ok('1'), R.tryMap(parse)))
is<Result<string, Error>>()(pipe(R.ok(['a']), R.tryMap(head)))
const refused = R.fromThrowable(async <A>(value: A) => value)
is<R.UseAsyncResult>()(refused)
is<R.UseAsyncResult>()(pipe(R.ok('url'), R.tryMap((url) => fetch(url))))
const bug = (): never => { throw new Error() }
is<Result<never, 'bad'>>()(R.fromThrowable(bug, () => 'bad')())
is<Result<never, Error>>()(pipe(R.ok(1), R.tryMap(bug)))
is<Option<never>>()(O.tryCatch(bug))

// A body or a function that needs a `this` is not run without one.
class Cart { items = [1]; total() { return this.items.length } }
declare const cart: Cart
// @ts-expect-error
R.gen(function* (this: Cart) { return this.items })
// @ts-expect-error
O.gen(function* (this: Cart) { return this.items })
// @ts-expect-error
E.gen(function* (this: Cart) { return this.items })
// @ts-expect-error
T.gen(function* (this: Cart) { return this.items })
// @ts-expect-error
AR.gen(async function* (this: Cart) { return this.items })
// @ts-expect-error
R.block(function* (this: Cart) { return R.ok(this.items) })
// @ts-expect-error
R.block(function* (this: Cart) { return R.ok(this.items) }, undefined)
// @ts-expect-error
O.block(function* (this: Cart) { return O.some(this.items) })
// @ts-expect-error
E.block(function* (this: Cart) { return E.right(this.items) })
// @ts-expect-error
T.block(function* (this: Cart) { return T.right(this.items) })
// @ts-expect-error
AR.block(async function* (this: Cart) { return R.ok(this.items) })
// @ts-expect-error
R.block(function* () { return R.ok(this.items) })
is<Result<number[], never>>()(R.block(function* () { return R.ok(this.items) }, cart))
is<AsyncResult<number[], never>>()(AR.block(async function* () { return R.ok(this.items) }, cart))
const method = R.fn(function* (this: Cart) { return R.ok(this.items) })
is<Result<number[], never>>()(method.call(cart))
// @ts-expect-error
method()
// @ts-expect-error
R.genFn(function* (this: Cart) { return this.items })()
// @ts-expect-error
AR.genFn(async function* (this: Cart) { return this.items })()
// @ts-expect-error
R.fromThrowable(function (this: Cart) { return this.items })()
// @ts-expect-error
AR.fromThrowable(function (this: Cart) { return this.items })()

// A key of a union type is one of its members.
declare const key: 'x' | 'y'
declare const name: string
type OneOf = { id: number; x: string } | { id: number; y: string }
is<Result<OneOf, never>>()(pipe(R.ok({ id: 1 }), R.bind(key, () => R.ok(name))))
is<Option<OneOf>>()(pipe(O.some({ id: 1 }), O.bind(key, () => O.some(name))))
is<Either<never, OneOf>>()(pipe(E.right({ id: 1 }), E.bind(key, () => E.right(name))))
is<These<never[], OneOf>>()(pipe(T.right({ id: 1 }), T.bind(key, () => T.right(name))))
is<AsyncResult<OneOf, never>>()(pipe(R.ok({ id: 1 }), AR.bind(key, () => R.ok(name))))
const anyKey = R.getOrThrow(pipe(R.ok({ id: 1 }), R.bind(name, () => R.ok(name))))
is<number | string>()(anyKey.id)
is<string | undefined>()(anyKey.other)

// So is a tag.
type A = { _tag: 'A'; a: 1 }
type B = { _tag: 'B' }
type C = { _tag: 'C' }
declare const problem: A | B | C
declare const tag: 'A' | 'B'
if (Tagged.is(tag)(problem)) fits<A | B>()(problem)
else is<A | B | C>()(problem)
if (!Tagged.is(name)(problem)) is<A | B | C>()(problem)
is<Result<1, A | B | C>>()(pipe(failing<A | B | C>(), R.catchIf(Tagged.is(tag), one)))
is<Result<1 | 'A', B | C>>()(pipe(failing<A | B | C>(), R.catchIf(Tagged.is('A'), (error) => R.ok(error._tag))))
is<Result<1, A | B | C>>()(pipe(failing<A | B | C>(), R.catchTag(tag, one)))
is<Result<1, { _tag: `E${number}` }>>()(pipe(failing<{ _tag: `E${number}` }>(), R.catchTag(name as `E${number}`, one)))
// @ts-expect-error
pipe(failing<A | B>(), R.catchTags({} as { A?: typeof one }))

// The methods of a class are handlers.
class Fallbacks { A() { return one() } }
is<Result<1, B>>()(pipe(failing<A | B>(), R.catchTags(new Fallbacks())))
