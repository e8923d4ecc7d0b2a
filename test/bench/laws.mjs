// The law checkers need older peers than the other benchmarks, and so have a package of their own.
import { execFileSync } from 'node:child_process'
import { here } from './shared.mjs'

execFileSync('npm', ['ci'], { cwd: `${here}../laws/peers`, stdio: 'ignore' })
await import('../laws/peers/count.mjs')
