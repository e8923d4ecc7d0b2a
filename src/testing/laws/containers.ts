// The laws of containers, such as Option or a list. A payload is a value that a container holds.
import type * as fc from 'fast-check'
import { identity } from '../../core/function.js'
import { payloads } from './draws.js'
import { lawsOf, type Maker } from './law.js'
import { payloadsOf, untyped } from './operations.js'
import {
  type AsyncLaw,
  type Constructor,
  type Instance,
  type Law,
  type Observed,
  type Subject,
  type Unary,
  type Untyped,
} from './subject.js'

/**
 * A type with `map`. `F` is the type that you are testing, and `A` is the type of the values that it holds.
 */
export interface Functor<F, A = unknown> extends Subject<F> {
  readonly map: (f: (value: A) => A) => (subject: F) => unknown
  /**
   * Generates the results of the functions that the laws pass to your operations. By default they are of many
   * kinds, including falsy values, arrays, Errors and values of `F` itself.
   */
  readonly value?: fc.Arbitrary<A>
}

/** A type with `bimap`, which accepts one function for each of its two sides. */
export interface Bifunctor<F> extends Subject<F> {
  readonly bimap: (
    first: (value: unknown) => unknown,
    second: (value: unknown) => unknown,
  ) => (subject: F) => unknown
}

/** A type with `map`, `of` and `ap`. */
export interface Applicative<F, A = unknown> extends Functor<F, A> {
  readonly of: Constructor<A>
  readonly ap: (argument: F) => (functions: never) => unknown
}

/** A type with `map`, `of` and `chain`. */
export interface Monad<F, A = unknown> extends Omit<Applicative<F, A>, 'ap'> {
  /** If you pass `ap`, it must return the same result as the equivalent `chain`. */
  readonly ap?: Applicative<F, A>['ap']
  readonly chain: (f: (value: A) => F) => (subject: F) => unknown
}

/** A type with `of` and `chain` that can also fail with an error of type `E`, and recover with `orElse`. */
export interface MonadError<F, A = unknown, E = unknown> extends Omit<Monad<F, A>, 'map' | 'ap'> {
  readonly fail: Constructor<E>
  readonly orElse: (f: (error: E) => F) => (subject: F) => unknown
  /** Generates the errors to pass to `fail`. By default they are of many kinds, as for `value`. */
  readonly error?: fc.Arbitrary<E>
}

/**
 * Returns the laws of `map`, which are identity and composition.
 *
 * `functor(instance: Functor<F, A>): Law[]`
 *
 * Mapping with `(a) => a` must change nothing. Mapping with `f` and then with `g` must equal mapping once
 * with both. Pass the result to {@link check} to run the laws.
 *
 * @example
 * const arbitrary = Arb.option(fc.integer())
 * const laws = Laws.functor({ arbitrary, map: O.map })
 * laws.map((law) => law.name) // => ['functor: identity', 'functor: composition']
 * await Laws.check(laws)
 */
export function functor<F, A = unknown, Seen = unknown>(instance: Untyped<[F, A, Seen]>): (Law & AsyncLaw)[]
export function functor<F, A = unknown, Seen = unknown>(
  instance: Observed<Functor<F, A>, F, Seen>,
): AsyncLaw[]
export function functor<F, A = unknown>(instance: Functor<F, A>): Law[]
export function functor(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'map')
  const { map, arbitrary: x } = instance
  const [law, f] = [lawsOf(instance), { returns: payloadsOf(instance, 'value') }]
  return [
    law(
      'functor: identity',
      'map(a => a)(x) = x',
      { x },
      ({ x }) => map(identity)(x),
      ({ x }) => x,
    ),
    law(
      'functor: composition',
      'map(g)(map(f)(x)) = map(a => g(f(a)))(x)',
      { x, f, g: f },
      ({ x, f, g }) => map(g)(map(f)(x)),
      ({ x, f, g }) => map((a: unknown) => g(f(a)))(x),
    ),
  ]
}

