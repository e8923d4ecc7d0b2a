/**
 * ESLint rules that report code which compiles but loses a failure, such as a Result that nobody checks.
 *
 * The rules use type information. To use them, also install `eslint` and `typescript-eslint`.
 *
 * @module upshot/eslint
 */
import { mustUse } from './must-use.js'
import { noCommittedFailure } from './no-committed-failure.js'
import { noNestedResult } from './no-nested-result.js'
import { noPromiseInSync } from './no-promise-in-sync.js'

/**
 * The type of upshot's ESLint plugin, with its rules and its configs.
 *
 * It does not refer to ESLint's own types, so it works with any version of them.
 */
export interface Plugin {
  readonly meta: { readonly name: string; readonly namespace: string }
  readonly rules: Readonly<
    Record<
      'must-use' | 'no-nested-result' | 'no-promise-in-sync' | 'no-committed-failure',
      { create(context: unknown): Record<string, never> }
    >
  >
  readonly configs: {
    readonly recommended: Config<'must-use'>
    readonly strict: Config<'must-use' | 'no-nested-result' | 'no-promise-in-sync'>
    readonly all: Config<keyof Plugin['rules']>
  }
}

/** An ESLint flat config that turns on the rules `Names` for TypeScript files. */
export interface Config<Names extends string> {
  readonly name: string
  readonly files: string[]
  readonly plugins: { readonly upshot: Omit<Plugin, 'configs'> }
  readonly rules: { readonly [Name in Names as `upshot/${Name}`]: 'error' }
}

function config<Names extends string>(name: string, rules: Config<Names>['rules']): Config<Names> {
  return {
    name,
    files: ['**/*.{ts,tsx,mts,cts}'],
    plugins: {
      // ESLint rejects two different plugin objects with the same name, so this must be the plugin itself.
      get upshot(): Plugin {
        return plugin
      },
    },
    rules,
  }
}

/**
 * The ESLint plugin with upshot's rules, and three ready-made flat configs that turn them on.
 *
 * `configs.all` turns on every rule, and a later release may add rules to it. The other two never gain a
 * rule: `configs.recommended` has only `must-use`, and `configs.strict` has `must-use`, `no-nested-result`
 * and `no-promise-in-sync`.
 *
 * @example
 * plugin.configs.recommended.rules // => { 'upshot/must-use': 'error' }
 */
export const plugin: Plugin = {
  meta: { name: 'upshot', namespace: 'upshot' },
  rules: {
    'must-use': mustUse,
    'no-nested-result': noNestedResult,
    'no-promise-in-sync': noPromiseInSync,
    'no-committed-failure': noCommittedFailure,
  } as Plugin['rules'],
  configs: {
    recommended: /* @__PURE__ */ config<'must-use'>('upshot/recommended', { 'upshot/must-use': 'error' }),
    strict: /* @__PURE__ */ config<'must-use' | 'no-nested-result' | 'no-promise-in-sync'>('upshot/strict', {
      'upshot/must-use': 'error',
      'upshot/no-nested-result': 'error',
      'upshot/no-promise-in-sync': 'error',
    }),
    all: /* @__PURE__ */ config<keyof Plugin['rules']>('upshot/all', {
      'upshot/must-use': 'error',
      'upshot/no-nested-result': 'error',
      'upshot/no-promise-in-sync': 'error',
      'upshot/no-committed-failure': 'error',
    }),
  },
}
