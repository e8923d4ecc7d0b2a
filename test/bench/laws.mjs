// The law checkers need older peers than the other benchmarks, and so have a package of their own.
import { execFileSync } from 'node:child_process'
import { here } from './shared.mjs'

execFileSync('npm', ['ci'], { cwd: `${here}law-peers`, stdio: 'ignore' })
await import('./law-peers/count.mjs')
