// Runs one version's `upshot migrate` on a project that has a file for each sample.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../../../entries.mjs'
import { header, samples } from './samples/migrate.mjs'

const compilerOptions = { strict: true, target: 'es2022', lib: ['es2022'], module: 'preserve', types: [] }

function createProject() {
  const project = mkdtempSync(join(tmpdir(), 'upshot-'))
  mkdirSync(join(project, 'node_modules'))
  for (const name of ['neverthrow', 'typescript'])
    symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name), 'junction')
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  for (const [name, code] of Object.entries(samples)) writeFileSync(join(project, name), header + code)
  return project
}

/** The output for a sample is its rewritten code, and the lines of the report that are about it. */
export function migrateSamples({ folder, manifest }) {
  if (!manifest.bin) return {}
  const project = createProject()
  try {
    const command = [join(folder, manifest.bin.upshot), 'migrate', '--force']
    const { status, stdout, stderr } = spawnSync(process.execPath, command, {
      cwd: project,
      encoding: 'utf8',
    })
    const outputOf = (name) => {
      const code = readFileSync(join(project, name), 'utf8')
      const listed = stdout.split('\n').filter((line) => line.startsWith(`  ${name}:`))
      return { text: [code, 'Listed:', ...listed, stderr].join('\n').trim(), failed: status > 1 }
    }
    return Object.fromEntries(Object.keys(samples).map((name) => [name, outputOf(name)]))
  } finally {
    rmSync(project, { recursive: true })
  }
}
