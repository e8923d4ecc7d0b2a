// Serves the bank on port 3000, or on the port in the variable PORT. It starts with two accounts. The data is
// held in memory, and is lost when the server stops.
import { serve } from '@hono/node-server'
import { pino } from 'pino'
import * as AR from 'upshot/async-result'
import { createApp } from './app.js'
import { Bank } from './bank.js'
import { openDatabase } from './database.js'

const bank = new Bank(await openDatabase())
for (const owner of ['shop', 'supplier']) await AR.getOrThrow(bank.open({ owner, balance: 1000 }))

const { fetch } = createApp(bank, pino())
serve({ fetch, hostname: '127.0.0.1', port: Number(process.env['PORT'] ?? 3000) }, ({ port }) => {
  console.log(`Try: curl -i http://127.0.0.1:${port}/transfers -d '{"payer":1,"payee":2,"amount":5000}'`)
})
