import { err, fromPromise, ok } from 'neverthrow'

const check = (n) => (n % 10 === 7 ? err('odd') : ok(n))
const load = async (n) => n

export const async = (n) =>
  fromPromise(load(n), (thrown) => thrown)
    .map((x) => x + 1)
    .andThen(check)
    .map((x) => x * 2)
    .unwrapOr(-1)
