// Projects outside the checkout, in which the package is installed as a user would have it.
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { manifest, root } from '../../../entries.mjs'

// A project must not inherit what `npm run` and the test runner say of the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_TEST)/.test(name),
  ),
)

const folders = []
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** An empty project in a temporary folder, which goes when the process ends. */
export function emptyProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'upshot-')))
  folders.push(folder)
  const project = {
    folder,
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true })
        writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
      }
    },
    attempt: (command, args, input) =>
      spawnSync(command, args, {
        cwd: folder,
        input,
        encoding: 'utf8',
        maxBuffer: Infinity,
        env: { ...env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
      }),
    /** What a command prints. If it fails, that is thrown. */
    run(command, ...args) {
      const { status, stdout, stderr, error } = project.attempt(command, args)
      if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`)
      return stdout
    },
  }
  project.write({ 'package.json': { private: true, type: 'module' } })
  return project
}

/** Packs the checkout, and gives the path of the tarball. */
export function pack() {
  const project = emptyProject()
  project.run('npm', 'pack', root)
  return join(project.folder, `${manifest.name}-${manifest.version}.tgz`)
}

/** A project with `source` installed, beside the locked packages of the folder `tools` if one is given. */
export function projectWith(source, tools) {
  const project = emptyProject()
  for (const name of tools ? ['package.json', 'package-lock.json'] : [])
    copyFileSync(join(root, tools, name), join(project.folder, name))
  project.run('npm', 'install', '--no-audit', '--no-fund', source)
  return project
}
