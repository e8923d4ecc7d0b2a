// Covers Tagged.* of upshot/tagged
import { pipe, type Result } from 'upshot'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { fits, is } from '../support/assert.js'
import { a, b, busy, failed, gone, problem, toB, type A, type B, type Busy, type E, type Gone } from '../support/inputs.js'

is<B | E>()(pipe(problem, Tagged.match({ Gone: (lost) => toB(lost.what), Busy: (held) => held.why })))
is<Result<A, B | E>>()(pipe(R.ok(a) as Result<A, Gone | Busy>, R.tap(() => 1), R.mapErr(Tagged.match({ Gone: (lost) => toB(lost.what), Busy: (held) => held.why }))))
// @ts-expect-error
pipe(problem, Tagged.match({ Gone: () => 1 }))
// @ts-expect-error
pipe(problem, Tagged.match({ Gone: (lost: Busy) => lost, Busy: () => 1 }))
// @ts-expect-error
pipe(failed._tag === 'Err' ? failed.error : gone, Tagged.match({ Gone: () => 1, Busy: () => 2 }))
is<B | E>()(pipe(problem, Tagged.matchOr({ Gone: (lost) => toB(lost.what) }, (held) => held.why)))
// @ts-expect-error
pipe(problem, Tagged.matchOr({ Gone: (lost) => lost }, (held) => held.what))
is<Gone[]>()([gone, busy, null].filter(Tagged.is('Gone'))) // concrete
fits<A | E>()(Tagged.is('Gone')(problem) ? problem.what : problem.why)
// @ts-expect-error
Tagged.is(1)
is<Tagged.TaggedError<'Gone', { what: A }>>()(Tagged.error('Gone', 'message', { what: a }))
is<Tagged.TaggedError<'Gone'>>()(pipe('message', (message) => Tagged.error('Gone', message)))
// @ts-expect-error
Tagged.error('Gone', 'message', { _tag: b })
is<(Gone & { at: B }) | (Busy & { at: B })>()(pipe(problem, Tagged.annotate({ at: b })))
is<B>()(pipe(gone, Tagged.annotate({ what: b })).what)
// @ts-expect-error
Tagged.annotate({ _tag: 'Other' })
// @ts-expect-error
pipe('text', Tagged.annotate({ at: b }))
is<string>()(pipe(problem, Tagged.show))
// @ts-expect-error
Tagged.show()
is<'Gone' | 'Busy'>()(pipe(problem, Tagged.toPlain)._tag) // concrete
is<{ readonly name: string; readonly message: string; readonly cause?: unknown; readonly _tag: 'Gone'; readonly id: string; readonly at: unknown; readonly n: number }>()(Tagged.toPlain(Tagged.error('Gone', '', { id: BigInt(1), at: new Date(), n: 1 })))
// @ts-expect-error
Tagged.toPlain(new Error()).stack
