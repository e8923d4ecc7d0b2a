// TypeScript 5.4 widens a bare literal before it knows the type of the pipe, so its tests leave this file out.
import { pipe, type Either, type Result, type These } from 'upshot'
import * as AR from 'upshot/async-result'
import * as E from 'upshot/either'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { is } from '../support/assert.js'

declare const mode: Result<'a' | 'b', { _tag: 'Gone' }>
declare const either: Either<'a' | 'b', string[]>
declare const these: These<('a' | 'b')[], string[]>
is<'a' | 'b'>()(pipe(mode, R.getOrElse(() => 'a')))
is<Result<'a' | 'b', never>>()(pipe(mode, R.recover(() => 'a')))
is<Result<'a' | 'b', 'no'>>()(pipe(mode, R.orElse((error) => (error._tag ? R.ok('a') : R.err('no')))))
is<'a' | 'b'>()(pipe(either, E.getLeftOrElse(() => 'a')))
is<[('a' | 'b')[], string[]]>()(pipe(these, T.toPair(() => ['a'], () => [])))
is<Promise<'a' | 'b'>>()(pipe(mode, AR.getOrElse(() => 'a')))
