// The laws of types that hold payloads.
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

/** A type with `map`. `F` is the type under test, and `A` what it holds. */
export interface Functor<F, A = unknown> extends Subject<F> {
  readonly map: (f: (value: A) => A) => (subject: F) => unknown
  /** What generated functions return. By default: all kinds of values, the falsy ones and those of `F` among them. */
  readonly value?: fc.Arbitrary<A>
}

/** A type with `bimap`. */
export interface Bifunctor<F> extends Subject<F> {
  readonly bimap: (
    first: (value: unknown) => unknown,
    second: (value: unknown) => unknown,
  ) => (subject: F) => unknown
}

/** A functor with `of` and `ap`. */
export interface Applicative<F, A = unknown> extends Functor<F, A> {
  readonly of: Constructor<A>
  readonly ap: (argument: F) => (functions: never) => unknown
}

/** A functor with `of` and `chain`. */
export interface Monad<F, A = unknown> extends Omit<Applicative<F, A>, 'ap'> {
  /** If it is given, it must agree with `chain`. */
  readonly ap?: Applicative<F, A>['ap']
  readonly chain: (f: (value: A) => F) => (subject: F) => unknown
}

/** A monad that can fail with an `E`. */
export interface MonadError<F, A = unknown, E = unknown> extends Omit<Monad<F, A>, 'map' | 'ap'> {
  readonly fail: Constructor<E>
  readonly orElse: (f: (error: E) => F) => (subject: F) => unknown
  /** The errors to fail with. By default, as for `value`. */
  readonly error?: fc.Arbitrary<E>
}

/**
 * The functor laws: identity and composition.
 *
 * `functor(instance: Functor<F, A>): Law[]`
 *
 * @example
 * const laws = Laws.functor({ map: O.map, arbitrary: Arb.option(fc.integer()) })
 * for (const { property } of laws) await fc.assert(property)
 * laws.map((law) => law.name) // => ['functor: identity', 'functor: composition']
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
 * The bifunctor laws: identity and composition, on both sides at once.
 *
 * `bifunctor(instance: Bifunctor<F>): Law[]`
 *
 * @example
 * const laws = Laws.bifunctor({ bimap: E.bimap, arbitrary: Arb.either(fc.string(), fc.integer()) })
 * for (const { property } of laws) await fc.assert(property)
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

/** Makes containers of functions, in every shape that the arbitrary has, by mapping over its values. */
const lifter = (map: (f: Unary) => Unary) => (f: (a: unknown, b: unknown) => unknown, subject: unknown) =>
  map((a) => (b: unknown) => f(a, b))(subject)

const lifted = (name: string, f: string, subject: string): string =>
  `${name} = map(a => b => ${f}(a, b))(${subject})`

/**
 * The applicative laws: identity, homomorphism, interchange and composition, and that `map` agrees with `ap`.
 *
 * `applicative(instance: Applicative<F, A>): Law[]`
 *
 * @example
 * const laws = Laws.applicative({ of: O.some, map: O.map, ap: O.ap, arbitrary: Arb.option(fc.integer()) })
 * for (const { property } of laws) await fc.assert(property)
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
 * The monad laws: both identities and associativity, and that `map` and any `ap` agree with `chain`.
 *
 * `monad(instance: Monad<F, A>): Law[]`
 *
 * @example
 * const arbitrary = Arb.result(fc.integer(), fc.string())
 * await Laws.check(Laws.monad({ of: R.ok, map: R.map, ap: R.ap, chain: R.chain, arbitrary }))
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
 * The laws of failing: a failure skips `chain` and reaches `orElse`, and a success does the reverse.
 *
 * `monadError(instance: MonadError<F, A, E>): Law[]`
 *
 * Also, to fail again with the same error changes nothing, and `orElse` is associative.
 *
 * @example
 * const arbitrary = Arb.result(fc.integer(), fc.string())
 * await Laws.check(Laws.monadError({ of: R.ok, chain: R.chain, fail: R.err, orElse: R.orElse, arbitrary, error: fc.string() }))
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
