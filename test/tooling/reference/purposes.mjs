// The purposes by which exports are grouped. A source file has one job, so its name tells the purpose.
import { basename } from 'node:path'

const filesOf = {
  Composing: 'pipe flow function',
  Decorating: 'decorators',
  'Reading and writing': 'run',
  Creating: 'core/cases create',
  Querying: 'query',
  Transforming: 'transform factor sides',
  Editing: 'edit',
  Walking: 'tree/traverse draw',
  Recovering: 'recover',
  Extracting: 'extract these/traverse',
  Combining: 'combine',
  Collections: 'collect traverse stream batch divert',
  'Joining collections': 'align',
  'Timeouts and retries': 'timeout retry',
  Generators: 'gen',
  Transactions: 'transact',
  Matching: 'match',
  Errors: 'tagged/error plain show',
  'Rule sets': 'laws/containers laws/align merges relations round-trip',
  Checking: 'laws/check',
  Resources: 'closeable',
  'Our own shapes': 'codec/cases',
  'Other languages': 'foreign untagged optional',
  'Building blocks': 'primitives bigint structures suspend codec/transform error',
}

export const purposes = Object.keys(filesOf)

const named = (name) => purposes.find((purpose) => filesOf[purpose].split(' ').includes(name))

export const purposeOf = (path) =>
  named(/([\w-]+\/[\w-]+)\.ts$/.exec(path)[1]) ?? named(basename(path, '.ts'))
