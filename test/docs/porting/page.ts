import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { checkRows } from '../../support/cases.js'

/** Tests each row of a table in the manual's "Coming from" page. A row is named by its first cell. */
export function checkSection(title: string, rows: Record<string, () => unknown[][] | Promise<unknown[][]>>) {
  test('every row of the page has a test', () => {
    const section = readFileSync('docs/coming-from.md', 'utf8')
      .split(/^## /m)
      .find((text) => text.startsWith(`${title}\n`))
    const cells = Array.from(section.matchAll(/^\| (.*?) +\|/gm), ([, cell]) => cell)
    expect(cells.slice(1)).toEqual(Object.keys(rows))
  })

  test.each(Object.entries(rows))('%s', async (_name, run) => checkRows(await run()))
}
