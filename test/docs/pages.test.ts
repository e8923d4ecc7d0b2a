import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as AR from 'upshot/async-result'
import * as Arb from 'upshot/arbitrary'
import * as AT from 'upshot/async-these'
import * as Brand from 'upshot/brand'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as Laws from 'upshot/laws'
import * as Lazy from 'upshot/lazy'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as Tagged from 'upshot/tagged'
import * as T from 'upshot/these'
import * as Tree from 'upshot/tree'
import { expect, test } from 'vitest'
import { tablesIn } from './markdown.js'

const modules = { AR, Arb, AT, Brand, C, E, Laws, Lazy, O, R, S, T, Tagged, Tree }
const pages = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))
const read = (path: string) => readFileSync(path, 'utf8')
const found = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), ([, ...groups]) => groups)

test.each(['README.md', ...pages])('%s names only functions that exist', (page) => {
  const names = found(read(page), /[`(](\w+)\.([a-z]\w*)/g)
  expect(names.filter(([module, name]) => module in modules && !(name in modules[module]))).toEqual([])
})

test.each(['README.md', ...pages])('every link of %s leads somewhere', (page) => {
  const anchors = (path) =>
    found(read(path), /^#+ (.*)/gm).map(([title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = found(read(page), /]\((?!http)([^)#]*)#?([^)]*)\)/g).filter(([file, anchor]) => {
    const path = file ? join(dirname(page), file) : page
    return !existsSync(path) || (anchor && !anchors(path).includes(anchor))
  })
  expect(broken).toEqual([])
})

test('the README lists every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([])
})

test('each codec in the table of other languages reads and writes the JSON beside it', () => {
  // That table is the one whose last column holds codecs. Every row of it is checked.
  const rows = tablesIn(read('docs/json.md'))
    .filter((table) => table.some((row) => /^`C\.\w+\(.*\)`$/.test(row.at(-1))))
    .flat()
  expect(rows).not.toEqual([])
  for (const row of rows) {
    const [samples, [source]] = row.slice(-2).map((cell) => found(cell, /`(.*?)`/g).flat())
    const codec = new Function('C', `return ${source}`)(C)
    expect(samples).not.toEqual([])
    for (const text of samples) expect(R.chain(C.stringify(codec))(C.parse(codec)(text))).toEqual(R.ok(text))
  }
})
