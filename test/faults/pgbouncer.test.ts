import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { describe, expect, test } from 'vitest'
import { BIG, expectAbortReachesServer, expectRecovered, seedBigTables } from '../support/big-tables.ts'
import { onEngines, opened } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { installed } from '../support/programs.ts'
import { collect, range } from '../support/results.ts'
import { freePort, reportMissing, retry } from '../support/servers.ts'

const program = installed('pgbouncer')
if (!program) reportMissing('PgBouncer', 'Install the package "pgbouncer".')

/** Transaction mode, with fewer server connections than clients. */
async function startPgBouncer(database) {
  const { hostname, port: serverPort, username, password } = new URL(database.url)
  const folder = mkdtempSync(join(tmpdir(), 'fetchmode-pgbouncer-'))
  const port = await freePort()
  const login = `user=${decodeURIComponent(username)}${password ? ` password=${decodeURIComponent(password)}` : ''}`
  const settings = [
    '[databases]',
    `pooled = host=${hostname} port=${serverPort || 5432} dbname=${database.name} ${login}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    'default_pool_size = 2',
  ]
  writeFileSync(join(folder, 'pgbouncer.ini'), settings.join('\n'))
  chmodSync(folder, 0o755)
  const child = spawn(program, [...(process.getuid?.() === 0 ? ['-u', 'nobody'] : []), join(folder, 'pgbouncer.ini')], {
    stdio: 'ignore',
  })
  const exited = once(child, 'exit')
  const url = `postgres://anyone@127.0.0.1:${port}/pooled`
  await retry(async () => {
    const client = new pg.Client(url)
    await client.connect()
    await client.end()
  }, 50)
  const close = async () => {
    child.kill('SIGKILL')
    await exited
    rmSync(folder, { recursive: true })
  }
  return { url, close }
}

describe.skipIf(!program)('PgBouncer in transaction mode', () => {
  onEngines(['postgres'], seedBigTables, (database) => {
    const bouncer = Object.assign(
      opened(() => startPgBouncer(database)),
      { engine: 'postgres' },
    )
    const declare = (host) => {
      test('buffered fetches, streams and pages share its server connections', async () => {
        const work = async (count) => {
          const query = host.query(`select n from nums where n <= ${count} order by n`).fetchUsing('column')
          const pages = await collect(query.chunks(1500, { by: 'n' }))
          expect([await query.execute(), await collect(query.stream()), pages.flat()]).toEqual(
            Array(3).fill(range(count)),
          )
        }
        await Promise.all(range(12).map((index) => work(index * 400)))
        await expectRecovered(host, database)
      })

      test('break and abort reach the server', async () => {
        for await (const _ of host.query(BIG).fetchUsing('column').stream()) break
        await expectRecovered(host, database)
        await expectAbortReachesServer(host, database)
      })
    }
    onHosts(bouncer, declare, { paths: ['direct'], size: 4 })
    onHosts(bouncer, declare, { paths: ['postgres-js'], size: 4, settings: { prepare: false } })
    // A template of 3.4 does not show the size of its pool, so queries beyond that would be sent behind one another.
    onHosts(bouncer, declare, { paths: ['template'], size: 12, settings: { prepare: false } })
  })
})
