// Starts Debian's PostgreSQL on loopback, with its data in a scratch folder.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

export async function startPostgres() {
  const bin = `/usr/lib/postgresql/${readdirSync('/usr/lib/postgresql').sort().at(-1)}/bin`
  const [data, port] = [mkdtempSync(join(tmpdir(), 'postgres-')), await freePort()]
  // It refuses to run as root.
  const idOf = (kind) => Number(execFileSync('id', [kind, 'postgres']))
  const user = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined
  if (user) chownSync(data, user.uid, user.gid)
  const run = (tool, ...args) =>
    execFileSync(`${bin}/${tool}`, ['-D', data, ...args], { ...user, cwd: data, stdio: 'ignore' })
  run('initdb', '--auth=trust', '--username=test', '--no-sync')
  run('pg_ctl', '--wait', '-o', `-h 127.0.0.1 -p ${port} -k ${data} -F`, 'start')
  return {
    url: `postgresql://test@127.0.0.1:${port}/postgres`,
    stop: () => (run('pg_ctl', '--mode=immediate', 'stop'), rmSync(data, { recursive: true })),
  }
}
