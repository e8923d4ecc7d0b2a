const cellsOf = (line: string) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim())

/** Each table of a page as a list of rows, without its header. A row is a list of cells. */
export const tablesIn = (page: string): string[][][] =>
  Array.from(page.matchAll(/^\|[-:| ]+\|\n((?:\|.*\n)+)/gm), ([, body]) =>
    body.trimEnd().split('\n').map(cellsOf),
  )
