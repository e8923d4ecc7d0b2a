import type { AsyncThese } from '../core/cases.js'
import { failureOf, type AsyncBody, type Start } from '../core/generator.js'
import type { AnyThese, Declared, Flat, Hint, LeftOf, RightOf, TheseOfArrays } from '../core/inference.js'
import { conclude } from '../these/warnings.js'
import { asThese, isWarning } from '../these/warnings.js'
import { apart, whileClosing } from './closing.js'

/**
 * Runs an async body and collects its warnings. `runGathering` in `these/warnings.ts` is the synchronous
 * version.
 */
async function gather(start: () => AsyncBody<unknown, unknown>): Promise<AnyThese> {
  const [before, after]: [unknown[], unknown[]] = [[], []]
  const body = start()
  let next = await body.next()
  for (; isWarning(next); next = await body.next()) before.push(next.value.left)
  if (next.done) return conclude(before, asThese(next.value))
  await whileClosing(after, async () => {
    // A step that fails during cleanup suspends the body again. That ends only its own `finally` block.
    for (let late = await body.return(undefined); !late.done;) {
      if (isWarning(late)) after.push(late.value.left)
      late = await (isWarning(late) ? body.next() : body.return(undefined))
    }
  })
  return conclude(before, failureOf(next.value, 'Left') as AnyThese, after)
}

/**
 * Turns an async generator into a function that resolves to a These, collecting warnings and stopping at a
 * Left.
 *
 * `fn(body: (...Args) => AsyncGenerator<Left<L[]>, These<M[], R>>): (...Args) => AsyncThese<(L | M)[], R>`
 *
 * In the body, `yield* T.step(await pending)` unwraps a Right or a Both, using `step` from `upshot/these`. At
 * a Left the body stops. Its `finally` blocks and `await using` declarations run before the promise resolves,
 * but a `catch` block does not see the Left. The body must return a These or a promise of one. The left
 * arrays of all the steps and of the returned These are concatenated in order. If the body throws, the
 * promise rejects. The new function has the parameters, type parameters and `this` of the generator.
 *
 * @example
 * const load = async (id: number) => (id === 1 ? T.warn('stale', 'Al') : T.fail('not found'))
 * const greet = AT.fn(async function* (id: number) {
 *   const name = yield* T.step(await load(id))
 *   return T.right(`Hello, ${name}`)
 * })
 * await greet(1) // => T.both(['stale'], 'Hello, Al')
 * await greet(2) // => T.left(['not found'])
 */
export function fn<
  Args extends unknown[],
  Out extends TheseOfArrays | Hint<'The body must return a These'>,
  Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never,
  This = unknown,
  Never extends never = never,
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
 * Immediately runs an async generator that returns a These, collecting warnings and stopping at the first
 * Left.
 *
 * `block(body: () => AsyncGenerator<Left<L[]>, These<M[], R>>, self?: unknown): AsyncThese<(L | M)[], R>`
 *
 * In the body, `yield* T.step(await pending)` unwraps a Right or a Both, and stops the body at a Left. Its
 * `finally` blocks and `await using` declarations run before the promise resolves, but a `catch` block does
 * not see the Left. The left arrays of all the steps and of the returned These are concatenated in order.
 *
 * A generator cannot be an arrow function, so pass `this` as `self` if the body needs it. In code that runs
 * often, {@link fn} is much faster, because its generator function is created only once.
 *
 * @example
 * const markSlow = (these: T.These<string[], number>) =>
 *   AT.block(async function* () {
 *     const n = yield* T.step(await Promise.resolve(these))
 *     return T.warn('slow', n)
 *   })
 * await markSlow(T.warn('old', 1)) // => T.both(['old', 'slow'], 1)
 * await markSlow(T.fail('missing')) // => T.left(['missing'])
 */
export function block<
  Out extends TheseOfArrays | Hint<'The body must return a These'>,
  Stop extends TheseOfArrays | Hint<'Every step here must be T.step'> = never,
  This = void,
  Never extends never = never,
>(
  body: (this: This) => AsyncBody<Stop, Out>,
  ...self: undefined extends This ? [self?: This] : [self: This]
): Declared<Out, AsyncThese<(Flat<LeftOf<Stop>> | Flat<LeftOf<Out>>)[], RightOf<Out>>, Never>
export function block(body: Start<AsyncBody<unknown, unknown>>, self?: unknown): unknown {
  return apart(() => gather(() => body.call(self)))
}
