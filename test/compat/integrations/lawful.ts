// Lawful instances that others wrote. This file also compiles, so none needs a cast.
import * as EffectOption from 'effect/Option'
import * as fc from 'fast-check'
import * as Reader from 'fp-ts/lib/Reader.js'
import * as State from 'fp-ts/lib/State.js'
import * as TaskEither from 'fp-ts/lib/TaskEither.js'
import { err, errAsync, ok, okAsync, type Result, type ResultAsync } from 'neverthrow'
import * as Rx from 'rxjs'
import * as Laws from 'upshot/laws'

const [int, text] = [fc.integer(), fc.string()]
const short = fc.array(int, { maxLength: 3 })

const results: fc.Arbitrary<Result<unknown, unknown>> = fc.oneof(
  int.map(ok),
  text.map(err),
  fc.constant(ok(undefined)),
)
const laterResults: fc.Arbitrary<ResultAsync<unknown, unknown>> = fc.oneof(
  int.map(okAsync),
  text.map(errAsync),
)
const readers: fc.Arbitrary<Reader.Reader<number, unknown>> = int.map((n) => (given: number) => n + given)
const states: fc.Arbitrary<State.State<number, unknown>> = int.map((n) => (given: number) => [
  given,
  given ^ n,
])
const tasks: fc.Arbitrary<TaskEither.TaskEither<unknown, unknown>> = fc.oneof(
  int.map(TaskEither.right),
  text.map(TaskEither.left),
)
const options: fc.Arbitrary<EffectOption.Option<unknown>> = fc.option(int).map(EffectOption.fromNullOr)
const observables: fc.Arbitrary<Rx.Observable<unknown>> = fc.oneof(
  short.map((items) => Rx.from(items)),
  text.map((why) => Rx.throwError(() => why)),
)

export const lawful = {
  Array: Laws.all({
    arbitrary: short.map((items): unknown[] => items),
    of: (item) => [item],
    map: (f) => (items) => items.map(f),
    chain: (f) => (items) => items.flatMap(f),
    append: (second) => (first) => first.concat(second),
    empty: [],
  }),
  Set: [Laws.all, Laws.commutative, Laws.idempotent].flatMap(
    (laws: (sets: Laws.Monoid<Set<number>>) => Laws.Law[]) =>
      laws({
        arbitrary: short.map((items) => new Set(items)),
        append: (second) => (first) => new Set([...first, ...second]),
        empty: new Set(),
      }),
  ),
  "neverthrow's Result": Laws.all({
    arbitrary: results,
    of: ok,
    fail: err,
    map: (f) => (result) => result.map(f),
    chain: (f) => (result) => result.andThen(f),
    orElse: (f) => (result) => result.orElse(f),
  }),
  "neverthrow's ResultAsync": Laws.all({
    arbitrary: laterResults,
    of: okAsync,
    fail: errAsync,
    map: (f) => (result) => result.map(f),
    chain: (f) => (result) => result.andThen(f),
    orElse: (f) => (result) => result.orElse(f),
    observe: (result) => result,
  }),
  "fp-ts's Reader": Laws.all({
    arbitrary: readers,
    of: Reader.of,
    map: Reader.map,
    chain: Reader.chain,
    ap: Reader.ap,
    observe: (read) => [read(0), read(7)],
  }),
  "fp-ts's State": Laws.all({
    arbitrary: states,
    of: State.of,
    map: State.map,
    chain: State.chain,
    ap: State.ap,
    observe: (run) => run(7),
  }),
  "fp-ts's TaskEither": Laws.all({
    arbitrary: tasks,
    of: TaskEither.of,
    fail: TaskEither.left,
    map: TaskEither.map,
    chain: TaskEither.chain,
    orElse: TaskEither.orElse,
    observe: (task) => task(),
  }),
  "Effect's Option": Laws.all({
    arbitrary: options,
    of: EffectOption.some,
    map: (f) => EffectOption.map(f),
    chain: (f) => EffectOption.flatMap(f),
  }),
  RxJS: Laws.all({
    arbitrary: observables,
    of: (item) => Rx.of(item),
    fail: (error) => Rx.throwError(() => error),
    map: Rx.map,
    chain: (f) => Rx.concatMap(f),
    orElse: (f) => Rx.catchError(f),
    observe: (source) => Rx.lastValueFrom(source.pipe(Rx.materialize(), Rx.toArray())),
  }),
}
