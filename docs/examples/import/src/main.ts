// Imports reports of bird strikes into PGlite.
//
//   npm run import -- [FILE] [--out FOLDER] [--date-order dmy|mdy|ymd] [--decimal-mark point|comma]
//
// The default file is from the US FAA's Wildlife Strike Database, and comes in the package vega-datasets.
import { relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { PGlite } from '@electric-sql/pglite'
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { createTable } from './database.js'
import { dateOrders } from './dates.js'
import { importFile, type Summary } from './import.js'
import { decimalMarks } from './numbers.js'
import type { Format } from './report.js'

interface Arguments extends Format {
  readonly file: string
  readonly folder: string
}

const usage =
  'Usage: npm run import -- [FILE] [--out FOLDER] [--date-order dmy|mdy|ymd] [--decimal-mark point|comma]'

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** npm runs a script in its package's folder. INIT_CWD is the folder in which the command was typed. */
const caller = process.env['INIT_CWD'] ?? process.cwd()

function showProgress(read: number): void {
  if (process.stderr.isTTY && read % 500 === 0) process.stderr.write(`\r${read.toLocaleString('en')} rows`)
}

function table({ read, loaded, warned, rejected }: Summary): string {
  const clean = [...warned.values()].reduce((rest, count) => rest - count, loaded)
  const line = (count: number, what: string): string => `${count.toLocaleString('en').padStart(10)}  ${what}`
  return [
    line(clean, 'loaded'),
    ...Array.from(warned, ([tag, count]) => line(count, `loaded with a warning: ${tag}`)),
    ...Array.from(rejected, ([tag, count]) => line(count, `rejected: ${tag}`)),
    line(read, 'rows read'),
  ].join('\n')
}

function explain(thrown: unknown): string {
  const { code, message } = thrown as NodeJS.ErrnoException
  return code === 'ENOENT' ? 'there is no such file.' : message
}

function oneOf<Word extends string>(words: readonly Word[], given: string | undefined): Word | undefined {
  const word = words.find((candidate) => candidate === given)
  if (word !== given) throw new Error(`Expected ${words.join(' or ')}. Found "${given ?? ''}".`)
  return word
}

/** Like `parseArgs`, this throws if the command line is wrong. */
function readArguments(): Arguments {
  const text = { type: 'string' } as const
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { out: text, 'date-order': text, 'decimal-mark': text },
  })
  if (positionals.length > 1) throw new Error('Expected at most one file.')
  return {
    file: resolve(caller, positionals[0] ?? beside('../node_modules/vega-datasets/data/birdstrikes.csv')),
    folder: resolve(caller, values.out ?? beside('../.generated')),
    dateOrder: oneOf(dateOrders, values['date-order']),
    decimalMark: oneOf(decimalMarks, values['decimal-mark']),
  }
}

function fail(message: string, exitCode: number): void {
  console.error(message)
  process.exitCode = exitCode
}

async function main({ file, folder, ...format }: Arguments): Promise<void> {
  const db = new PGlite()
  await createTable(db)
  const outcome = await pipe(
    AR.tryCatch(() => importFile(file, db, folder, showProgress, format), explain),
    AR.flatten,
    AR.ensuring(() => db.close()),
  )
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  const nothingLoaded = `Nothing was loaded from ${relative(caller, file)}`
  if (R.isErr(outcome)) return fail(`${nothingLoaded}: ${outcome.error}`, 1)

  const summary = outcome.value
  console.log(table(summary))
  console.log(`\nSee rejects.jsonl and warnings.jsonl in ${relative(caller, folder) || '.'}`)
  if (summary.read > 0 && summary.loaded === 0) fail(`${nothingLoaded}: every row was rejected.`, 1)
}

const args = R.tryCatch(readArguments)
if (R.isOk(args)) await main(args.value)
else fail(`${args.error.message}\n${usage}`, 2)
