// The driver that runs the generators of `fn`, `block`, `gen` and `genFn`. A step that succeeds never
// suspends the generator, so one `next()` runs a body to its end or to its first failure.
import { isThenable } from './promises.js'
import { tagOf } from './tags.js'

/**
 * What `step` returns, which does nothing until you use it with `yield*`.
 *
 * The `yield*` expression then has a value of type `A`, or the generator stops with a failure of type `Stop`.
 *
 * @upshot must-yield
 */
export interface Step<A, Stop> {
  [Symbol.iterator](): { next(): IteratorResult<Stop, A> }
  [Symbol.asyncIterator](): { next(): IteratorResult<Stop, A> }
}

/**
 * The {@link Step} of a Result, which works in both synchronous and async generators.
 *
 * @upshot must-yield
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- hovers show the name of an interface
export interface AsyncStep<A, Stop> extends Step<A, Stop> {}

/** A running generator that yields failures of type `Stop` and returns `A`. */
export type Body<Stop, A> = Generator<Stop, A, unknown>

/** A running async generator that yields failures of type `Stop` and returns `A`. */
export type AsyncBody<Stop, A> = AsyncGenerator<Stop, A, unknown>

/** Turns what a body returns into the outcome. `gen` wraps the value, and `block` checks it. */
export type Finish = (returned: unknown) => unknown

function self(this: unknown): unknown {
  return this
}

/**
 * Yields a failure. Our drivers then close the body. If other code resumes it, there is no value to continue
 * with, so it throws.
 */
function* handOver(this: { readonly value: unknown }): Body<unknown, never> {
  yield this.value
  throw new TypeError('Resumed a failed step')
}

/**
 * Creates a step that evaluates to `value` if `done` is true, and otherwise yields `value` to the driver. On
 * a success, one object serves as the iterable, its iterator and the iterator's only result. That costs far
 * less than a generator.
 */
export function stepOf(done: boolean, value: unknown): unknown {
  return {
    done,
    value,
    next: self,
    [Symbol.iterator]: done ? self : handOver,
    // Without this key, an async generator awaits the value. With it, a synchronous generator that esbuild
    // has compiled for an older target mistakes the step for an async one. So it is set only for a promise.
    [Symbol.asyncIterator]: done && isThenable(value) ? self : undefined,
  }
}

/** Returns what a body yielded, and throws unless it has the tag `tag`. */
export function failureOf(yielded: unknown, tag: string): unknown {
  if (tagOf(yielded) === tag) return yielded
  throw new TypeError('Expected yield*')
}

/** Returns what the body of `fn` or `block` returned, and throws unless it has one of the two tags. */
export function outcomeOf(returned: unknown, success: string, failure: string): unknown {
  if (tagOf(returned) === success || tagOf(returned) === failure) return returned
  throw new TypeError(`Expected the body to return ${success} or ${failure}`)
}

/** Ends a suspended body, so that all its `finally` blocks run. */
export function close(body: Body<unknown, unknown>): void {
  // A step that fails during cleanup suspends the body again, which ends only its own `finally` block. An
  // async generator that was passed by mistake returns a promise here, and that must not keep the loop going.
  while (body.return(undefined).done === false);
}

/** Runs a body to its end or to its first failure, which must have the tag `tag`. */
export function run(body: Body<unknown, unknown>, finish: Finish, tag: string): unknown {
  const next = body.next()
  if (next.done) return finish(next.value)
  close(body)
  return failureOf(next.value, tag)
}

/**
 * The async version of {@link run}. It calls `start` to create the body, so that an exception from a default
 * parameter also becomes a rejection.
 */
export async function runAsync(
  start: () => AsyncBody<unknown, unknown>,
  finish: Finish,
  tag: string,
): Promise<unknown> {
  const body = start()
  const next = await body.next()
  if (next.done) return finish(next.value)
  while (!(await body.return(undefined)).done);
  return failureOf(next.value, tag)
}

/** The type of a generator function inside the implementations. */
export type Start<Running = Body<unknown, unknown>> = (this: unknown, ...args: unknown[]) => Running

export function returnedResult(returned: unknown): unknown {
  return outcomeOf(returned, 'Ok', 'Err')
}
