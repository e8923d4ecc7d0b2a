import { Result as R } from '@praha/byethrow'

export const unwrap = (result) => R.unwrap(result, null)
