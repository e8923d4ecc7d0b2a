// The README's table and chart, from what `size`, `application`, `time` and `types` have kept.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { here, inlined, libraries, publish, whole } from './shared.mjs'

const [size, application, time, types] = ['size', 'application', 'time', 'types'].map((name) => {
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
    row('Size of a five-step pipeline, gzipped', (library) => `${whole(size[library].pipeline)} B`),
    row('Time to run that pipeline', (library) => `${whole(time[library].pipeline)} ns`),
    row('Size of an async pipeline, gzipped', (library) => `${whole(size[library].async)} B`),
    row('Time to run the async pipeline', (library) => `${whole(time[library].async)} ns`),
    row(
      'Size of an application with 200 pipes, gzipped',
      (library) => `${whole(application[library][200])} B`,
    ),
    row('Type instantiations for 500 pipelines', (library) => whole(costOf(library).instantiations)),
    row('Time to type-check 500 pipelines', (library) => `${costOf(library).seconds.toFixed(1)} s`),
  ],
)

/** Places a value on a logarithmic axis. */
const axis = (low, high, from, to) => (value) =>
  (from + ((to - from) * Math.log(value / low)) / Math.log(high / low)).toFixed(1)
const y = axis(5, 2000, 310, 50)
const text = (left, top, content, more = '') => `<text x="${left}" y="${top}" ${more}>${content}</text>`

/** One half of the chart, from `left`. Both have the time of one pipeline. */
function panel(left, title, sizeOf, [low, high], ticks) {
  const x = axis(low, high, left, left + 380)
  const marks = libraries.map((library) => {
    const [across, top] = [x(sizeOf(library)), y(time[library].pipeline)]
    const colour = `fill="${library.startsWith('upshot') ? '#0b62c4' : '#555'}"`
    // These lie beside another, so their names go on the other side.
    const side = /^(if|upshot)$/.test(library) ? 'dx="-9" text-anchor="end"' : 'dx="9"'
    return `<circle cx="${across}" cy="${top}" r="5" ${colour}/>${text(across, top, library, `dy="4" ${side} ${colour}`)}`
  })
  return [
    text(left, 36, title, 'fill="#000"'),
    ...ticks.map(
      (bytes) =>
        `<path d="M${x(bytes)} 50V310" stroke="#ddd"/>${text(x(bytes), 328, `${whole(bytes)} B`, 'text-anchor="middle"')}`,
    ),
    ...[10, 100, 1000].map((ns) => `<path d="M${left} ${y(ns)}h380" stroke="#ddd"/>`),
    ...marks,
  ]
}

const chart = [
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 360" font-family="sans-serif" font-size="13" fill="#555">',
  '<rect width="900" height="360" fill="#fff"/>',
  ...[10, 100, 1000].map((ns) => text(66, y(ns), `${whole(ns)} ns`, 'dy="4" text-anchor="end"')),
  ...panel(
    74,
    'One five-step pipeline',
    (library) => size[library].pipeline,
    [100, 10_000],
    [100, 300, 1000, 3000],
  ),
  ...panel(
    494,
    'An application of 200 pipes',
    (library) => application[library][200],
    [3000, 20_000],
    [3000, 5000, 10_000],
  ),
  text(
    474,
    350,
    'Size, minified and gzipped, against the time of one pipeline. Lower and further left is better.',
    'text-anchor="middle"',
  ),
  '</svg>\n',
]
if (process.env.PUBLISH) writeFileSync(`${here}../../docs/size-and-time.svg`, chart.join('\n'))