/**
 * Returns the laws of `bimap`, which are identity and composition on both sides at once.
 *
 * `bifunctor(instance: Bifunctor<F>): Law[]`
 *
 * Two functions that return their input must change nothing. Two calls of `bimap` must equal one call with
 * the composed functions. Pass the result to {@link check} to run the laws.
 *
 * @example
 * const arbitrary = Arb.either(fc.string(), fc.integer())
 * await Laws.check(Laws.bifunctor({ arbitrary, bimap: E.bimap }))
 */
export function bifunctor<F, Seen = unknown>(instance: Untyped<[F, Seen]>): (Law & AsyncLaw)[]
export function bifunctor<F, Seen = unknown>(instance: Observed<Bifunctor<F>, F, Seen>): AsyncLaw[]
export function bifunctor<F>(instance: Bifunctor<F>): Law[]
export function bifunctor(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'bimap')
  const { bimap, arbitrary: x } = instance
  const [law, f] = [lawsOf(instance), { returns: payloads(x) }]
  return [
    law(
      'bifunctor: identity',
      'bimap(a => a, b => b)(x) = x',
      { x },
      ({ x }) => bimap(identity, identity)(x),
      ({ x }) => x,
    ),
    law(
      'bifunctor: composition',
      'bimap(g, k)(bimap(f, h)(x)) = bimap(a => g(f(a)), b => k(h(b)))(x)',
      { x, f, g: f, h: f, k: f },
      ({ x, f, g, h, k }) => bimap(g, k)(bimap(f, h)(x)),
      ({ x, f, g, h, k }) =>
        bimap(
          (a: unknown) => g(f(a)),
          (b: unknown) => k(h(b)),
        )(x),
    ),
  ]
}

/** Makes a container of functions by mapping over a generated value, so that it has a generated shape. */
const lifter = (map: (f: Unary) => Unary) => (f: (a: unknown, b: unknown) => unknown, subject: unknown) =>
  map((a) => (b: unknown) => f(a, b))(subject)

const lifted = (name: string, f: string, subject: string): string =>
  `${name} = map(a => b => ${f}(a, b))(${subject})`

/**
 * Returns the laws of `ap`, which applies a function in one container to a value in another.
 *
 * `applicative(instance: Applicative<F, A>): Law[]`
 *
 * The laws are identity, homomorphism, interchange and composition. Together they say that `of` adds no
 * effect, and that the grouping of `ap` calls does not matter. A fifth law says that `map(f)(x)` equals
 * `ap(x)(of(f))`. Pass the result to {@link check} to run the laws.
 *
 * @example
 * const arbitrary = Arb.option(fc.integer())
 * await Laws.check(Laws.applicative({ arbitrary, of: O.some, map: O.map, ap: O.ap }))
 */
