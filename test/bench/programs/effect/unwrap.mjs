import * as R from 'effect/Result'

export const unwrap = (result) => R.getOrNull(result)
