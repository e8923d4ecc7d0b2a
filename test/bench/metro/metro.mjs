// What one function adds to an empty program under Metro, as React Native configures it and with a serializer that shakes.
import assert from 'node:assert/strict'
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { root } from '../../../entries.mjs'
import { holdBelow, publish, whole } from '../shared.mjs'

const require = createRequire(import.meta.url)
const { mergeConfig, getDefaultConfig } = require('metro-config')
const { runBuild } = require('metro')
const { esbuildTransformerConfig, MetroSerializer } = require('@rnx-kit/metro-serializer-esbuild')

const here = fileURLToPath(new URL('.', import.meta.url))
// The serializer looks for Metro from the working directory.
process.chdir(here)
for (const name of ['package.json', 'dist/esm', 'dist/cjs'])
  cpSync(root + name, `${here}node_modules/upshot/${name}`, { recursive: true })

const programs = {
  empty: 'globalThis.step = String',
  one: "import { map } from 'upshot/result'\nglobalThis.step = map(String)",
}

async function costOf(name, preset, more) {
  const projectRoot = `${here}.generated/${name}`
  mkdirSync(projectRoot, { recursive: true })
  writeFileSync(
    `${projectRoot}/.babelrc`,
    JSON.stringify({ presets: [['module:@react-native/babel-preset', preset]] }),
  )
  const config = mergeConfig(
    await getDefaultConfig(projectRoot),
    {
      watchFolders: [here],
      cacheStores: [],
      // The transformer remembers its Babel config, so each build needs fresh workers.
      maxWorkers: 2,
      reporter: { update() {} },
      resolver: { useWatchman: false, unstable_conditionNames: ['react-native'] },
      transformer: { babelTransformerPath: require.resolve('@react-native/metro-babel-transformer') },
    },
    more,
  )
  for (const [program, text] of Object.entries(programs)) writeFileSync(`${projectRoot}/${program}.js`, text)
  const bundleOf = async (program) =>
    (
      await runBuild(config, {
        entry: `${projectRoot}/${program}.js`,
        platform: 'ios',
        dev: false,
        minify: true,
      })
    ).code
  const [empty, one] = [await bundleOf('empty'), await bundleOf('one')]
  assert.equal(runInNewContext(`${one}\nstep({ _tag: 'Ok', value: 1 }).value`), '1')
  return gzipSync(one, { level: 9 }).length - gzipSync(empty, { level: 9 }).length
}

const plain = await costOf('plain', {}, {})
const shaken = await costOf(
  'shaken',
  { disableImportExportTransform: true },
  { serializer: { customSerializer: MetroSerializer() }, transformer: esbuildTransformerConfig },
)
publish(
  'metro',
  ['Metro', 'Bytes over an empty program'],
  [
    ['As React Native configures it', whole(plain)],
    ['With `@rnx-kit/metro-serializer-esbuild`', whole(shaken)],
  ],
)
holdBelow(7000, plain, 'The size under Metro')
holdBelow(300, shaken, 'The size under Metro with the serializer')
