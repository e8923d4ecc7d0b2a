// By the name of a constant of `users.ts`: its type today, and why a release gave another.
const generic = 'In 0.2 the promise lost its type. 0.1 had this one.'
const call = 'In 0.2 and 0.3 a ReturnType lost its type. 0.1 had this one.'
const array = 'The methods of an array were typed as its items.'
const kept = 'Both releases were true, and this is what 0.2 gives.'

export const corrected = {
  caughtAny: ['<P extends Promise<unknown>>(promise: P) => AsyncResult<Awaited<P>, string>', generic],
  caughtAnyPlain: ['<P extends PromiseLike<unknown>>(promise: P) => AsyncResult<Awaited<P>, Error>', generic],
  triedAny: ['<P extends Promise<unknown>>(work: () => P) => AsyncResult<Awaited<P>, string>', generic],
  triedLoosely: ['<P extends Promise<any>>(work: () => P) => AsyncResult<Awaited<P>, Error>', generic],
  triedCall: ['(id: number) => AsyncResult<User, Error>', call],
  caughtCall: ['AsyncResult<User, string>', call],
  triedCallOf: ['<A, F extends () => Promise<A>>(f: F) => AsyncResult<Awaited<ReturnType<F>>, Error>', call],
  loggedAny: ['Result<User, Gone | Busy>', 'The type had lost the Ok.'],
  ofMatch: ['number[]', array],
  ofBranded: ['number[]', array],
  ofNonEmpty: ['string[]', array],
  plain: ['unknown', "An error's toJSON may mask or drop the field."],
  caughtUser: ['<P extends Promise<User>>(promise: P) => AsyncResult<User, string>', kept],
  safe: [
    '<Args extends unknown[], A>(f: (...args: Args) => Promise<A>) => (this: unknown, ...args: Args) => AsyncResult<Awaited<A>, Error>',
    kept,
  ],
  emptyList: ['string[]', kept],
  literal: ['"a" | "b"', kept],
  otherLiteral: ['"a" | "b" | "c"', kept],
}
