import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, test } from 'node:test'
import { PGlite } from '@electric-sql/pglite'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { createTable } from '../src/database.js'
import { importFile } from '../src/import.js'
import { columns, readReport, type Format } from '../src/report.js'

const scratch = mkdtempSync(join(tmpdir(), 'import-'))
const db = new PGlite()
await createTable(db)
after(() => db.close().then(() => rmSync(scratch, { recursive: true })))

const header = Object.values(columns).join()
const row = (damage = 'None', date = '1990-01-08', speed = '300') =>
  `"O'HARE, INTL",B-52,${damage},${date},MILITARY,Ohio,Climb,Large,Gull,Day,0,1200,1200,${speed}`
const sample = [header, row(), row('C', '1990-02-30', ''), row('Minor', '1991-12-31', ''), ''].join('\n')

async function load(content: string | Buffer, format?: Format) {
  const folder = mkdtempSync(join(scratch, 'run-'))
  writeFileSync(join(folder, 'in.csv'), content)
  await db.exec('delete from strikes')
  const run = await AR.tryCatch(() => importFile(join(folder, 'in.csv'), db, folder, () => {}, format))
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
  'with names of months and thousands separators': [
    sample.replaceAll('1200', '"1,200"').replace('1990-01-08', '8 Jan 1990'),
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
  [`${many}\n${row('None', '01/02/1990')}`, /line 1202, "01\/02\/1990" .*--date-order/],
  [`${many}\n${row('None', undefined, '1.234')}`, /line 1202, "1.234" .*--decimal-mark/],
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

/** Returns the value that one cell is read as, or the tag of its problem. */
function readCell(key: 'date' | 'total' | 'speed', text: string, format: Format) {
  const texts = ['a', 'b', 'None', '1990-01-08', 'c', 'd', 'e', 'Small', 'f', 'Day', '0', '0', '0', '0']
  const valid = Object.fromEntries(Object.keys(columns).map((name, index) => [name, texts[index]]))
  const cells = { ...valid, [key]: text } as typeof columns
  const report = readReport({ line: 2, cells, surplus: [] }, format)
  if (T.hasLeft(report)) return report.left.problems[0]?._tag
  return key === 'total' ? report.right.cost.total : report.right[key]
}

const spellings: [key: 'date' | 'total' | 'speed', Format, expected: string | number, texts: string[]][] = [
  ['date', {}, '1990-01-08', ['8 Jan 1990', '08-JAN-1990', '8-Jan-90', '8th January 1990', '1990 Jan 8']],
  ['date', {}, '1990-01-08', ['Jan. 8, 1990', 'Monday, January 8, 1990', '19900108', '1990-01-08T00:00:00Z']],
  ['date', {}, '1990-09-23', ['23/09/1990', '9/23/1990 12:00:00 AM', '23.9.90', '23 Sept 1990']],
  ['date', {}, '1990-02-02', ['02/02/1990']],
  ['date', {}, 'Ambiguous', ['01/02/1990', '1.2.90', '01-02-1990 0:00', '13/02/01', '08-Jan-02']],
  [
    'date',
    {},
    'NotADate',
    ['', '30 Feb 1990', '8 Ju 1990', '8 Janx 1990', 'Jan 1990', '1990-13-01', '32881'],
  ],
  ['date', {}, 'NotADate', ['1990-01-08T23:00:00-05:00', '8 Jan 199', '1990-01-08-09']],
  ['date', { dateOrder: 'dmy' }, '1990-02-01', ['01/02/1990', '1.2.90', '1990-02-01', 'Feb 1, 1990']],
  ['date', { dateOrder: 'mdy' }, '1990-01-02', ['01/02/1990', '1-2-90', '1990-01-02', '2 Jan 1990']],
  ['date', { dateOrder: 'ymd' }, '2001-02-03', ['01/02/03', '01-Feb-03']],
  ['date', { dateOrder: 'mdy' }, 'NotADate', ['23/09/1990']],
  ['total', {}, 4175, ['4,175', '$4,175', '$ 4,175.00', '4.175,00 $', '4\u202f175', "4'175", '4175.000']],
  ['total', {}, 1234567, ['1,234,567', '1.234.567', '12,34,567', '1 234 567,0']],
  ['total', {}, 'Ambiguous', ['4.175', '300.000']],
  [
    'total',
    {},
    'NotACount',
    ['', '4,17', '0.125', '0,125', '1,234.567', '12345.678', '41,75,0', '1,234 567'],
  ],
  ['total', {}, 'NotACount', ['-4,175', '(4,175)', '€4,175', '4.18E+03', '3,000,000,000']],
  ['total', { decimalMark: 'comma' }, 4175, ['4.175', '4175,00']],
  ['total', { decimalMark: 'comma' }, 'NotACount', ['4,175', '4,175.00']],
  ['total', { decimalMark: 'point' }, 300, ['300.000']],
  ['speed', {}, 'Ambiguous', ['1,234', '1.234']],
  ['speed', { decimalMark: 'point' }, 1234, ['1,234']],
]

for (const [key, format, expected, texts] of spellings)
  test(`${key} with ${JSON.stringify(format)}: ${texts.join(' | ')} is ${expected}`, () => {
    for (const text of texts) assert.equal(readCell(key, text, format), expected, text)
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

function saved(...rows: string[]) {
  const file = join(mkdtempSync(join(scratch, 'run-')), 'in.csv')
  writeFileSync(file, [header, ...rows].join('\n'))
  return file
}

test('the command passes its options on', () => {
  const file = saved(row('None', '01/02/1990', '1.234'), row('None', '23/09/1990'))
  assert.equal(command(file, '--date-order', 'mdy', '--decimal-mark', 'comma').status, 0)
  assert.deepEqual(
    rejectsIn(scratch).map(({ line }) => line),
    [3],
  )
})

test('the command refuses an unknown order', () => {
  const { status, stderr } = command('--date-order', 'us')
  assert.equal(status, 2)
  assert.match(stderr, /dmy or mdy or ymd. Found "us"/)
})

test('the command fails if every row is rejected, and keeps the rejects', () => {
  const { status, stderr } = command(saved(row('C'), row('None', 'soon')))
  assert.equal(status, 1)
  assert.match(stderr, /every row was rejected/)
  assert.equal(rejectsIn(scratch).length, 2)
})

test('the command names a missing file in one line', () => {
  const { status, stderr } = command('nowhere.csv')
  assert.deepEqual([status, stderr], [1, 'Nothing was loaded from nowhere.csv: there is no such file.\n'])
})
