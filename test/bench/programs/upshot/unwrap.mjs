import * as R from 'upshot/result'

export const unwrap = (result) => R.getOrNull(result)
