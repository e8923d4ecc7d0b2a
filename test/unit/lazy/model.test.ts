import fc from 'fast-check'
import * as Lazy from 'upshot/lazy'
import * as O from 'upshot/option'
import { expect, test } from 'vitest'

const ttl = 10
const failure = new Error('compute failed')

/** Each kind: how to make it, and whether the model still holds a value that was computed at `since`. */
const kinds = {
  make: [(compute) => Lazy.make(compute), () => true],
  refreshing: [
    (compute, world) => Lazy.refreshing(compute, ttl, () => world.time),
    (world, since) => world.time - since < ttl,
  ],
  validWhile: [(compute, world) => Lazy.validWhile(compute, () => world.valid), (world) => world.valid],
  closeable: [
    (compute, world) => Lazy.closeable(compute, (value) => world.released.push(value)),
    (world) => !world.closed,
  ],
}

const views = {
  itself: [(lazy) => lazy, (value) => value],
  mapped: [Lazy.map((value) => [value]), (value) => [value]],
  chained: [Lazy.chain((value) => Lazy.make(() => [value])), (value) => [value]],
}

const actions = fc.array(
  fc.oneof(
    fc.constantFrom(['get'], ['peek'], ['toggleThrow'], ['toggleValid']),
    fc.constantFrom(['get'], ['peek'], ['close']),
    fc.tuple(fc.constant('wait'), fc.nat(ttl)),
  ),
  { maxLength: 40, size: 'max' },
)

test.each(Object.keys(kinds).flatMap((kind) => Object.keys(views).map((view) => [kind, view])))(
  '%s, %s, follows the model through any sequence',
  (kind, view) => {
    const [[make, holds], [look, shown]] = [kinds[kind], views[view]]
    fc.assert(
      fc.property(actions, (sequence) => {
        const world = { time: 0, valid: true, throws: false, closed: false, released: [] }
        const valueOf = (run) => (run < 2 ? [undefined, null][run] : run)
        let runs = 0
        const source = make(() => {
          // Computing takes time, which must not count against the value.
          world.time += 3
          if (world.throws) throw failure
          return valueOf(runs++)
        }, world)
        const lazy = look(source)
        const model = { held: O.none, since: 0, runs: 0, released: [] }
        const expire = () => {
          if (!holds(world, model.since)) model.held = O.none
        }
        const steps = {
          wait: (ms) => (world.time += ms),
          toggleThrow: () => (world.throws = !world.throws),
          toggleValid: () => (world.valid = !world.valid),
          peek() {
            expire()
            expect(Lazy.peek(lazy)).toEqual(O.map(shown)(model.held))
            expect(Lazy.isEvaluated(lazy)).toBe(O.isSome(model.held))
          },
          get() {
            expire()
            if (world.closed) return expect(() => Lazy.get(lazy)).toThrow('This lazy value is closed')
            if (O.isSome(model.held)) return expect(Lazy.get(lazy)).toEqual(shown(model.held.value))
            if (world.throws) return expect(() => Lazy.get(lazy)).toThrow(failure)
            model.held = O.some(valueOf(model.runs++))
            expect(Lazy.get(lazy)).toEqual(shown(model.held.value))
            model.since = world.time
            expire()
          },
          close() {
            if (kind !== 'closeable') return
            expect(Lazy.isClosed(source)).toBe(world.closed)
            Lazy.close(source)
            world.closed = true
            model.released.push(...O.toArray(model.held))
            expire()
          },
        }
        for (const [name, argument] of sequence) {
          steps[name](argument)
          expect([runs, world.released]).toEqual([model.runs, model.released])
        }
      }),
    )
  },
)
