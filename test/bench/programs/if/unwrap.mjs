export const unwrap = (result) => (result.ok ? result.value : null)
