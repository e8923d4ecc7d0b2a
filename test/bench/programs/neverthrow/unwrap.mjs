export const unwrap = (result) => result.unwrapOr(null)
