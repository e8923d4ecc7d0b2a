// Draws programs that use what the plugin rewrites, and log every evaluation. Each is one chain of work, so that the
// number of microtask turns cannot show in its trace.
import { imports } from './support.js'

const families = {
  R: {
    pass: 'R.ok',
    fail: (value) => `R.err(${value})`,
    cases: ['Ok', 'Err'],
    failing: ['mapErr', 'tapErr', 'recover'],
  },
  O: { pass: 'O.some', fail: () => 'O.none', cases: ['Some', 'None'], failing: ['tapNone'] },
  E: {
    pass: 'E.right',
    fail: (value) => `E.left(${value})`,
    cases: ['Right', 'Left'],
    failing: ['mapLeft', 'tapLeft'],
  },
}
families.AR = families.R

/** `nat(limit)` is the source of chance. */
export function drawProgram(nat) {
  let count = 0
  const id = () => ++count
  const one = (...choices) => choices[nat(choices.length)]
  const draw = (...makers) => one(...makers)()
  const some = (most, make) => Array.from({ length: nat(most + 1) }, make)
  const deeper = (scope) => ({ ...scope, depth: scope.depth - 1 })

  function value(scope) {
    const simple = [
      () => String(nat(3)),
      () => one(...scope.names),
      () => `log(${id()}, ${one(...scope.names)})`,
      () => 'count++',
      () => 'count',
    ]
    if (scope.depth <= 0) return nat(60) ? draw(...simple) : 'boom()'
    const inner = () => value(deeper(scope))
    const step = () => {
      const module = scope.steps === 'AR' ? 'R' : scope.steps
      const given =
        scope.steps === 'AR' && nat(2)
          ? `await ${piped(deeper(scope), 'AR', false)}`
          : outcome(deeper(scope), module)
      return `(yield* ${module}.step(${given}))`
    }
    return draw(
      ...simple,
      () => piped(deeper(scope), one('R', 'O', 'E'), true),
      () => `(${inner()} ${one('+', '&&', '||', '??', '===', ',')} ${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () =>
        one(
          `[${inner()}, ${inner()}]`,
          `({ a: ${inner()}, b: ${inner()} })`,
          `\`\${${inner()}}-\${${inner()}}\``,
        ),
      () =>
        one(
          `log(${inner()}, ${inner()})`,
          `(count ${one('=', '+=')} ${inner()})`,
          `[${inner()}][${inner()}]`,
          `!${inner()}`,
          `tool.note(${inner()})`,
        ),
      ...(scope.steps ? [step, step, step, step, step] : []),
    )
  }

  function outcome(scope, module) {
    const { pass, fail } = families[module]
    const passing = () => `${pass}(${value(scope)})`
    if (nat(80) === 0) return one('7', 'null', 'T.both(1, 2)')
    return draw(
      passing,
      passing,
      () => `log(${id()}, ${passing()})`,
      () => `log(${id()}, ${fail(value(scope))})`,
      () => `(${value(scope)} ? ${passing()} : ${fail(value(scope))})`,
      () => `${nat(40) ? module.at(-1) : one('R', 'O', 'E')}check(${value(scope)})`,
      ...(scope.depth > 0 && module !== 'AR'
        ? [() => piped(deeper(scope), module, false), () => generator(deeper(scope), module)]
        : []),
    )
  }

  /** A function whose body `make` writes, in one of the ways in which an argument can come. */
  function callback(scope, isAsync, make, mustBeArrow) {
    const name = `x${id()}`
    const body = make({ ...deeper(scope), steps: undefined, names: [...scope.names, name] })
    const prefix = isAsync && nat(2) ? 'async ' : ''
    const arrow = `${prefix}(${name}) => (log(${id()}, ${name}), ${body})`
    if (mustBeArrow) return one(arrow, `${prefix}() => (log(${id()}), 1)`)
    return one(
      arrow,
      arrow,
      `(log(${id()}), ${arrow})`,
      `${prefix}function (${name}) { log(this, arguments.length); return ${body} }`,
    )
  }

  function piped(scope, module, ends) {
    const { cases, failing } = families[module]
    const isAsync = module === 'AR'
    const plain = () =>
      nat(5) ? callback(scope, isAsync, value) : one('stable', 'swapped', 'tool.note', 'swap')
    const next = () => callback(scope, isAsync, (inner) => outcome(inner, module))
    const steps = some(4, () =>
      draw(
        () => `${module}.${one('map', 'map', 'tap', ...failing)}(${plain()})`,
        () => `${module}.${one('chain', 'chain', 'chainFirst', 'orElse')}(${next()})`,
        () => (module === 'O' ? `O.filter(${plain()})` : `${module}.filterOrElse(${plain()}, ${plain()})`),
        () =>
          one(
            `${module}.map(${plain()})`,
            isAsync ? 'AR.ensuring(stable)' : `(whole) => log(${id()}, whole)`,
          ),
      ),
    )
    const handlers = () =>
      cases.map((tag) => `${tag}: ${nat(6) ? callback(scope, isAsync, value, true) : plain()}`)
    if (ends)
      steps.push(
        draw(
          () => `${module}.getOrElse(${nat(2) ? plain() : '() => -1'})`,
          () => `${module}.match({ ${nat(2) ? handlers() : handlers().reverse()} })`,
          () => `${module}.${one('getOrNull', 'getOrUndefined', module === 'O' ? 'toArray' : 'merge')}`,
        ),
      )
    const thunk = () =>
      callback({ ...scope, depth: 1 }, true, (inner) =>
        nat(3) ? value(inner) : one('boom()', 'Promise.reject(7)'),
      )
    const first = isAsync
      ? draw(
          () => outcome(scope, 'R'),
          () => `AR.${one('ok', 'err')}(${value(scope)})`,
          () => `AR.tryCatch(${[thunk(), ...some(1, plain)]})`,
          () => generator(scope, 'AR'),
        )
      : outcome(scope, module)
    return steps.length === 1 && nat(2) && steps[0].includes('.map(')
      ? `${steps[0]}(${first})`
      : `pipe(${[first, ...steps]})`
  }

  function statements(scope, exit) {
    const lines = []
    for (let left = 1 + nat(3); left > 0; left--) {
      const [name, block] = [`v${id()}`, () => `{\n${statements(deeper(scope), exit)}\n}`]
      const declare = () => {
        const line = `${one('const', 'let', 'var')} ${name} = ${value({ ...scope, depth: 2 })}`
        scope = { ...scope, names: [...scope.names, name] }
        return line
      }
      const flat = [
        declare,
        declare,
        () => `log(${value({ ...scope, depth: 2 })})`,
        () => `if (${value(scope)}) return ${exit(scope)}`,
      ]
      const nested = [
        () => `if (${value(scope)}) ${block()} else ${block()}`,
        () => `for (const ${name} of watched(${value(scope)})) ${block()}`,
        () =>
          `for (let ${name} = 0; ${name} < 2; ${name}++) try ${block()} finally { if (count++ % 3 === 0) continue }`,
        () =>
          `try ${block()} ${one(`catch (thrown) { log(thrown) }`, `finally ${block()}`, `catch ${block()} finally ${block()}`)}`,
        () => `switch (${value(scope)}) { case 1: ${block()} default: log(${id()}) }`,
        () => `{ using ${name} = resource(${value(scope)}); ${block()} }`,
      ]
      lines.push(draw(...flat, ...(scope.depth > 0 ? nested : [])))
    }
    return lines.join('\n')
  }

  function generator(scope, module) {
    const [verb, name] = [one('fn', 'block', 'gen', 'genFn'), `p${id()}`]
    const inner = { depth: Math.min(scope.depth, 2), steps: module, names: [...scope.names, name] }
    const exit = (here) => (verb.startsWith('gen') ? value(deeper(here)) : outcome(deeper(here), module))
    const last = nat(8) ? `return ${exit(inner)}` : ''
    const body = `${module === 'AR' ? 'async ' : ''}function* (${name}) {\nlog(this)\n${statements(inner, exit)}\n${last}\n}`
    if (verb === 'gen' || verb === 'block')
      return `${module}.${verb}(${body}${verb === 'block' && nat(2) ? `, ${value(scope)}` : ''})`
    return `log(${module}.${verb}(${body})).call(tool, ${value(scope)})`
  }

  const scope = { depth: 3, names: ['stable'] }
  const module = one('R', 'O', 'E', 'AR', 'AR')
  return `${imports}
export default (log) => {
  let count = 0
  let swapped = (x) => log('before the swap', x)
  const swap = (x) => ((swapped = (y) => log('after the swap', y)), x)
  const stable = (x) => log('stable', x)
  const Rcheck = (x) => (x ? R.ok(x) : R.err(x))
  function Ocheck(x) { if (x) return O.some(x); return O.none }
  const Echeck = (x) => (x ? E.right(x) : x === 0 ? E.left(x) : x)
  const tool = { note(x) { return log(this, x) } }
  const boom = () => { throw new Error('boom') }
  const resource = (x) => ({ [Symbol.dispose]: () => log('disposed', x) === 2 && boom() })
  function* watched(x) { try { yield x; yield 1 } finally { log('closed') } }
  for (const made of [swapped, swap, stable]) made.toString = () => 'text'
  return ${draw(
    () => piped(scope, module, nat(2)),
    () => generator(scope, module),
  )}
}`
}
