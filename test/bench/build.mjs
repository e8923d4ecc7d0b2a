// What the plugin adds to a Vite build of 500 files that all use upshot. Each build is a whole `vite build` process.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { here, publish, whole } from './shared.mjs'

const folder = `${here}.generated/app`
const numbers = Array.from({ length: 500 }, (_, index) => index)

const module = (n) => `import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'

interface Order { readonly id: number; readonly items: readonly string[] }

const parse = (id: number) => (id % ${n + 2} === 0 ? R.err({ _tag: 'Invalid${n}', id }) : R.ok(id))

const total = R.fn(function* (order: Order) {
  const id = yield* R.step(parse(order.id))
  return order.items.length > 0 ? R.ok(id + ${n}) : R.err({ _tag: 'Empty${n}' })
})

export const load${n} = (order: Order) =>
  pipe(
    AR.tryCatch(() => fetch('/orders/${n}')),
    AR.chain(() => pipe(total(order), R.map((sum) => sum * 2))),
    AR.match({ Ok: (sum) => \`\${sum} euros\`, Err: (error) => String(error) }),
  )
`

mkdirSync(folder, { recursive: true })
for (const n of numbers) writeFileSync(`${folder}/m${n}.ts`, module(n))
writeFileSync(
  `${folder}/main.ts`,
  `${numbers.map((n) => `import { load${n} } from './m${n}'\n`).join('')}console.log(${numbers.map((n) => `load${n}`)})`,
)
writeFileSync(`${folder}/index.html`, '<script type="module" src="./main.ts"></script>')
writeFileSync(
  `${folder}/vite.config.mjs`,
  `export default { plugins: process.env.INLINE ? [(await import('upshot/inline')).inline.vite()] : [], build: { rolldownOptions: { output: { entryFileNames: 'app.js' } } } }`,
)

function build(isInlined) {
  const start = performance.now()
  execFileSync(process.execPath, [`${here}node_modules/vite/bin/vite.js`, 'build', '--configLoader=native'], {
    cwd: folder,
    env: { ...process.env, INLINE: isInlined ? '1' : '' },
    stdio: 'pipe',
  })
  const time = performance.now() - start
  assert.equal(readFileSync(`${folder}/dist/app.js`, 'utf8').includes('function*'), !isInlined)
  return time
}

const rounds = Array.from({ length: 7 }, () => [build(false), build(true)])
const [plain, inlined] = [0, 1].map((index) => Math.min(...rounds.map((round) => round[index])))
publish(
  'build',
  ['Vite build', 'Milliseconds'],
  [
    ['Without the plugin', whole(plain)],
    ['With it', whole(inlined)],
    ['With it, over without', (inlined / plain).toFixed(2)],
  ],
)
