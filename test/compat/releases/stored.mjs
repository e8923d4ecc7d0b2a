// What each release writes, today's build must read. Codecs of two versions must also work inside each other.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { show } from './observe.mjs'
import { encoded, stringified } from './samples/stored.mjs'
import { libraryOf, released, today } from './versions.mjs'

const now = libraryOf(today)

/** Tests that `open` reads the text that `store` returns, on each release that has the names which it uses. */
function opens(name, store, open, expected) {
  test(name, async () => {
    let stores = 0
    for (const version of released) {
      const missing = []
      const text = await (async () => store(libraryOf(version, missing)))().catch((thrown) => {
        if (missing.length === 0) throw thrown
      })
      if (missing.length > 0) continue
      stores++
      const opened = await show(open(text))
      assert.equal(
        opened,
        await show(now.R.ok(expected)),
        `${version.name} stored ${text}, read as ${opened}`,
      )
    }
    assert(stores > 0, 'No release can store it, so it checks nothing')
  })
}

for (const [name, sample] of Object.entries(encoded)) {
  const [codec, value] = sample(now)
  const write = (library) => {
    const [oldCodec, oldValue] = sample(library)
    return library.R.getOrThrow(library.C.stringify(oldCodec)(oldValue))
  }
  opens(`stored by a codec: ${name}`, write, now.C.parse(codec), value)
}

for (const [name, sample] of Object.entries(stringified)) {
  const [codec, value] = sample(now)
  const write = (library) => JSON.stringify(sample(library)[1])
  opens(`stored by JSON.stringify: ${name}`, write, now.C.parse(codec), value)
}

test('a codec of each release works inside one of today, and the other way round', () => {
  for (const { modules } of released)
    for (const [Outer, Inner] of [
      [now.C, modules.C],
      [modules.C, now.C],
    ]) {
      const codec = Outer.struct({
        reply: Inner.serdeResult(Inner.number, Inner.string),
        note: Inner.optionalField(Inner.string),
      })
      const [value, text] = [
        { reply: { _tag: 'Ok', value: -0 }, note: { _tag: 'None' } },
        '{"reply":{"Ok":-0}}',
      ]
      assert.deepEqual([Outer.stringify(codec)(value).value, Outer.parse(codec)(text).value], [text, value])
      assert.deepEqual(Outer.parse(codec)('{"reply":{"Ok":"1"}}').error.issues[0].path, ['reply', 'Ok'])
    }
})
