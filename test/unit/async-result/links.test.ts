// The link from a caller's signal to that of a task which has returned.
import { setTimeout as pause } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { afterEach, expect, test, vi } from 'vitest'
import { listenersOf, stuck } from '../../support/async.js'

setFlagsFromString('--expose-gc')
const gc = runInNewContext('gc')

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

const once = AR.retry({ attempts: 1 })
const keeping = once(async (signal) => R.ok(signal))
const forgetting = once(async () => R.ok())

test.each([
  ['Node 20', { navigator: undefined }, 1],
  ['a later Node', { navigator: { userAgent: 'Node.js/24' } }, 1],
  ['Bun', { navigator: { userAgent: 'Bun/1.3' } }, 2],
  ['an engine with no name', { navigator: undefined, process: undefined }, 2],
])('on %s, AbortSignal.any joins only what it can let go', async (_name, globals, joined) => {
  const any = vi.spyOn(AbortSignal, 'any')
  const caller = new AbortController()
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
  const pending = keeping(caller.signal)
  vi.unstubAllGlobals()
  const signal = await AR.getOrThrow(pending)
  caller.abort('reason')
  expect([any.mock.calls.map(([signals]) => signals.length), signal.reason]).toEqual([[joined], 'reason'])
})

test('a task whose signal is collected leaves no listener', async () => {
  const any = vi.spyOn(AbortSignal, 'any')
  const caller = new AbortController()
  await forgetting(caller.signal)
  const relay = any.mock.results[0].value
  expect(listenersOf(relay)).toBe(1)
  await vi.waitFor(() => (gc(), expect(listenersOf(relay)).toBe(0)), { timeout: 4000 })
})

test('a signal that is held still aborts after a collection, through two tasks', async () => {
  const caller = new AbortController()
  await forgetting(caller.signal)
  const signal = await AR.getOrThrow(once(keeping)(caller.signal))
  await pause(0)
  gc()
  caller.abort('reason')
  expect(signal.reason).toBe('reason')
})

test('a task that has been aborted is not linked', async () => {
  const any = vi.spyOn(AbortSignal, 'any')
  await AR.timeout(0, () => 'slow')(stuck)(new AbortController().signal)
  expect(any).not.toHaveBeenCalled()
})
