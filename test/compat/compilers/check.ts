// Runs the type tests on the oldest and the newest supported TypeScript. `npm test` runs them on the one that builds.
// Those two compilers are installed with the packages of the integration tests.
import { compile, writeVariants } from '../../types/support/compile.js'

writeVariants()
for (const [name, config] of [
  ['typescript-5', 'tsconfig.oldest.json'],
  ['typescript-7', 'tsconfig.json'],
]) {
  const complaints = compile(`test/compat/integrations/node_modules/${name}`, `test/types/${config}`)
  console.log(`${name}: ${complaints || 'the type tests pass'}`)
  if (complaints) process.exitCode = 1
}
