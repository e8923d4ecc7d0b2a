import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

test('the client reports each user in order, and retries only what is worth it', async () => {
  const args = ['--import', 'tsx', 'docs/examples/fetch-users.ts']
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args)
  expect(stderr).toBe('')
  expect(stdout.split('\n')).toEqual([
    'user 1 is Ada',
    'user 2 is Brian',
    'user 3 is Carol',
    'user 4 does not exist',
    expect.stringMatching(/^user 5: bad body \(.*expected string/),
    'user 6: status 503',
    'user 7: no answer in time',
    'user 8: the connection failed',
    'user 9 is Ida',
    'requests for each user: 1 2 2 1 1 3 3 3 1',
    '',
  ])
})
