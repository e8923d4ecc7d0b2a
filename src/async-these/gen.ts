import type { AsyncThese } from '../core/cases.js'
import { failureOf, type AsyncBody, type Start } from '../core/generator.js'
import type { AnyThese, Declared, Flat, Hint, LeftOf, RightOf, TheseOfArrays } from '../core/inference.js'
import { conclude } from '../these/warnings.js'
import { asThese, isWarning } from '../these/warnings.js'
import { apart, whileClosing } from './closing.js'

/** The `runGathering` of `these/warnings.ts`, for an async body. */
async function gather(start: () => AsyncBody<unknown, unknown>): Promise<AnyThese> {
  const [before, after]: [unknown[], unknown[]] = [[], []]
  const body = start()
  let next = await body.next()
  for (; isWarning(next); next = await body.next()) before.push(next.value.left)
  if (next.done) return conclude(before, asThese(next.value))
  await whileClosing(after, async () => {
    // A step that fails in cleanup suspends the body again, and ends only its own block.
    for (let late = await body.return(undefined); !late.done;) {
      if (isWarning(late)) after.push(late.value.left)
      late = await (isWarning(late) ? body.next() : body.return(undefined))
    }
  })
  return conclude(before, failureOf(next.value, 'Left') as AnyThese, after)
}

/**
 * Makes a function of an async generator, whose body returns a These or a promise of one.
 *
 * `fn(body: (...Args) => AsyncGenerator<Left<L[]>, These<M[], R>>): (...Args) => AsyncThese<(L | M)[], R>`
 *
 * Its steps are those of `upshot/these`, and it gathers the warnings of every one. The first Left ends it, and its
 * cleanup runs.
 *
 * @example
 * const load = async (id: number) => (id === 1 ? T.warn('stale', 'Al') : T.fail('not found'))
 * const greet = AT.fn(async function* (id: number) { return T.right(`Hello, ${yield* T.step(await load(id))}`) })
 * await greet(1) // => T.both(['stale'], 'Hello, Al')
 * await greet(2) // => T.left(['not found'])
 */
export function fn<
  Args extends unknown[],
  Out extends TheseOfArrays | Hint<'The body must return a These'>,
  Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never,
  This = unknown,
  Never = never,
>(
  body: (this: This, ...args: Args) => AsyncBody<Stop, Out>,
): (
  this: This,
  ...args: Args
) => Declared<Out, AsyncThese<(Flat<LeftOf<Stop>> | Flat<LeftOf<Out>>)[], RightOf<Out>>, Never>
export function fn(body: Start<AsyncBody<unknown, unknown>>): Start<unknown> {
  return function (...args) {
    return apart(() => gather(() => body.apply(this, args)))
  }
}

/**
 * Runs an async generator now, as {@link fn} does, with `self` as its `this`.
 *
 * `block(body: () => AsyncGenerator<Left<L[]>, These<M[], R>>, self?: unknown): AsyncThese<(L | M)[], R>`
 *
 * In code that runs often, `fn` is much faster.
 *
 * @example
 * await AT.block(async function* () { return T.warn('slow', yield* T.step(await AR.ok(1))) }) // => T.both(['slow'], 1)
 */
export function block<
  Out extends TheseOfArrays | Hint<'The body must return a These'>,
  Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never,
  This = void,
  Never = never,
>(
  body: (this: This) => AsyncBody<Stop, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, AsyncThese<(Flat<LeftOf<Stop>> | Flat<LeftOf<Out>>)[], RightOf<Out>>, Never>
export function block(body: Start<AsyncBody<unknown, unknown>>, self?: unknown): unknown {
  return apart(() => gather(() => body.call(self)))
}
