// Runs the property of `generated.ts` on fresh seeds: `npm run build && npx tsx test/unit/codec/fuzz.ts MINUTES`.
import fc from 'fast-check'
import { property, tally } from './generated.js'

const end = Date.now() + Number(process.argv[2] ?? 10) * 60_000
while (Date.now() < end) fc.assert(property, { numRuns: 500 })
console.log(
  `No fault: ${tally.written} values read back, ${tally.deep} of them deep, and ${tally.refused} refused`,
)
