import { once } from 'node:events'
import { createServer } from 'node:http'
import axios from 'axios'
import * as Tagged from 'upshot/tagged'
import { expect, test } from 'vitest'

const post = (port) =>
  axios
    .post(
      `http://127.0.0.1:${port}/login`,
      { password: 'hunter2' },
      { headers: { Authorization: 'Bearer t0ken' }, redact: ['authorization', 'data'], proxy: false },
    )
    .catch((thrown) => thrown)

function expectMasked(error, ...words) {
  for (const failure of [error, { _tag: 'Login', cause: error }, Tagged.annotate({ tries: 2 })(error)])
    for (const text of [Tagged.show(failure), JSON.stringify(Tagged.toPlain(failure))]) {
      expect(text).not.toMatch(/t0ken|hunter2|node_modules/)
      for (const word of words) expect(text).toContain(word)
      expect(text.length).toBeLessThan(2000)
    }
}

test('an axios error keeps its masking, and its message', async () => {
  const server = createServer((_request, response) => response.writeHead(401).end()).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const error = await post(server.address().port)
  server.close()
  expectMasked(error, 'Request failed with status code 401', '/login')
})

test('and its cause', async () => {
  const server = createServer((request) => request.socket.destroy()).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const error = await post(server.address().port)
  server.close()
  expectMasked(error, 'ECONNRESET', 'cause')
})
