// Runs named lists of shell commands, for the npm scripts that have several steps.
import { spawnSync } from 'node:child_process'
import { root } from '../../entries.mjs'

/** Installs a package that has a package.json of its own. */
export const install = (folder) => `npm ci --no-audit --no-fund --prefix ${folder}`

/** An example depends on the checkout, which npm would build again if it ran the install scripts. */
export const installExample = (name) => `${install(`docs/examples/${name}`)} --ignore-scripts`

export const build = 'npm run build'

/** Runs the tasks that the command line names, or all of them. A command that several tasks need runs only once. */
export function runTasks(tasks) {
  const names = Object.keys(tasks)
  const asked = process.argv.length > 2 ? process.argv.slice(2) : names
  const unknown = asked.find((name) => !names.includes(name))
  if (unknown) {
    console.error(`There is no task "${unknown}". The tasks are: ${names.join(', ')}.`)
    process.exit(2)
  }
  for (const command of new Set(asked.flatMap((name) => tasks[name]))) {
    console.log(`\n$ ${command}`)
    const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' })
    if (status !== 0) process.exit(status ?? 1)
  }
}
