import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { checkRows } from '../../support/cases.js'
import { tablesIn } from '../markdown.js'

/** The upshot functions that a cell recommends: `map` for `R.map`. Later sentences are remarks. */
const functionsIn = (cell: string) =>
  cell.split('. ')[0].match(/(?<=\b(?:[A-Z]{1,2}|Lazy|Tree|Brand)\.)\w+/g) ?? []

/** The words of a title that can only be another library's names, such as `flatMap` or `map_left`. */
const identifiersIn = (title: string) => title.match(/\b[a-z]+[A-Z_]\w*/g) ?? []

/**
 * Runs the tests for one table of docs/coming-from.md, and checks that the table and the tests cover each
 * other. The table is the one after the comment `<!-- tested as NAME -->`. Rows are matched with tests by the
 * functions that they name, so you can reword, split or reorder them.
 */
export function checkSection(name: string, tests: Record<string, () => unknown[][] | Promise<unknown[][]>>) {
  const [, afterMark] = readFileSync('docs/coming-from.md', 'utf8').split(`<!-- tested as ${name} -->`)
  const [rows] = tablesIn(afterMark)

  // This reads the source of the tests, and the bundler plugin compiles some of the names away.
  test.skipIf(process.env.INLINED)(
    'for each row of the table, one test uses all the upshot functions that the row recommends',
    () => {
      const sources = Object.values(tests).map(String)
      const isTested = (functions: string[]) =>
        sources.some((source) => functions.every((each) => new RegExp(`\\b${each}\\b`).test(source)))
      expect(rows.filter(([, ours]) => !isTested(functionsIn(ours)))).toEqual([])
    },
  )

  test("the table has the other libraries' names that the tests mention", () => {
    const listed = rows.flatMap(([theirs]) => identifiersIn(theirs))
    const mentioned = Object.keys(tests).flatMap(identifiersIn)
    expect(mentioned.filter((identifier) => !listed.includes(identifier))).toEqual([])
  })

  test.each(Object.entries(tests))('%s', async (_title, run) => checkRows(await run()))
}
