import type { Piped } from './inference.js'

/** The arguments that a hook gets: those of the function `In` in a pipe, else `Args`. */
export type ArgsIn<In, Args extends unknown[]> = In extends (...args: infer Own) => unknown ? Own : Args

/** The result that a hook gets: that of the function `In` in a pipe, else `Output`. */
export type OutputIn<In, Output> = In extends (...args: never) => infer Own ? Own : Output

/** The `this` that a hook gets: that of the function `In` in a pipe, else `This`. */
export type ThisIn<In, This> = In extends (this: infer Own, ...args: never) => unknown ? Own : This

/** The argument lists that a hook of `Args` can take: it may ignore those at the end. */
export type Leading<Args extends unknown[]> = number extends Args['length'] ? Args : [...Args, ...unknown[]]

/** Stands for what `run` gives, in a hook that knows nothing of its function. In a pipe the hook gets the real type. */
export interface RunOutput {
  readonly '~runOutput': unknown
}

/** What a hook gives, with the function's `Output` in the place of {@link RunOutput}. */
export type HookOutput<B, Output> = B extends RunOutput
  ? Output
  : B extends Promise<RunOutput>
    ? Promise<Awaited<Output>>
    : B

type Method = (this: unknown, ...args: unknown[]) => unknown

/**
 * Decorates a function, so that `hook` is called with its arguments and its `this` before each call.
 *
 * `before(hook: (...Args) => void): ((...Args) => B) => (...Args) => B`
 *
 * A promise from the hook is not awaited: for that, see {@link around}.
 *
 * @example
 * const seen: number[] = []
 * const double = pipe((n: number) => n * 2, before((n) => seen.push(n)))
 * double(4) // => 8
 * seen // => [4]
 */
export function before<In, HookThis, HookArgs extends unknown[]>(
  hook: (this: ThisIn<In, HookThis>, ...args: ArgsIn<In, HookArgs>) => unknown,
): <This extends HookThis, Args extends Leading<HookArgs>, Output>(
  fn: Piped<In, (this: This, ...args: Args) => Output>,
) => (this: This, ...args: Args) => Output
export function before(hook: Method): (fn: Method) => Method {
  return (fn) =>
    function (...args) {
      hook.apply(this, args)
      return fn.apply(this, args)
    }
}

/**
 * Decorates a function, so that `hook` is called with its result and its arguments after each call that does not throw.
 *
 * `after(hook: (B, ...Args) => void): ((...Args) => B) => (...Args) => B`
 *
 * The result of an async function is its promise.
 *
 * @example
 * const seen: string[] = []
 * const double = pipe((n: number) => n * 2, after((result, n) => seen.push(`${n} -> ${result}`)))
 * double(4) // => 8
 * seen // => ['4 -> 8']
 */
export function after<In, HookThis, Seen, HookArgs extends unknown[]>(
  hook: (this: ThisIn<In, HookThis>, result: OutputIn<In, Seen>, ...args: ArgsIn<In, HookArgs>) => unknown,
): <This extends HookThis, Args extends Leading<HookArgs>, Output extends Seen>(
  fn: Piped<In, (this: This, ...args: Args) => Output>,
) => (this: This, ...args: Args) => Output
export function after(hook: Method): (fn: Method) => Method {
  return (fn) =>
    function (...args) {
      const result = fn.apply(this, args)
      hook.call(this, result, ...args)
      return result
    }
}

/**
 * Decorates a function, so that `hook` gives the result of each call.
 *
 * `around(hook: (() => B, ...Args) => C): ((...Args) => B) => (...Args) => C`
 *
 * `run()` calls the function with the same arguments, as often as the hook likes.
 *
 * @example
 * const invert = pipe((n: number) => 1 / n, around((run, n) => (n === 0 ? null : run())))
 * invert(4) // => 0.25
 * invert(0) // => null
 */
export function around<B, In, HookThis, HookArgs extends unknown[], Seen = RunOutput>(
  hook: (this: ThisIn<In, HookThis>, run: () => OutputIn<In, Seen>, ...args: ArgsIn<In, HookArgs>) => B,
): <
  This extends HookThis,
  Args extends Leading<HookArgs>,
  Output extends ([RunOutput] extends [Seen] ? unknown : Seen),
>(
  fn: Piped<In, (this: This, ...args: Args) => Output>,
) => (this: This, ...args: Args) => In extends (...args: never) => unknown ? B : HookOutput<B, Output>
export function around(
  hook: (this: unknown, run: () => unknown, ...args: unknown[]) => unknown,
): (fn: Method) => Method {
  return (fn) =>
    function (...args) {
      return hook.call(this, () => fn.apply(this, args), ...args)
    }
}
