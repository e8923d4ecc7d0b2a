import { ESLint } from 'eslint'
import { parser } from 'typescript-eslint'
import { plugin } from 'upshot/eslint'
import { beforeAll, expect, test } from 'vitest'
import { sharingHost, ts } from '../typescript.js'

/** Lints one file that has the code of each row on a line of its own. */
export function linting(header, rows, config, { compiles = true } = {}) {
  const filePath = `${process.cwd()}/test/unit/tools/eslint/sample.ts`
  const text = header + rows.map(([code]) => `{ ${code} }\n`).join('')
  const lint = async (parserOptions, ...more) => {
    const overrideConfig = [{ languageOptions: { parser, parserOptions } }, config, ...more]
    const eslint = new ESLint({ overrideConfigFile: true, overrideConfig })
    return (await eslint.lintText(text, { filePath }))[0].messages
  }
  let program, messages

  beforeAll(async () => {
    const options = {
      module: ts.ModuleKind.NodeNext,
      strict: true,
      skipLibCheck: true,
      types: [],
      lib: ['lib.esnext.d.ts'],
    }
    const host = sharingHost(options, true)
    host.readFile = (path) => (path === filePath ? text : ts.sys.readFile(path))
    program = ts.createProgram([filePath], options, host)
    // A config may name the plugin itself, beside one of ours.
    messages = await lint({ programs: [program] }, { plugins: { upshot: plugin } })
  }, 60_000)

  if (compiles)
    test('the sample compiles, so that no row passes for want of a type', () => {
      expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([])
    })

  return {
    lint,
    allMessages: () => messages,
    messagesOf: (code) => messages.filter(({ line }) => text.split('\n')[line - 1] === `{ ${code} }`),
  }
}
