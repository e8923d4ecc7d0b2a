// A helper for any outcome may hand a step a callback that names its payloads. The type keeps every case.
import { pipe, type Option, type Result, type These } from 'upshot'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { is } from '../support/assert.js'

declare const result: Result<1, 'e'>
declare const option: Option<1>
declare const these: These<'l', 1>
declare const two: () => 2
declare const next: () => Result<2, 'f'>
declare const holds: () => boolean

const mapR = <X extends R.AnyResult>(x: X, f: (payload: R.OkOf<X>) => 2) => pipe(x, R.map(f))
is<Result<2, 'e'>>()(mapR(result, two))

const mapErrR = <X extends R.AnyResult>(x: X, f: (payload: R.ErrOf<X>) => 2) => pipe(x, R.mapErr(f))
is<Result<1, 2>>()(mapErrR(result, two))

const tapR = <X extends R.AnyResult>(x: X, f: (payload: R.OkOf<X>) => 2) => pipe(x, R.tap(f))
is<Result<1, 'e'>>()(tapR(result, two))

const tapErrR = <X extends R.AnyResult>(x: X, f: (payload: R.ErrOf<X>) => 2) => pipe(x, R.tapErr(f))
is<Result<1, 'e'>>()(tapErrR(result, two))

const chainR = <X extends R.AnyResult>(x: X, f: (payload: R.OkOf<X>) => Result<2, 'f'>) => pipe(x, R.chain(f))
is<Result<2, 'e' | 'f'>>()(chainR(result, next))

const chainFirstR = <X extends R.AnyResult>(x: X, f: (payload: R.OkOf<X>) => Result<2, 'f'>) => pipe(x, R.chainFirst(f))
is<Result<1, 'e' | 'f'>>()(chainFirstR(result, next))

const orElseR = <X extends R.AnyResult>(x: X, f: (payload: R.ErrOf<X>) => Result<2, 'f'>) => pipe(x, R.orElse(f))
is<Result<1 | 2, 'f'>>()(orElseR(result, next))

const getOrElseR = <X extends R.AnyResult>(x: X, f: (payload: R.ErrOf<X>) => 2) => pipe(x, R.getOrElse(f))
is<1 | 2>()(getOrElseR(result, two))

const getOrThrowWithR = <X extends R.AnyResult>(x: X, f: (payload: R.ErrOf<X>) => 2) => pipe(x, R.getOrThrowWith(f))
is<1>()(getOrThrowWithR(result, two))

const filterOrElseR = <X extends R.AnyResult>(x: X, f: (payload: R.OkOf<X>) => boolean) => pipe(x, R.filterOrElse(f, two))
is<Result<1, 'e' | 2>>()(filterOrElseR(result, holds))

const tapO = <X extends O.AnyOption>(x: X, f: (payload: O.SomeOf<X>) => 2) => pipe(x, O.tap(f))
is<Option<1>>()(tapO(option, two))

const mapT = <X extends T.AnyThese>(x: X, f: (payload: T.RightOf<X>) => 2) => pipe(x, T.map(f))
is<These<'l', 2>>()(mapT(these, two))

const mapLeftT = <X extends T.AnyThese>(x: X, f: (payload: T.LeftOf<X>) => 2) => pipe(x, T.mapLeft(f))
is<These<2, 1>>()(mapLeftT(these, two))
