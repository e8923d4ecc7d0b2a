import { createRequire } from 'node:module'
import type * as Scope from 'eslint-scope'
import type MagicString from 'magic-string'
import type * as Parser from 'oxc-parser'
import type * as Unplugin from 'unplugin'

/** The packages that the plugin works with. They are optional peers, and so are loaded only when it is used. */
export interface Peers {
  readonly unplugin: typeof Unplugin
  readonly parser: typeof Parser
  readonly scope: typeof Scope
  readonly MagicString: typeof MagicString
}

/** The oldest major version of each, where another package may have brought in an older one. */
const oldest: Readonly<Record<string, number>> = { unplugin: 3, 'eslint-scope': 8 }

export function loadPeers(require: (name: string) => unknown = createRequire(import.meta.url)): Peers {
  const load = (name: string): unknown => {
    try {
      const loaded = require(name) as { readonly version?: string }
      const least = oldest[name]
      if (least && !(parseInt(String(loaded.version)) >= least))
        throw new Error(`${name} is older than ${least}`)
      return loaded
    } catch (cause) {
      throw new Error(
        `upshot/inline cannot use ${name}. It needs Node 20.19 or later, and these packages:\n` +
          '  npm install --save-dev unplugin@latest oxc-parser@latest eslint-scope@latest magic-string@latest',
        { cause },
      )
    }
  }
  return {
    unplugin: load('unplugin') as Peers['unplugin'],
    parser: load('oxc-parser') as Peers['parser'],
    scope: load('eslint-scope') as Peers['scope'],
    MagicString: (load('magic-string') as { readonly default: Peers['MagicString'] }).default,
  }
}
