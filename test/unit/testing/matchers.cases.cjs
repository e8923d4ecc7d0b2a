// One suite for both runners: Vitest runs it on the source, and Jest on the packed package.
module.exports = ({ test, expect }, matchers) => {
  expect.extend(matchers)

  const ok = (value) => ({ _tag: 'Ok', value })
  const both = { _tag: 'Both', left: 'a', right: 1 }
  const cases = [
    ['toBeOk', ok(1), [1]],
    ['toBeErr', { _tag: 'Err', error: 1 }, [1]],
    ['toBeSome', { _tag: 'Some', value: 1 }, [1]],
    ['toBeNone', { _tag: 'None' }, []],
    ['toBeLeft', { _tag: 'Left', left: 'a' }, ['a']],
    ['toBeRight', { _tag: 'Right', right: 1 }, [1]],
    ['toBeBoth', both, ['a', 1]],
  ]

  function failureOf(assertion) {
    try {
      assertion()
    } catch ({ message }) {
      // eslint-disable-next-line no-control-regex -- colours
      return message.replace(/\u001b\[\d+m/g, '')
    }
    return 'it passed'
  }

  test.each(cases)('%s passes for its own case, and for nothing else', (name, value, payloads) => {
    expect(value)[name]()
    expect(value)[name](...payloads)
    expect({ value }).toEqual({ value: expect[name](...payloads) })
    for (const other of [...cases.map(([, each]) => each).filter((each) => each !== value), null, 1, {}]) {
      expect(other).not[name]()
      expect([other]).toEqual([expect.not[name]()])
      expect(failureOf(() => expect(other)[name]())).toMatch(`Expected: ${value._tag}\nReceived: `)
    }
    payloads.forEach((_, wrong) => expect(value).not[name](...payloads.with(wrong, 'other')))
  })

  test('undefined is a payload like any other', () => {
    expect(ok(1)).not.toBeOk(undefined)
    expect(ok(undefined)).toBeOk(undefined)
    expect({ _tag: 'Ok' }).toBeOk(undefined)
    expect(both).toBeBoth('a')
    expect(both).not.toBeBoth('a', undefined)
  })

  test('payloads are compared as toEqual does', () => {
    const loose = Symbol('equal to anything')
    expect.addEqualityTesters([(_actual, expected) => expected === loose || undefined])
    expect(ok(1)).toBeOk(loose)
    expect(ok({ id: 7, note: undefined })).toBeOk({ id: expect.any(Number) })
    expect(ok(ok(1))).toBeOk(expect.toBeOk(1))
    expect(ok(new Set([1]))).toBeOk(new Set([1]))
    expect(ok(new Set([1]))).not.toBeOk(new Set([2]))
    expect(ok(new Error('a'))).not.toBeOk(new Error('b'))
  })

  test('a failure says what was expected and what came', () => {
    expect(failureOf(() => expect({ _tag: 'Err', error: 'gone' }).toBeOk(1))).toMatch(
      /^Expected: .*"Ok",\s+"value": 1,?\s*}\nReceived: .*"Err",\s+"error": "gone"/s,
    )
    expect(failureOf(() => expect(ok(1)).not.toBeOk())).toMatch(/^Expected: not Ok\nReceived: .*"value": 1/s)
    expect(failureOf(() => expect(ok({ id: 7, name: 'Al' })).toBeOk({ id: 8, name: 'Al' }))).toMatch(
      /^This Ok holds something else\n.*\n- +"id": 8,\n\+ +"id": 7,\n +"name": "Al"/s,
    )
  })

  test('an asymmetric matcher passes over a promise, and a plain one fails for it', () => {
    expect([Promise.resolve(ok(1)), ok(1)]).toContainEqual(expect.toBeOk(1))
    expect(failureOf(() => expect(Promise.resolve(ok(1))).toBeOk())).toBe(
      'toBeOk was given a promise: await it, or use .resolves',
    )
  })

  test('a promise needs resolves, and a misuse fails under not too', async () => {
    await expect(Promise.resolve(ok(1))).resolves.toBeOk(1)
    expect(failureOf(() => expect(Promise.resolve(ok(1))).not.toBeErr())).toBe(
      'toBeErr was given a promise: await it, or use .resolves',
    )
    expect(failureOf(() => expect(ok(1)).not.toBeNone(1))).toBe('toBeNone was given too many payloads')
  })
}
