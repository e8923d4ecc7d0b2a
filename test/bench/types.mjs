// What it costs the compiler to check 500 five-step pipelines over distinct types. It fails if upshot outgrows its ceiling.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { here, holdBelow, median, keep, publish, whole } from './shared.mjs'

const ceiling = 217_000

const [grow, next, wrap, read] = [
  '(a) => ({ b: a.a# })',
  '(b) => next#(b.b)',
  '(e) => ({ cause#: e })',
  '(c) => c.c#',
]
const piped = (...steps) => `pipe(start#, ${steps.join(', ')})`
const chained = (mapErr) =>
  `start#.map(${grow}).andThen(${next}).${mapErr}(${wrap}).map(${read}).unwrapOr(null)`

/** For each library: its imports, its Result type, and map, chain, mapErr, map and a fallback. */
const libraries = {
  upshot: [
    `import { pipe, type Result } from 'upshot'\nimport * as R from 'upshot/result'`,
    piped(
      `R.map(${grow})`,
      `R.chain(${next})`,
      `R.mapErr(${wrap})`,
      `R.map(${read})`,
      'R.getOrElse(() => null)',
    ),
  ],
  neverthrow: [`import type { Result } from 'neverthrow'`, chained('mapErr')],
  'fp-ts': [
    `import { pipe } from 'fp-ts/function'\nimport * as E from 'fp-ts/Either'\ntype Result<A, E> = E.Either<E, A>`,
    piped(
      `E.map(${grow})`,
      `E.flatMap(${next})`,
      `E.mapLeft(${wrap})`,
      `E.map(${read})`,
      'E.getOrElseW(() => null)',
    ),
  ],
  effect: [
    `import { pipe } from 'effect/Function'\nimport * as R from 'effect/Result'\nimport type { Result } from 'effect/Result'`,
    piped(
      `R.map(${grow})`,
      `R.flatMap(${next})`,
      `R.mapError(${wrap})`,
      `R.map(${read})`,
      'R.getOrElse(() => null)',
    ),
  ],
  byethrow: [
    `import { Result as R } from '@praha/byethrow'\ntype Result<A, E> = R.Result<A, E>\nconst { pipe } = R`,
    piped(`R.map(${grow})`, `R.andThen(${next})`, `R.mapError(${wrap})`, `R.map(${read})`, 'R.unwrap(null)'),
  ],
  'better-result': [`import type { Result } from 'better-result'`, chained('mapError')],
  'true-myth': [`import type { Result } from 'true-myth/result'`, chained('mapErr')],
  // It widens nothing, so it needs type arguments.
  'option-t': [
    `import { Result as R } from 'option-t/plain_result/namespace'\nimport type { Result } from 'option-t/plain_result/result'`,
    `R.unwrapOr<string | null>(R.map(R.mapErr(R.andThen<{ b: number }, C#, E# | F#>(R.map(start#, ${grow}), ${next}), ${wrap}), ${read}), null)`,
  ],
}

const one = (pipeline) => `
interface A# { a#: number }
interface C# { c#: string }
interface E# { _tag: 'E#' }
interface F# { _tag: 'F#' }
declare const start#: Result<A#, E#>
declare const next#: (n: number) => Result<C#, F#>
const out# = ${pipeline}
export const checked#: string | null = out#`

const folder = `${here}.generated`
const tsc = `${here}../../node_modules/typescript/bin/tsc`

function cost([imports, pipeline], runs) {
  const pipelines = Array.from({ length: 500 }, (_, index) => one(pipeline).replaceAll('#', index))
  writeFileSync(`${folder}/cost.ts`, imports + pipelines.join(''))
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve --extendedDiagnostics'
  const reports = Array.from({ length: runs }, () =>
    execFileSync(process.execPath, [tsc, ...flags.split(' '), `${folder}/cost.ts`], { encoding: 'utf8' }),
  )
  const figure = (name) => median(reports.map((report) => parseFloat(report.split(`${name}:`)[1])))
  return { instantiations: figure('Instantiations'), seconds: figure('Check time') }
}

// The count is the same in every run, so a check of the ceiling needs one run and no peers.
const costs = process.env.PUBLISH
  ? Object.fromEntries(Object.entries(libraries).map(([name, library]) => [name, cost(library, 3)]))
  : { upshot: cost(libraries.upshot, 1) }
if (process.env.PUBLISH) keep('types', costs)
publish(
  'types',
  ['Library', 'Instantiations', 'Check time, s'],
  Object.entries(costs).map(([name, { instantiations, seconds }]) => [
    name,
    whole(instantiations),
    seconds.toFixed(2),
  ]),
)
holdBelow(ceiling, costs.upshot.instantiations, 'The number of instantiations')
