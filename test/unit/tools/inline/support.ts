import * as root from 'upshot'
import * as AR from 'upshot/async-result'
import * as E from 'upshot/either'
import { inline } from 'upshot/inline'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { ts } from '../typescript.js'

const modules = {
  upshot: root,
  'upshot/async-result': AR,
  'upshot/either': E,
  'upshot/option': O,
  'upshot/result': R,
  'upshot/these': T,
}

export const imports = `import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
`

let skipped
const plugin = inline.rollup({ report: (place) => skipped.push(place) })

/** What the plugin makes of a file, and the places that it leaves. */
export function compiled(source, file = 'program.ts') {
  skipped = []
  const output = plugin.transform.handler.call({}, source, file)
  return { code: output?.code ?? source, map: output?.map, skipped }
}

function transpiled(source) {
  const compilerOptions = {
    module: 'commonjs',
    target: 'es2022',
    jsx: 'react',
    jsxFactory: 'log',
    esModuleInterop: false,
  }
  const { outputText, diagnostics } = ts.transpileModule(source, {
    compilerOptions,
    fileName: 'program.tsx',
    reportDiagnostics: true,
  })
  if (diagnostics.some(({ code }) => code < 5000)) throw new Error(`This does not parse:\n${source}`)
  return outputText
}

/** Turns a module into a function. The compiler is slow, so plain JavaScript is converted without it. */
function functionOf(source) {
  const script = source
    .replace(/\bimport \* as (\w+) from (['"].+?['"])/g, 'const $1 = require($2);')
    .replace(
      /\bimport (\{.+?\}) from (['"].+?['"])/g,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = require(${from});`,
    )
    .replace(/^export default (?=\()/m, 'exports.default = ')
  try {
    // A type argument can also parse as two comparisons.
    if (!/<\w/.test(source)) return new Function('require', 'exports', `'use strict';${script}`)
  } catch {
    // It has TypeScript or JSX in it, or a syntax error that the compiler will describe.
  }
  return new Function('require', 'exports', transpiled(source))
}

/** Runs a module's default export with `log`, and returns all that it logged and how it ended. */
export async function traceOf(source) {
  const exports = {}
  functionOf(source)((name) => modules[name], exports)
  const trace = []
  // Each object is named when it is first seen, so that the trace shows which are the same.
  const names = new Map()
  const picture = (value) => {
    if (typeof value === 'function') return `function ${value.name}/${value.length}`
    if (typeof value !== 'object' || value === null) return value
    // The engine's own messages quote the code.
    if (value instanceof Error)
      return /^(Expected|Non-Error|boom)/.test(value.message) ? String(value) : value.name
    if (!names.has(value)) names.set(value, names.size)
    return [
      names.get(value),
      value instanceof Promise,
      Object.entries(value).map(([key, field]) => [key, picture(field)]),
    ]
  }
  const log = (...values) => (trace.push(values.map(picture)), values.at(-1))
  try {
    const outcome = exports.default(log)
    log('returned', outcome instanceof Promise)
    log('gave', await outcome)
  } catch (thrown) {
    log('threw', thrown)
  }
  return trace
}
