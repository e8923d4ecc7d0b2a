// Runs one program on the packed package in every runtime. Run it with `npm run test:compat -- runtimes`.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { entries } from '../../../entries.mjs'
import { pack, projectWith } from '../package/project.mjs'
import { checkToolchains } from './toolchains.mjs'

const smoke = readFileSync(new URL('smoke.mjs', import.meta.url), 'utf8')
const project = projectWith(pack(), 'test/compat/runtimes')
project.write({ 'smoke.mjs': smoke })

const importsOf = (code) => Array.from(code.matchAll(/ from ['"]([^.'"][^'"]*)['"]/g), ([, name]) => name)

test('the program imports every entry but the bundler plugin', () => {
  assert.deepEqual(
    entries.filter((entry) => !importsOf(smoke).includes(entry)),
    ['upshot/inline'],
  )
})

for (const [name, ...command] of [
  ['Node', 'node'],
  ['Bun', 'node_modules/.bin/bun', '--no-install'],
  ['Deno', 'node_modules/.bin/deno', 'run', '--no-lock'],
])
  test(name, () => assert.equal(project.run(...command, 'smoke.mjs'), 'ok\n'))

/** Where the browser finds each package, so that it runs the published files with no bundler. */
function importMap() {
  const resolve = (names) => {
    const code = `console.log(JSON.stringify(${JSON.stringify(names)}.map((name) => import.meta.resolve(name))))`
    return JSON.parse(project.run('node', '--input-type=module', '--eval', code)).map((url) =>
      fileURLToPath(url),
    )
  }
  const names = [...importsOf(smoke), ...importsOf(readFileSync(resolve(['fast-check'])[0], 'utf8'))]
  const paths = resolve(names).map((path) => path.slice(project.folder.length))
  return { imports: Object.fromEntries(names.map((name, index) => [name, paths[index]])) }
}

test('Chromium', async (context) => {
  const executablePath = project.attempt('which', ['chromium']).stdout.trim()
  assert.ok(executablePath, 'Install Chromium, so that `chromium` is on the PATH')
  project.write({ 'index.html': `<script type="importmap">${JSON.stringify(importMap())}</script>` })
  const { chromium } = createRequire(join(project.folder, 'package.json'))('playwright-core')
  // The page is served from disk, and the browser can resolve no name.
  const args = ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND']
  const browser = await chromium.launch({ executablePath, args })
  context.after(() => browser.close())
  const page = await browser.newPage()
  await page.route('**', (route) =>
    route.fulfill({ path: project.folder + new URL(route.request().url()).pathname }),
  )
  await page.goto('http://localhost/index.html')
  const printed = page.waitForEvent('console')
  await page.evaluate(`import('/smoke.mjs').then(() => undefined)`)
  assert.equal((await printed).text(), 'ok')
})

checkToolchains(project)
