// What a law is tried on.
//
// Independent values almost never share a key, tie, or lie a rounding error apart, and that is where the faults are. So
// beside a few of those, a run has their relatives: the values that fast-check would shrink them to.
import * as fc from 'fast-check'
import { isThenable } from '../../core/promises.js'
import { picture } from './picture.js'

/** The values of one run, from one arbitrary. */
export interface Draw {
  readonly independent: readonly unknown[]
  /** For each of those, a second that was made in the same way. */
  readonly twins: readonly unknown[]
  /** In groups, by kind. */
  readonly relatives: readonly (readonly unknown[])[]
  /** Ends their shrinking, which cannot go on from a value that has been changed. */
  readonly spoil: () => void
}

type Shrinkable = fc.Value<unknown>

const spoiled = /* @__PURE__ */ new WeakSet<Shrinkable>()

type Shrinks = ReturnType<fc.Arbitrary<unknown>['shrink']>

/** The type of a list of shrinks depends on the version of fast-check, so a constant makes the empty one. */
const noShrinks = (): Shrinks => fc.constant(0).shrink(0, undefined)

function shrink(arbitrary: fc.Arbitrary<unknown>, from: Shrinkable): Shrinks {
  return spoiled.has(from) ? noShrinks() : arbitrary.shrink(from.value_, from.context)
}

/** A constant supplies the other methods, and claims to shrink nothing that it has not made. */
function arbitraryOf<A>(
  generate: (random: fc.Random, bias: number | undefined) => fc.Value<A>,
  shrink: (from: A) => Shrinks,
): fc.Arbitrary<A> {
  return Object.assign(Object.create(fc.constant(undefined)) as fc.Arbitrary<A>, { generate, shrink })
}

/** Gives 200 values, which are made anew and alike at each call. */
export type Sample = (arbitrary: fc.Arbitrary<unknown>) => unknown[]

/** It stands in for `fc.sample`, which a synchronous law cannot call from fast-check 5 on. */
export function samplers(): fc.Arbitrary<Sample> {
  return arbitraryOf<Sample>((random) => {
    const start = random.clone()
    const sample: Sample = (arbitrary) => {
      const source = start.clone()
      return Array.from({ length: 200 }, () => arbitrary.generate(source, 3).value)
    }
    return new fc.Value(sample, undefined)
  }, noShrinks)
}

/** An arbitrary of the values of `inner`, each with what it takes to shrink it. */
function shrinkables(inner: fc.Arbitrary<unknown>): fc.Arbitrary<Shrinkable> {
  const wrap = (value: Shrinkable): fc.Value<Shrinkable> => new fc.Value(value, undefined)
  return arbitraryOf(
    (random, bias) => wrap(inner.generate(random, bias)),
    (from) => shrink(inner, from).map(wrap),
  )
}

function shrinksOf(arbitrary: fc.Arbitrary<unknown>, from: Shrinkable, most: number): Shrinkable[] {
  const found: Shrinkable[] = []
  for (const smaller of shrink(arbitrary, from)) if (found.push(smaller) === most) break
  return found
}

/** The last steps of a random walk through the shrinks. It passes over each first one, which would end it at once. */
function descentFrom(arbitrary: fc.Arbitrary<unknown>, start: Shrinkable, key: string): Shrinkable[] {
  const path = [start]
  for (let step = 0; step < 5; step++) {
    const next = shrinksOf(arbitrary, path[step] as Shrinkable, 4).slice(1)
    if (next.length === 0) break
    path.push(next[fc.hash(`${key} ${step}`) % next.length] as Shrinkable)
  }
  return path.slice(1).slice(-3)
}

/** A run of neighbours of one value, the simplest shrink of each, such as 0 or '', and a descent from each other. */
function relativesOf(arbitrary: fc.Arbitrary<unknown>, values: Shrinkable[], offset: number): unknown[][] {
  const near = shrinksOf(arbitrary, values[0] as Shrinkable, 96)
  const start = Math.max(0, Math.min(near.length - 24, offset % (near.length + 1)))
  const simple = values.flatMap((value) => shrinksOf(arbitrary, value, 1))
  const descent = values
    .slice(1)
    .flatMap((value, index) => descentFrom(arbitrary, value, `${offset} ${index}`))
  return [simple, descent, near.slice(start, start + 24)].map((group) => group.map(({ value }) => value))
}

export function draws(arbitrary: fc.Arbitrary<unknown>): fc.Arbitrary<Draw> {
  const pair = fc.clone(shrinkables(arbitrary), 2)
  return fc.tuple(fc.tuple(pair, pair, pair, pair), fc.nat(95)).map(([pairs, offset]) => {
    const values = pairs.map(([value]) => value)
    return {
      independent: values.map(({ value }) => value),
      twins: pairs.map(([, twin]) => twin.value),
      relatives: relativesOf(arbitrary, values, offset),
      spoil() {
        for (const value of pairs.flat()) spoiled.add(value)
      },
    }
  })
}

/** A value of `draw` that depends only on `key`. */
export function pick({ independent, relatives }: Draw, key: string): unknown {
  const hash = fc.hash(String(fc.hash(key)))
  const group = relatives[hash % 7]
  const from = group?.length ? group : independent
  return from[(hash >>> 8) % from.length]
}

/** A pure function into `draw`, which notes each call. It reads `arity` arguments, and so not the index that `map` may add. */
export function generated(
  draw: Draw,
  salt: string,
  arity: number,
  onCall: (args: string, output: unknown) => void,
): (...args: unknown[]) => unknown {
  // A value that caches may look different later, and must still be the same argument.
  const known = new Map<unknown, string>()
  const keyOf = (arg: unknown): string => known.get(arg) ?? (known.set(arg, picture(arg)).get(arg) as string)
  return (...args) => {
    const key = Array.from({ length: arity }, (_, index) => keyOf(args[index])).join(', ')
    const output = pick(draw, salt + key)
    onCall(key, output)
    return output
  }
}

/**
 * What generated functions return by default: whatever an unlawful instance may take for absent, or flatten. That
 * includes values of the type itself, unless they are promises, which no promise can hold.
 */
export function payloads(own: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  const nested = own.map((value) => (isThenable(value) ? 0 : value))
  const absent = [0, '', false, null, undefined, NaN].map((value) => fc.constant(value))
  const lists = fc.array(fc.integer(), { maxLength: 2 })
  const records = fc.boolean().map((a) => ({ a }))
  const errors = fc.nat(9).map((n) => new Error(String(n)))
  return fc.oneof(fc.integer(), fc.string(), ...absent, lists, errors, records, nested)
}
