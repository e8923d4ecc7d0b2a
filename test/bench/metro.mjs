// Metro is heavy, and so has its own packages.
import { execFileSync } from 'node:child_process'
import { here } from './shared.mjs'

execFileSync('npm', ['ci', '--prefix', `${here}metro`], { stdio: 'inherit' })
await import('./metro/metro.mjs')
