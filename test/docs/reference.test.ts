import { expect, test } from 'vitest'
import { page } from '../tooling/reference/page.mjs'

test('docs/reference.md is current: `npm run generate` writes it', async () => {
  await expect(page).toMatchFileSnapshot('../../docs/reference.md')
})
