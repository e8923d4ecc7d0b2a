import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, test } from 'node:test'
import { PGlite } from '@electric-sql/pglite'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { createTable } from '../src/database.js'
import { importFile } from '../src/import.js'
import { columns } from '../src/report.js'

const scratch = mkdtempSync(join(tmpdir(), 'import-'))
const db = new PGlite()
await createTable(db)
after(() => db.close().then(() => rmSync(scratch, { recursive: true })))

const header = Object.values(columns).join()
const row = (damage = 'None', date = '1990-01-08', speed = '300') =>
  `"O'HARE, INTL",B-52,${damage},${date},MILITARY,Ohio,Climb,Large,Gull,Day,0,1200,1200,${speed}`
const sample = [header, row(), row('C', '1990-02-30', ''), row('Minor', '1991-12-31', ''), ''].join('\n')

async function load(content: string | Buffer) {
  const folder = mkdtempSync(join(scratch, 'run-'))
  writeFileSync(join(folder, 'in.csv'), content)
  await db.exec('delete from strikes')
  const run = await AR.tryCatch(() => importFile(join(folder, 'in.csv'), db, folder, () => {}))
  const { rows } = await db.query(
    'select airport, damage, date::text, cost_total, speed from strikes order by line',
  )
  return { outcome: R.isOk(run) ? run.value : R.err(run.error.message), rows, folder }
}

const rejectsIn = (folder: string) =>
  readFileSync(join(folder, 'rejects.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

const separatedBy = (separator: string) => sample.replace(/,(?! )/g, separator)

const savedAs: Record<string, [content: string | Buffer, rejectLine: number]> = {
  'as it is': [sample, 3],
  'with a byte-order mark and CRLF': [`\ufeff${sample.replaceAll('\n', '\r\n')}`, 3],
  'as UTF-16 with tabs': [Buffer.from(`\ufeff${separatedBy('\t')}`, 'utf16le'), 3],
  'with semicolons': [`sep=;\n${separatedBy(';')}`, 4],
  'with empty rows': [sample.replaceAll('\n', '\n\n,,,\n'), 7],
  'with a title of two lines': [`"Bird strikes,\r\n1990",,\n${sample}`, 5],
  'with other letter case in the header': [sample.replace(header, header.toUpperCase()), 3],
  'with numbers and dates spelled another way': [
    sample.replaceAll('1200', '1 200.00').replace('1990-01-08', '1990/1/8'),
    3,
  ],
}

for (const [name, [content, line]] of Object.entries(savedAs))
  test(`the sample ${name}`, async () => {
    const { outcome, rows, folder } = await load(content)
    const counts = { warned: new Map([['NoSpeed', 1]]), rejected: new Map([['UnknownWord', 1]]) }
    assert.deepEqual(outcome, R.ok({ read: 3, loaded: 2, ...counts }))
    assert.deepEqual(rows, [
      { airport: "O'HARE, INTL", damage: 'None', date: '1990-01-08', cost_total: 1200, speed: 300 },
      { airport: "O'HARE, INTL", damage: 'Minor', date: '1991-12-31', cost_total: 1200, speed: null },
    ])
    const [reject] = rejectsIn(folder)
    assert.equal(reject.line, line)
    assert.deepEqual(
      reject.problems.map(({ path }: { path: string[] }) => path),
      [['damage'], ['date'], ['speed']],
    )
  })

const many = [header, ...Array<string>(1200).fill(row())].join('\n')

const refused: [content: string | Buffer, cause: RegExp][] = [
  ['', /no header/],
  [sample.replace('Flight Date', 'Day'), /no column "Flight Date"/],
  [sample.replace(header, `${header},flight date`), /two columns "Flight Date"/],
  [`${many}\n${row('None', '01/02/1990')}`, /line 1202, "01\/02\/1990" may have the day or the month first/],
  [`${many}\n${row('None', undefined, '1.234')}`, /line 1202, "1.234" may hold a decimal mark/],
  [`${many}\n"open`, /Quote Not Closed/],
  [Buffer.from(`${many}\nZürich`, 'latin1'), /not UTF-8/],
  [`${many}\n${row().replace('Gull', 'a\0b')}`, /the database refused the batch from line 1002/],
]

for (const [content, cause] of refused)
  test(`nothing is loaded or written: ${cause.source}`, async () => {
    const { outcome, rows, folder } = await load(content)
    assert.match(R.getErrOrThrow(outcome), cause)
    assert.deepEqual([rows, readdirSync(folder)], [[], ['in.csv']])
  })

test('a row with a cell too many is rejected', async () => {
  const { folder } = await load([header, `${row()},7`].join('\n'))
  assert.equal(rejectsIn(folder)[0].problems[0]._tag, 'TooManyCells')
})

const command = (...args: string[]) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'src/main.ts', '--out', scratch, ...args], {
    encoding: 'utf8',
  })

test("the command imports the FAA's reports", () => {
  const counts = command()
    .stdout.match(/^ +[\d,]+ .*/gm)
    ?.map((line) => line.trim())
  assert.deepEqual(counts, [
    '7,150  loaded',
    '2,835  loaded with a warning: NoSpeed',
    '15  rejected: UnknownWord',
    '10,000  rows read',
  ])
  assert.equal(rejectsIn(scratch).length, 15)
})

test('the command names a missing file in one line', () => {
  const { status, stderr } = command('nowhere.csv')
  assert.deepEqual([status, stderr], [1, 'Nothing was loaded from nowhere.csv: there is no such file.\n'])
})
