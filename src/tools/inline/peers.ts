import { createRequire } from 'node:module'
import type * as Scope from 'eslint-scope'
import type MagicString from 'magic-string'
import type * as Parser from 'oxc-parser'
import type * as Unplugin from 'unplugin'

/**
 * The packages that the plugin needs. They are optional peer dependencies, so they are loaded only when the
 * plugin is created.
 */
export interface Peers {
  readonly unplugin: typeof Unplugin
  readonly parser: typeof Parser
  readonly scope: typeof Scope
  readonly MagicString: typeof MagicString
}

/** Checks that a peer is recent enough, because another package may have installed an older version. */
const isRecent: Readonly<Record<string, (loaded: { version?: string; visitorKeys?: object }) => boolean>> = {
  unplugin: ({ version }) => parseInt(String(version)) >= 3,
  'eslint-scope': ({ version }) => parseInt(String(version)) >= 8,
  'oxc-parser': ({ visitorKeys }) => visitorKeys !== undefined,
}

function adviceFor({ code, message }: NodeJS.ErrnoException): string {
  if (process.versions['pnp'] && code?.startsWith('ERR_'))
    return "Under Yarn Plug'n'Play, this Node cannot require an ES module. Use Node 24, or nodeLinker: node-modules."
  return (
    `${message.split('\n', 1).join()}. It needs Node 20.19 or later, and these packages:\n` +
    '  npm install --save-dev unplugin@latest oxc-parser@latest eslint-scope@latest magic-string@latest'
  )
}

export function loadPeers(require: (name: string) => unknown = createRequire(import.meta.url)): Peers {
  const load = (name: string): unknown => {
    try {
      const loaded = require(name) as object
      if (isRecent[name]?.(loaded) === false) throw new Error('The installed version is too old')
      return loaded
    } catch (cause) {
      throw new Error(`upshot/inline cannot use ${name}. ${adviceFor(cause as Error)}`, { cause })
    }
  }
  return {
    unplugin: load('unplugin') as Peers['unplugin'],
    scope: load('eslint-scope') as Peers['scope'],
    parser: load('oxc-parser') as Peers['parser'],
    MagicString: (load('magic-string') as { readonly default: Peers['MagicString'] }).default,
  }
}