export function applicative<F, A = unknown, Seen = unknown>(
  instance: Untyped<[F, A, Seen]>,
): (Law & AsyncLaw)[]
export function applicative<F, A = unknown, Seen = unknown>(
  instance: Observed<Applicative<F, A>, F, Seen>,
): AsyncLaw[]
export function applicative<F, A = unknown>(instance: Applicative<F, A>): Law[]
export function applicative(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'map', 'ap', 'of')
  const { map, ap, of, arbitrary: x } = instance
  const a = payloadsOf(instance, 'value')
  const [law, lift, f, binary] = [
    lawsOf(instance),
    lifter(map),
    { returns: a },
    { returns: a, arity: 2 } as const,
  ]
  const compose = (g: Unary) => (f: Unary) => (a: unknown) => g(f(a))
  return [
    law(
      'applicative: identity',
      'ap(x)(of(a => a)) = x',
      { x },
      ({ x }) => ap(x)(of(identity)),
      ({ x }) => x,
    ),
    law(
      'applicative: homomorphism',
      'ap(of(a))(of(f)) = of(f(a))',
      { a, f },
      ({ a, f }) => ap(of(a))(of(f)),
      ({ a, f }) => of(f(a)),
    ),
    law(
      'applicative: interchange',
      `ap(of(c))(u) = ap(u)(of(h => h(c))), where ${lifted('u', 'f', 'x')}`,
      { x, c: a, f: binary },
      ({ x, c, f }) => ap(of(c))(lift(f, x)),
      ({ x, c, f }) => ap(lift(f, x))(of((h: Unary) => h(c))),
    ),
    law(
      'applicative: composition',
      `ap(x)(ap(v)(ap(u)(of(compose)))) = ap(ap(x)(v))(u), where ${lifted('u', 'f', 'y')} and ${lifted('v', 'g', 'z')}`,
      { x, y: x, z: x, f: binary, g: binary },
      ({ x, y, z, f, g }) => ap(x)(ap(lift(g, z))(ap(lift(f, y))(of(compose)))),
      ({ x, y, z, f, g }) => ap(ap(x)(lift(g, z)))(lift(f, y)),
    ),
    law(
      'applicative: map agrees with ap',
      'map(f)(x) = ap(x)(of(f))',
      { x, f },
      ({ x, f }) => map(f)(x),
      ({ x, f }) => ap(x)(of(f)),
    ),
  ]
}

type Chainable = Instance & { readonly chain: (f: unknown) => Unary }

function identities(
  set: string,
  law: Maker,
  instance: Chainable & { readonly of: Unary },
): (Law | AsyncLaw)[] {
  const { chain, of, arbitrary: x } = instance
  return [
    law(
      `${set}: left identity`,
      'chain(f)(of(a)) = f(a)',
      { a: payloadsOf(instance, 'value'), f: { returns: x } },
      ({ a, f }) => chain(f)(of(a)),
      ({ a, f }) => f(a),
    ),
    law(
      `${set}: right identity`,
      'chain(of)(x) = x',
      { x },
      ({ x }) => chain((a: unknown) => of(a))(x),
      ({ x }) => x,
    ),
  ]
}

function associativity(set: string, law: Maker, { chain, arbitrary: x }: Chainable): Law | AsyncLaw {
  return law(
    `${set}: associativity`,
    'chain(g)(chain(f)(x)) = chain(a => chain(g)(f(a)))(x)',
    { x, f: { returns: x }, g: { returns: x } },
    ({ x, f, g }) => chain(g)(chain(f)(x)),
    ({ x, f, g }) => chain((a: unknown) => chain(g)(f(a)))(x),
  )
}

/** Returns the monad laws that can be checked for a `chain` whose instance lacks `of` or `map`. */
export function chainLaws(given: { readonly of?: unknown }): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'chain')
  const law = lawsOf(instance)
  const withOf = given.of === undefined ? [] : identities('chain', law, untyped(given, 'chain', 'of'))
  return [...withOf, associativity('chain', law, instance)]
}

/**
 * Returns the laws of `of` and `chain`, which are left identity, right identity and associativity.
 *
 * `monad(instance: Monad<F, A>): Law[]`
 *
 * `of` must add no effect before or after a `chain`, and the grouping of `chain` calls must not matter. `map`
 * must return the same result as the equivalent `chain`, and so must `ap` if you pass it. Pass the result to
 * {@link check} to run the laws.
 *
 * @example
 * const arbitrary = Arb.result(fc.integer(), fc.string())
 * await Laws.check(Laws.monad({ arbitrary, of: R.ok, map: R.map, ap: R.ap, chain: R.chain }))
 */
