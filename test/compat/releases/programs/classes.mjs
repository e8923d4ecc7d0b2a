// Programs whose values are instances of their own classes, and helpers that wrap upshot's functions.

class Account {
  #balance = 10
  owner = 'Al'
  get balance() {
    return this.#balance
  }
  greet() {
    return `Hello, ${this.owner}`
  }
}

/** A resource with a `_tag` of its own, which must not be mistaken for an outcome. */
class Connection {
  _tag = 'Connection'
  isOpen = true
  close() {
    this.isOpen = false
  }
}

export const programs = {
  'steps pass an instance on without copying it': ({ pipe, R, O }) => {
    const account = new Account()
    return pipe(R.all([R.ok(account)]), R.toOption, O.getOrThrow)[0] === account
  },
  'bind on an instance keeps its methods and getters': ({ pipe, R }) => {
    const bound = pipe(
      R.ok(new Account()),
      R.bind('id', () => R.ok(7)),
      R.getOrThrow,
    )
    return [bound, bound.balance, bound.greet?.()]
  },
  'handlers that are methods of a class': ({ R, Tagged }) => {
    class Handlers {
      prefix = 'handled'
      Ok(value) {
        return `${this.prefix} ${value}`
      }
      Gone({ id }) {
        return `${this.prefix} ${id}`
      }
    }
    return [R.match(new Handlers())(R.ok(1)), Tagged.match(new Handlers())({ _tag: 'Gone', id: 7 })]
  },
  'an outcome that is an instance of a class': ({ pipe, R }) => {
    class Success {
      _tag = 'Ok'
      value = 1
    }
    return [R.isResult(new Success()), pipe(new Success(), R.map(String)), R.all([new Success()])]
  },
  'a Set, a Map and a class as collections': ({ R }) => {
    class Rows {
      *[Symbol.iterator]() {
        yield R.ok(1)
      }
    }
    return [R.all(new Set([R.ok(1)])), R.all(new Rows()), R.traverse(R.ok)(new Map([['a', 1]]))]
  },
  'genFn and fromThrowable as methods': ({ R }) => {
    const account = Object.assign(new Account(), {
      add: R.genFn(function* (amount) {
        return this.balance + (yield* R.step(amount))
      }),
      tryGreet: R.fromThrowable(Account.prototype.greet),
    })
    return [account.add(R.ok(1)), account.tryGreet()]
  },
  'block with a self': ({ R }) =>
    R.block(function* () {
      return R.ok(this.balance)
    }, new Account()),
  'a codec writes an instance': ({ C }) =>
    C.stringify(C.struct({ owner: C.string, balance: C.number }))(new Account()),
  'closeable closes a resource that has a _tag': async ({ Lazy }) => {
    const lazy = Lazy.closeable(async () => new Connection())
    const connection = await Lazy.get(lazy)
    await Lazy.close(lazy)
    return [connection, Lazy.isClosed(lazy)]
  },
  'a wrapper that forwards any arguments': ({ AR }) => {
    const safe =
      (f) =>
      (...args) =>
        AR.tryCatch(() => f(...args))
    return Promise.all([
      safe(async (a, b) => a + b)(1, 2),
      safe(JSON.parse)('1'),
      safe(async () => null.id)(),
    ])
  },
  'a wrapper that forwards optional arguments as undefined': ({ R, T, AR, Lazy }) => {
    const omitted = undefined
    return Promise.all([
      R.tryCatch(() => 1, omitted),
      R.zipPar(R.err('b'), omitted)(R.err('a')),
      T.all([T.both(['a'], 1)], omitted),
      AR.traverse(R.ok, omitted)([1]),
      AR.traverse(R.ok, { concurrency: omitted, signal: omitted })([1]),
      AR.retry({ attempts: 1, delay: omitted, when: omitted })(() => R.ok(1))(omitted),
      Lazy.get(Lazy.promise(async () => 1, omitted)),
    ])
  },
  'a wrapper that forwards optional stream arguments as undefined': ({ S }) => [
    S.batch(2, undefined)([1, 2, 3]),
    S.batch(2, { withinMs: undefined })([1, 2, 3]),
  ],
  'one helper for any module': ({ pipe, R, O, E, T }) => {
    const total = (M, of) =>
      pipe(
        [1, 2].map(of),
        M.all,
        M.map(([a, b]) => a + b),
      )
    return [total(R, R.ok), total(O, O.some), total(E, E.right), total(T, T.right)]
  },
}
