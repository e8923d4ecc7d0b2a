// The driver behind every generator. A step that succeeds never suspends the generator, so a body runs to its
// end or its first failure in one `next()`.
import { isThenable } from './promises.js'
import { tagOf } from './tags.js'

/**
 * What `step` gives. Under `yield*` it becomes an `A`, or hands `Stop` to the generator's driver.
 *
 * @upshot must-yield
 */
export interface Step<A, Stop> {
  [Symbol.iterator](): { next(): IteratorResult<Stop, A> }
  [Symbol.asyncIterator](): { next(): IteratorResult<Stop, A> }
}

/**
 * The {@link Step} of a Result.
 *
 * @upshot must-yield
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a name of its own, which hovers show
export interface AsyncStep<A, Stop> extends Step<A, Stop> {}

/** A running body, which yields `Stop` and returns `A`. */
export type Body<Stop, A> = Generator<Stop, A, unknown>

/** A running async body, which yields `Stop` and returns `A`. */
export type AsyncBody<Stop, A> = AsyncGenerator<Stop, A, unknown>

/** Makes the outcome from what a body returns: `gen` wraps that, and `block` checks it. */
export type Finish = (returned: unknown) => unknown

function self(this: unknown): unknown {
  return this
}

/** A driver of ours closes the body at a failure. Any other reader gets no value from it. */
function* handOver(this: { readonly value: unknown }): Body<unknown, never> {
  yield this.value
  throw new TypeError('Resumed a failed step')
}

/**
 * The step that gives `value` if it is `done`, and else hands that to the driver. On a success one object is the
 * iterable, its iterator and the only result, which costs far less than a generator.
 */
export function stepOf(done: boolean, value: unknown): unknown {
  return {
    done,
    value,
    next: self,
    [Symbol.iterator]: done ? self : handOver,
    // Without this key, an async generator awaits the payload. With it, a sync generator that esbuild has lowered
    // takes the step for an async one. So only a promise gets it.
    [Symbol.asyncIterator]: done && isThenable(value) ? self : undefined,
  }
}

/** Gives what a body yielded, which must be the case `tag`. */
export function failureOf(yielded: unknown, tag: string): unknown {
  if (tagOf(yielded) === tag) return yielded
  throw new TypeError('Expected yield*')
}

/** Gives what the body of `fn` or `block` returned, which must be one of two cases. */
export function outcomeOf(returned: unknown, success: string, failure: string): unknown {
  if (tagOf(returned) === success || tagOf(returned) === failure) return returned
  throw new TypeError(`Expected the body to return ${success} or ${failure}`)
}

/** Ends a suspended body, so that every `finally` runs. */
export function close(body: Body<unknown, unknown>): void {
  // A step that fails in cleanup suspends the body again, and ends only its own block. The body of an async
  // function gives a promise here, which must not keep the loop going.
  while (body.return(undefined).done === false);
}

/** Runs a body to its end, or to its first failure, which is the case `tag`. */
export function run(body: Body<unknown, unknown>, finish: Finish, tag: string): unknown {
  const next = body.next()
  if (next.done) return finish(next.value)
  close(body)
  return failureOf(next.value, tag)
}

/** {@link run} for an async body, which `start` makes, so that a throw from its parameters is a rejection too. */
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

/** A body, as the implementations see it. */
export type Start<Running = Body<unknown, unknown>> = (this: unknown, ...args: unknown[]) => Running

export function returnedResult(returned: unknown): unknown {
  return outcomeOf(returned, 'Ok', 'Err')
}
