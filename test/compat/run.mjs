// Tests upshot with other people's software. `npm run test:compat -- package` runs one suite, and no name runs them all.
import { build, install, installExample, runTasks } from '../support/tasks.mjs'

const installNodes = 'node test/support/nodes/install.mjs'
const nodeTest = (files) => `node --test --test-reporter=spec ${files}`

runTasks({
  compilers: [build, install('test/compat/integrations'), 'tsx test/compat/compilers/check.ts'],
  releases: [build, nodeTest('test/compat/releases/*.test.mjs')],
  examples: [
    build,
    ...['bank', 'import'].flatMap((name) => [
      installExample(name),
      `npm test --prefix docs/examples/${name}`,
    ]),
  ],
  integrations: [
    build,
    install('test/compat/integrations'),
    'vitest run --dir test/compat/integrations --config test/compat/integrations/vitest.config.mjs',
  ],
  package: [installNodes, nodeTest('test/compat/package/package.test.mjs')],
  runtimes: [installNodes, nodeTest('test/compat/runtimes/runtimes.test.mjs')],
})
