// The checks and generators that need tools of their own. The scripts in package.json choose among them.
import { build, install, installExample, runTasks } from '../support/tasks.mjs'

const tools = install('test/tooling')
const bin = 'test/tooling/node_modules/.bin'

runTasks({
  examples: [build, installExample('bank'), installExample('import'), 'eslint docs/examples'],
  imports: [tools, `${bin}/depcruise --config test/tooling/import-rules.mjs src`],
  api: [tools, build, 'node test/tooling/reference/api.mjs --check'],
  site: [tools, `${bin}/typedoc --options test/tooling/reference/typedoc.config.mjs`],
  generate: [
    'npm run format',
    tools,
    build,
    'node test/tooling/reference/api.mjs',
    'vitest run test/docs/reference --update',
  ],
})
