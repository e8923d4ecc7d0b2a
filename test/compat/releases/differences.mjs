// Every way in which today's build behaves differently from a release, and why.
//
// Add an entry only for a corrected wrong result, or for a change that `docs/upgrading.md` explains. Any other
// difference breaks a user's program, so fix the code instead.
//
// - `rows` has the names of the tests that differ, and `releases` has the releases that they differ from.
// - `today` is a pattern for today's output. It is needed when no release has that output.

export const differences = [
  // Changes since 0.3.0.
  {
    reason: "0.3 put valibot's path segments into the path, and each of them holds the whole input.",
    releases: ['0.3.0'],
    rows: ['errors: paths from valibot'],
    today: /^\[\[\['user', 'email'\]\], \[\['user', 'email'\]\]\]$/,
  },
  {
    reason:
      'When a toJSON throws, 0.3 lost the whole error. 0.2 showed fields that the toJSON may be there to hide.',
    releases: ['0.2.0', '0.3.0'],
    rows: ['errors: a toJSON that throws'],
    today:
      /^\[{ _tag: 'Http', name: 'HttpError', message: 'Refused' }, 'Http: Refused {"name":"HttpError"}'\]$/,
  },
  {
    reason: 'ESLint crashed on a function that has no body.',
    releases: ['0.3.0'],
    rows: [
      'lint: all: declare function send(tx: unknown): ReturnType<typeof pay>; void kysely.transaction().execute(send)',
    ],
    today: /^upshot\/no-committed-failure: A driver commits an Err[^|]*$/,
  },
  {
    reason:
      'A join opened its second source late, so a source that was already running lost its first items.',
    releases: ['0.3.0'],
    rows: ['streams: when a join opens its second source'],
    today: /^\[\['a.open', 'a.next', 'b.open', 'b.next'\], { done: false, value: { _tag: 'Both'/,
  },
  {
    reason: 'Some cursors ignore return() during a read, and kept their connection. It is now called again.',
    releases: ['0.3.0'],
    rows: ['streams: a cursor that is closed during a read'],
    today: /\['a.open', 'a.next', 'a.return', 'a.return'\]\]$/,
  },
  {
    reason: 'The exception was lost, and the fold returned an Ok.',
    releases: ['0.3.0'],
    rows: ['streams: a callback that throws after its stream is closed'],
    today: /^'Error: boom'$/,
  },
  {
    reason: 'Laws.all skipped a chain that had no of, and did not say so.',
    releases: ['0.3.0'],
    rows: ['laws: all, for a chain with no of'],
    today: /^\['functor: identity', 'functor: composition', 'chain: associativity'\]$/,
  },
  {
    reason: 'The report now has the encoded value, which is needed to understand the failure.',
    releases: ['0.3.0'],
    rows: ['messages: the report of a broken round trip'],
    today:
      /^'Error: 1 of 1 laws do not hold.*x = 1\\n {2}encode\(x\) = "1"\\n {2}left side: {2}"1"\\n {2}right side: 1\\n/,
  },
  {
    reason: 'The report showed the input after it was changed, which the arbitrary could not have generated.',
    releases: ['0.3.0'],
    rows: ['messages: the report of an operation that changes its input'],
    today: /^'Error: 1 of 1 laws do not hold.*x = { n: 1 }.*an operation changed its input x\\n/,
  },
  {
    reason: 'The migration changed what this catch receives, and did not list it.',
    releases: ['0.2.0', '0.3.0'],
    rows: ['migrate: unwrap-then-catch.ts'],
    today: /R.getOrThrow\(r\).*Listed:\n {2}unwrap-then-catch.ts:6: the catch around this now gets an Error/s,
  },
  {
    reason: 'The migration changed which branch this test takes, and did not list it.',
    releases: ['0.2.0', '0.3.0'],
    rows: ['migrate: maybe-a-promise.ts'],
    today: /x instanceof Promise.*Listed:\n {2}maybe-a-promise.ts:6: this tests for a real promise/s,
  },
  {
    reason: 'The migration wrote a pipe inside a pipe for each bound method. One pipe does the same.',
    releases: ['0.2.0', '0.3.0'],
    rows: ['migrate: bound-methods.ts'],
    today: /return pipe\(half\(8\)(, R.chain\(this.a.bind\(this\)\)){2}\).*Listed:$/s,
  },

  // What 0.3.0 broke, and works again as it did before.
  {
    reason: '0.3 lost the fields of an error whose toJSON calls toPlain.',
    releases: ['0.3.0'],
    rows: ['errors: a toJSON that calls toPlain'],
  },
  {
    reason: '0.3 took the index from Array.from for a test, and threw.',
    releases: ['0.3.0'],
    rows: ['sync: Array.from(loaders, Lazy.promise)', 'point-free: Lazy.promise in Array.from'],
  },
  {
    reason: '0.3 threw when a comparison returned a bigint.',
    releases: ['0.3.0'],
    rows: ['sync: a join that subtracts bigints'],
  },
  {
    reason: '0.3 reported nesting that a declared type asks for.',
    releases: ['0.3.0'],
    rows: [
      'lint: strict: const cached = (): Option<Result<number, string>> => O.some(hit)',
      'lint: strict: const patch: Option<Option<string>> = O.some(O.none)',
      'lint: strict: const keep = (entry: Option<Result<number, string>>) => entry; const kept = keep(O.some(hit))',
    ],
  },
  {
    reason:
      '0.3 refused to compare a class that has a private method, although all of its fields are public.',
    releases: ['0.3.0'],
    rows: ['laws: a class with a private method'],
  },
  {
    reason: "0.3 failed on fast-check's examples parameter.",
    releases: ['0.3.0'],
    rows: ["laws: fast-check's examples parameter"],
  },
  {
    reason: '0.3 mistook a record for a web stream, and left a web stream locked after it failed.',
    releases: ['0.3.0'],
    rows: ['streams: a record that has a key named getReader', 'streams: a web stream that fails'],
  },

  // Changes that 0.3.0 made, and that stay.
  {
    reason: 'Logs respect toJSON. 0.2 ignored it, and so showed fields that it masks or leaves out.',
    releases: ['0.2.0'],
    rows: [
      'errors: a toJSON that masks a field',
      'errors: a toJSON that returns a string',
      'errors: a toJSON on a cause',
    ],
  },
  {
    reason: 'In 0.2, JSON.stringify lost the new fields of an annotated error that has a toJSON.',
    releases: ['0.2.0'],
    rows: ['errors: JSON of an annotated error with a toJSON'],
  },
  {
    reason: 'show escapes line breaks and cuts long text, so that a message cannot forge or flood a log.',
    releases: ['0.2.0'],
    rows: ['errors: logging a message with a line break', 'errors: logging a long message'],
  },
  {
    reason: 'In 0.2, a driver could not see its own error inside an Err, and so did not retry a conflict.',
    releases: ['0.2.0'],
    rows: ["async: a transaction whose Err holds the driver's error as its cause"],
  },
  {
    reason: 'A negative time is a deadline that has passed. It used to throw.',
    releases: ['0.1.0', '0.2.0'],
    rows: ['async: a timeout whose deadline has passed'],
  },
  {
    reason: 'Lazy.refreshing waits for a pending load. It used to start another one.',
    releases: ['0.1.0', '0.2.0'],
    rows: ['sync: a lazy value that expires while it loads'],
  },
  {
    reason: 'Lazy.promise had no test parameter, and ignored the argument.',
    releases: ['0.1.0', '0.2.0'],
    rows: ['sync: a lazy promise with a test', 'messages: a test for Lazy.promise that is a string'],
  },
  {
    reason: 'The plugin had no include option, and ignored it.',
    releases: ['0.2.0'],
    rows: ['messages: an include for the plugin that is a number'],
  },
  {
    reason: 'A comparison that returns a boolean used to join the wrong items, with no error.',
    releases: ['0.1.0', '0.2.0'],
    rows: ['messages: a comparison that returns a boolean'],
  },
  {
    reason: 'These mistakes always threw, but with a message from the JavaScript engine or from fast-check.',
    releases: ['0.1.0', '0.2.0'],
    rows: [
      'messages: an async iterable for R.all',
      'messages: an async iterable for T.zipAll',
      'messages: laws with no arbitrary',
    ],
  },
  {
    reason: 'The law checker used to refuse this lawful class when a payload was undefined.',
    releases: ['0.1.0', '0.2.0'],
    rows: ['laws: a class with public fields'],
  },
  {
    reason: '0.2 missed a Result inside ok, which lets a failure pass for a success.',
    releases: ['0.2.0'],
    rows: [
      'lint: strict: const nested = R.ok(save())',
      'lint: strict: const nested: unknown = R.ok(save())',
      'lint: strict: const wrong = (): Result<unknown, string> => R.ok(save())',
      'lint: strict: const wrong = (): Result<void | object, string> => R.ok(save())',
      'lint: strict: const log = <A>(entry: A) => entry; const wrong = log(R.ok(save()))',
      'lint: strict: const wrong = pipe(hit, R.chain((id) => R.ok(save(id))))',
    ],
  },

  // Changes that 0.2.0 made, and that stay.
  {
    reason: '0.1 did not see the methods and getters of a class, although the types accepted them.',
    releases: ['0.1.0'],
    rows: [
      'classes: bind on an instance keeps its methods and getters',
      'classes: handlers that are methods of a class',
      'classes: a codec writes an instance',
    ],
  },
  {
    reason: 'AR.stream had no ordered option in 0.1, and ignored it.',
    releases: ['0.1.0'],
    rows: ['streams: results in the order in which they finish', 'messages: ordered as a string'],
  },
  {
    reason: 'In 0.1, a failed step could be resumed as if it had succeeded.',
    releases: ['0.1.0'],
    rows: ['messages: a failed step that is resumed'],
  },
  {
    reason: 'In 0.1, these mistakes threw with a message from the JavaScript engine.',
    releases: ['0.1.0'],
    rows: [
      'messages: a collection that is a promise',
      'messages: an async iterable for AR.all',
      'messages: a signal that is a controller',
    ],
  },
  {
    reason: '0.1 missed a dropped array of Results, and a task that is never called.',
    releases: ['0.1.0'],
    rows: ['lint: recommended: ids.map(save)', 'lint: recommended: pipe(pay, AR.retry({ attempts: 2 }))'],
  },
]
