import { closeSync, fstatSync, openSync } from 'node:fs'
import { open } from 'node:fs/promises'
import * as Lazy from 'upshot/lazy'
import { afterEach, expect, test, vi } from 'vitest'
import { never, throwing, thrownBy } from '../../support/cases.js'

afterEach(() => vi.unstubAllGlobals())

const opened = (value, release?) => {
  const lazy = Lazy.closeable(() => value, release)
  Lazy.get(lazy)
  return lazy
}

test('using closes a real file descriptor', () => {
  let descriptor
  {
    using file = Lazy.closeable(() => openSync('package.json', 'r'), closeSync)
    descriptor = Lazy.get(file)
    expect(fstatSync(descriptor).isFile()).toBe(true)
  }
  expect(() => fstatSync(descriptor)).toThrow('EBADF')
})

test('await using waits until a real file handle is closed', async () => {
  let handle
  {
    await using file = Lazy.closeable(() => open('package.json'))
    handle = await Lazy.get(file)
    expect(await handle.readFile('utf8')).toContain('upshot')
  }
  expect(handle.fd).toBe(-1)
})

test('a resource that was never used, or failed to open, has nothing to release', async () => {
  {
    using unused = Lazy.closeable(never, never)
  }
  const missing = Lazy.closeable(() => open('no such file'))
  await expect(Lazy.get(missing)).rejects.toThrow('ENOENT')
  await expect(Lazy.close(missing)).resolves.toBeUndefined()
  expect([Lazy.close(opened(null)), Lazy.close(opened(undefined))]).toEqual([undefined, undefined])
})

test('the value’s own method is called on it: dispose, then asyncDispose, then close', async () => {
  const calls = []
  const resource = (...keys) =>
    Object.fromEntries(
      keys.map((key) => [
        key,
        function () {
          return calls.push(key in this && key)
        },
      ]),
    )
  const { dispose, asyncDispose } = Symbol
  expect(Lazy.close(opened(resource('close', asyncDispose, dispose)))).toBe(1)
  Lazy.close(opened(resource('close', asyncDispose)))
  Lazy.close(opened({ ...resource('close'), [dispose]: true }))
  await opened(resource('close', asyncDispose, dispose))[asyncDispose]()
  await opened(resource('close', dispose))[asyncDispose]()
  expect(calls).toEqual([dispose, asyncDispose, 'close', asyncDispose, dispose])
})

test('a value with no way to release it is a TypeError', () => {
  expect(thrownBy(() => Lazy.close(opened(7)))).toEqual(
    new TypeError('With no release function, the value needs a dispose or close method. Found 7'),
  )
})

test('a release that throws is not tried again', () => {
  const lazy = opened(1, throwing('stuck'))
  expect([thrownBy(() => Lazy.close(lazy)), Lazy.isClosed(lazy), Lazy.close(lazy)]).toEqual([
    'stuck',
    true,
    undefined,
  ])
})

test('a value that is closed while it computes is released', () => {
  const release = vi.fn()
  const lazy = Lazy.closeable(() => (Lazy.close(lazy), 1), release)
  expect(() => Lazy.get(lazy)).toThrow('closed')
  expect(release.mock.calls).toEqual([[1]])
})

test('where the runtime has no Symbol.dispose, it has the one that compilers fall back on', () => {
  vi.stubGlobal('Symbol', { for: Symbol.for, iterator: Symbol.iterator })
  const lazy = Lazy.closeable(never)
  vi.unstubAllGlobals()
  expect(Object.getOwnPropertySymbols(lazy)).toEqual([
    Symbol.for('Symbol.dispose'),
    Symbol.for('Symbol.asyncDispose'),
  ])
})