export function monad<F, A = unknown, Seen = unknown>(instance: Untyped<[F, A, Seen]>): (Law & AsyncLaw)[]
export function monad<F, A = unknown, Seen = unknown>(instance: Observed<Monad<F, A>, F, Seen>): AsyncLaw[]
export function monad<F, A = unknown>(instance: Monad<F, A>): Law[]
export function monad(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'map', 'chain', 'of')
  const { map, chain, of, arbitrary: x } = instance
  const [law, a] = [lawsOf(instance), payloadsOf(instance, 'value')]
  const laws = [
    ...identities('monad', law, instance),
    associativity('monad', law, instance),
    law(
      'monad: map agrees with chain',
      'map(f)(x) = chain(a => of(f(a)))(x)',
      { x, f: { returns: a } },
      ({ x, f }) => map(f)(x),
      ({ x, f }) => chain((a: unknown) => of(f(a)))(x),
    ),
  ]
  if (!('ap' in given)) return laws
  const [{ ap }, lift] = [untyped(given, 'ap'), lifter(map)]
  return [
    ...laws,
    law(
      'monad: ap agrees with chain',
      `ap(x)(u) = chain(h => map(h)(x))(u), where ${lifted('u', 'f', 'y')}`,
      { x, y: x, f: { returns: a, arity: 2 } },
      ({ x, y, f }) => ap(x)(lift(f, y)),
      ({ x, y, f }) => chain((h: Unary) => map(h)(x))(lift(f, y)),
    ),
  ]
}

/**
 * Returns the laws of `fail` and `orElse`, for a type that can fail and recover.
 *
 * `monadError(instance: MonadError<F, A, E>): Law[]`
 *
 * A failure must skip the callback of `chain` and reach the callback of `orElse`, and a success must do the
 * opposite. Failing again with the same error must change nothing, and the grouping of `orElse` calls must
 * not matter. Pass the result to {@link check} to run the laws.
 *
 * @example
 * const arbitrary = Arb.result(fc.integer(), fc.string())
 * const operations = { of: R.ok, chain: R.chain, fail: R.err, orElse: R.orElse }
 * await Laws.check(Laws.monadError({ ...operations, arbitrary, error: fc.string() }))
 */
export function monadError<F, A = unknown, E = unknown, Seen = unknown>(
  instance: Untyped<[F, A, E, Seen]>,
): (Law & AsyncLaw)[]
export function monadError<F, A = unknown, E = unknown, Seen = unknown>(
  instance: Observed<MonadError<F, A, E>, F, Seen>,
): AsyncLaw[]
export function monadError<F, A = unknown, E = unknown>(instance: MonadError<F, A, E>): Law[]
export function monadError(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'of', 'chain', 'fail', 'orElse')
  const { of, chain, fail, orElse, arbitrary: x } = instance
  const [a, e] = [payloadsOf(instance, 'value'), payloadsOf(instance, 'error')]
  const [law, f] = [lawsOf(instance), { returns: x }]
  return [
    law(
      'monadError: a failure skips chain',
      'chain(f)(fail(e)) = fail(e)',
      { e, f },
      ({ e, f }) => chain(f)(fail(e)),
      ({ e }) => fail(e),
    ),
    law(
      'monadError: a failure reaches orElse',
      'orElse(f)(fail(e)) = f(e)',
      { e, f },
      ({ e, f }) => orElse(f)(fail(e)),
      ({ e, f }) => f(e),
    ),
    law(
      'monadError: a success skips orElse',
      'orElse(f)(of(a)) = of(a)',
      { a, f },
      ({ a, f }) => orElse(f)(of(a)),
      ({ a }) => of(a),
    ),
    law(
      'monadError: a success reaches chain',
      'chain(f)(of(a)) = f(a)',
      { a, f },
      ({ a, f }) => chain(f)(of(a)),
      ({ a, f }) => f(a),
    ),
    law(
      'monadError: failing again',
      'orElse(fail)(x) = x',
      { x },
      ({ x }) => orElse((e: unknown) => fail(e))(x),
      ({ x }) => x,
    ),
    law(
      'monadError: associativity',
      'orElse(g)(orElse(f)(x)) = orElse(e => orElse(g)(f(e)))(x)',
      { x, f, g: f },
      ({ x, f, g }) => orElse(g)(orElse(f)(x)),
      ({ x, f, g }) => orElse((e: unknown) => orElse(g)(f(e)))(x),
    ),
  ]
}
