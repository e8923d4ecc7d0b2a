import { unwrapOrForResult as unwrapOr } from 'option-t/plain_result/unwrap_or'

export const unwrap = (result) => unwrapOr(result, null)
