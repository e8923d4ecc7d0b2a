// Lists the public API of each entry in `api/`, so that a breaking change shows in a diff.
// With --check it changes nothing, and fails if the listing is out of date.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { declarationsOf, entries, root } from '../../../entries.mjs'

const isCheck = process.argv.includes('--check')
const listing = join(root, 'test/tooling/reference/api')
const scratch = join(root, 'test/tooling/reference/.generated')
const silent = { default: { logLevel: 'none' } }
for (const folder of [scratch, listing]) mkdirSync(folder, { recursive: true })

for (const entry of entries) {
  const declarations = declarationsOf(entry)
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', strict: true, skipLibCheck: true, types: [] },
          files: [declarations],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry.replace('upshot/', ''),
        reportFolder: listing,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      // TypeDoc judges the doc comments.
      messages: {
        // A user's declarations can name only the types that the entry exports.
        extractorMessageReporting: {
          ...silent,
          'ae-forgotten-export': { logLevel: 'error', addToApiReportFile: false },
        },
        tsdocMessageReporting: silent,
      },
    },
  })
  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: !isCheck,
    printApiReportDiff: isCheck,
    messageCallback(message) {
      message.handled = message.logLevel !== 'error' && (!isCheck || message.logLevel === 'info')
    },
  })
  console.log(`${entry}: ${apiReportChanged ? 'changed' : 'unchanged'}`)
  if (!succeeded) process.exitCode = 1
}
if (isCheck && process.exitCode)
  console.error('The API listing is out of date. If the change is meant, run `npm run generate`.')
