import type { Piped } from './inference.js'

/**
 * The arguments that a hook receives. In a pipe they are those of the function `In`. Otherwise they are
 * `Args`.
 */
export type ArgsIn<In, Args extends unknown[]> = In extends (...args: infer Own) => unknown ? Own : Args

/**
 * The return value that a hook receives. In a pipe it is that of the function `In`. Otherwise it is `Output`.
 */
export type OutputIn<In, Output> = In extends (...args: never) => infer Own ? Own : Output

/** The `this` that a hook receives. In a pipe it is that of the function `In`. Otherwise it is `This`. */
export type ThisIn<In, This> = In extends (this: infer Own, ...args: never) => unknown ? Own : This

/** The argument lists that start with `Args`. A hook may ignore the last arguments of its function. */
export type Leading<Args extends unknown[]> = number extends Args['length'] ? Args : [...Args, ...unknown[]]

/**
 * A placeholder for the return type of `run`, in an `around` hook that is written before its function is
 * known. In a pipe, the hook sees the real type.
 */
export interface RunOutput {
  readonly '~runOutput': unknown
}

/** The return type `B` of a hook, with {@link RunOutput} replaced by the function's return type `Output`. */
export type HookOutput<B, Output> = B extends RunOutput
  ? Output
  : B extends Promise<RunOutput>
    ? Promise<Awaited<Output>>
    : B

type Method = (this: unknown, ...args: unknown[]) => unknown

/**
 * Wraps a function so that `hook` is called before each call, with the same arguments and the same `this`.
 *
 * `before(hook: (...Args) => void): ((...Args) => B) => (...Args) => B`
 *
 * Use it for a side effect, such as logging. The new function returns what the original returns. If `hook`
 * throws, the original is not called. What `hook` returns is ignored, and a promise is not awaited. To wait
 * for one, use {@link around}.
 *
 * @example
 * const seen: number[] = []
 * const double = (n: number) => n * 2
 * const logged = pipe(double, before((n) => seen.push(n)))
 * logged(4) // => 8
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
 * Wraps a function so that `hook` is called after each call, with the return value and then the arguments.
 *
 * `after(hook: (B, ...Args) => void): ((...Args) => B) => (...Args) => B`
 *
 * Use it for a side effect, such as logging. The new function returns what the original returns, and what
 * `hook` returns is ignored. If the original throws, `hook` is not called. For an async function, `hook`
 * receives the promise immediately, and not the resolved value.
 *
 * @example
 * const seen: string[] = []
 * const double = (n: number) => n * 2
 * const logged = pipe(double, after((result, n) => seen.push(`${n} -> ${result}`)))
 * logged(4) // => 8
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
 * Wraps a function so that each call goes to `hook`, which decides whether to run the original and what to
 * return.
 *
 * `around(hook: (() => B, ...Args) => C): ((...Args) => B) => (...Args) => C`
 *
 * Use it to add a guard, a cache or a retry. `hook` receives `run` and then the arguments. `run()` calls the
 * original function with those arguments and returns its return value. `hook` may call it once, several times
 * or never. The new function returns what `hook` returns.
 *
 * @example
 * const invert = (n: number) => 1 / n
 * const guarded = pipe(invert, around((run, n) => (n === 0 ? null : run())))
 * guarded(4) // => 0.25
 * guarded(0) // => null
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
