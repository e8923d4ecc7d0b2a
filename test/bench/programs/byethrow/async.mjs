import { Result as R } from '@praha/byethrow'

const check = (n) => (n % 10 === 7 ? R.fail('odd') : R.succeed(n))
const load = async (n) => n

export const async = (n) =>
  R.pipe(
    R.try({ try: () => load(n), catch: (thrown) => thrown }),
    R.map((x) => x + 1),
    R.andThen(check),
    R.map((x) => x * 2),
    R.unwrap(-1),
  )
