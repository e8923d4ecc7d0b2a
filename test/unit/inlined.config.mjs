// The runtime tests once more, compiled by the plugin. Run them with `npm run test:slow`.
import { inline } from 'upshot/inline'
import base from '../../vitest.config.mjs'

const plugin = inline.vite({ always: true })
const { handler } = plugin.transform
const calls = { before: 0, after: 0 }
const callsIn = (code) => code.match(/\bpipe\(|\b(A?R|O|E)\.(ok|err|some|left|right|step)\(/g)?.length ?? 0

plugin.transform.handler = function (source, id) {
  const output = handler.call(this, source, id)
  calls.before += callsIn(source)
  calls.after += callsIn(output?.code ?? source)
  return output
}

const rewritten = {
  onTestRunEnd() {
    console.log(`The plugin rewrote ${calls.before - calls.after} of ${calls.before} calls.`)
    if (calls.before < 500 || calls.after > calls.before / 10) throw new Error('Too little was rewritten')
  },
}

export default {
  ...base,
  plugins: [plugin],
  test: {
    ...base.test,
    exclude: [
      '**/node_modules/**',
      'test/compat/**',
      'test/types/**',
      'test/unit/tools/**',
      'test/laws/*.slow.test.ts',
      '**/hostile*.test.ts',
    ],
    env: { INLINED: '1' },
    reporters: ['dot', rewritten],
  },
}
