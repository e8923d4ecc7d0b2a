// The tests that `npm test` leaves out because they take long. `npm run test:slow` runs them.
import base from '../../vitest.config.mjs'

export default {
  ...base,
  test: { ...base.test, include: ['test/**/*.slow.test.ts'], exclude: ['**/node_modules/**'] },
}
