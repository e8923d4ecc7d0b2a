// The README's table and chart, from what `size`, `time` and `types` have kept.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { here, inlined, libraries, publish, whole } from './shared.mjs'

const [size, time, types] = ['size', 'time', 'types'].map((name) => {
  const path = `${here}.generated/${name}.json`
  if (!existsSync(path)) throw new Error(`The summary needs \`npm run bench -- ${name}\` to have run.`)
  return JSON.parse(readFileSync(path, 'utf8'))
})
const columns = ['upshot', inlined, 'neverthrow', 'fp-ts', 'effect']
const costOf = (library) => types[library] ?? types.upshot
const row = (title, cell) => [title, ...columns.map(cell)]

publish(
  'summary',
  ['', ...columns],
  [
    row('A five-step pipeline, gzipped', (library) => `${whole(size[library].pipeline)} B`),
    row('Its time', (library) => `${whole(time[library].pipeline)} ns`),
    row('The same with promises, gzipped', (library) => `${whole(size[library].async)} B`),
    row('Its time', (library) => `${whole(time[library].async)} ns`),
    row('Type instantiations for 500 pipelines', (library) => whole(costOf(library).instantiations)),
    row('Their check time', (library) => `${costOf(library).seconds.toFixed(1)} s`),
  ],
)

/** Places a value on a logarithmic axis. */
const axis = (low, high, from, to) => (value) =>
  (from + ((to - from) * Math.log(value / low)) / Math.log(high / low)).toFixed(1)
const [x, y] = [axis(100, 7000, 70, 620), axis(2, 1000, 310, 40)]
const text = (left, top, content, more = '') => `<text x="${left}" y="${top}" ${more}>${content}</text>`

const marks = libraries.map((library) => {
  const [left, top] = [x(size[library].pipeline), y(time[library].pipeline)]
  const colour = `fill="${library.startsWith('upshot') ? '#0b62c4' : '#555'}"`
  // The hand-written program lies under the inlined one, so its name goes on the other side.
  const side = library === 'if' ? 'dx="-9" text-anchor="end"' : 'dx="9"'
  return `<circle cx="${left}" cy="${top}" r="5" ${colour}/>${text(left, top, library, `dy="4" ${side} ${colour}`)}`
})

const chart = [
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 360" font-family="sans-serif" font-size="13" fill="#555">',
  '<rect width="640" height="360" fill="#fff"/>',
  text(70, 22, 'A five-step pipeline. Lower and further left is better.', 'fill="#000"'),
  ...[100, 300, 1000, 3000].map(
    (bytes) =>
      `<path d="M${x(bytes)} 40V310" stroke="#ddd"/>${text(x(bytes), 328, `${whole(bytes)} B`, 'text-anchor="middle"')}`,
  ),
  ...[3, 10, 30, 100, 300, 1000].map(
    (ns) =>
      `<path d="M70 ${y(ns)}H620" stroke="#ddd"/>${text(62, y(ns), `${whole(ns)} ns`, 'dy="4" text-anchor="end"')}`,
  ),
  text(345, 350, 'Size, minified and gzipped', 'text-anchor="middle"'),
  ...marks,
  '</svg>\n',
]
if (process.env.PUBLISH) writeFileSync(`${here}../../docs/size-and-time.svg`, chart.join('\n'))
