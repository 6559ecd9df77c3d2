import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TLSSocket } from 'node:tls'
import { afterAll, describe, expect, inject, test } from 'vitest'
import { BIG, expectAbortReachesServer, expectRecovered, seedBigTables } from '../support/big-tables.ts'
import { opened } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { installed } from '../support/programs.ts'
import { collect, range } from '../support/results.ts'
import { scratchDatabase } from '../support/scratch-database.ts'
import { localMysql, reportMissing } from '../support/servers.ts'

const canCertify = Boolean(installed('openssl'))
const canServeMysql = Boolean(installed('mariadbd', 'mysqld'))
if (!canCertify || !canServeMysql) reportMissing('A server with TLS', 'Install openssl and MariaDB.')

const folder = mkdtempSync(join(tmpdir(), 'fetchmode-tls-'))
const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')]
if (canCertify) {
  execFileSync(
    'openssl',
    ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=localhost', '-keyout', key, '-out', cert],
    { stdio: 'pipe' },
  )
}
afterAll(() => rmSync(folder, { recursive: true }))

/** Answers PostgreSQL's SSLRequest and ends TLS in front of the real server, which need not have a certificate. */
async function postgresBehindTls() {
  const database = await scratchDatabase('postgres', inject('urls').postgres)
  const { hostname, port } = new URL(database.url)
  const server = createServer((socket) => {
    socket.once('data', () => {
      socket.write('S')
      const secure = new TLSSocket(socket, { isServer: true, key: readFileSync(key), cert: readFileSync(cert) })
      const upstream = connect(Number(port), hostname)
      secure
        .on('error', () => upstream.destroy())
        .pipe(upstream.on('error', () => secure.destroy()))
        .pipe(secure)
    })
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = Object.assign(new URL(database.url), { hostname: '127.0.0.1', port: server.address().port }).href
  return { ...database, url, close: () => database.drop().then(() => server.close()) }
}

async function mysqlWithTls() {
  const server = await localMysql([`--ssl-key=${key}`, `--ssl-cert=${cert}`])
  const database = await scratchDatabase('mysql', server.url)
  return { ...database, close: () => database.drop().finally(server.stop) }
}

for (const [engine, open, possible] of [
  ['postgres', postgresBehindTls, inject('urls').postgres],
  ['mysql', mysqlWithTls, canServeMysql],
]) {
  describe.skipIf(!canCertify || !possible)(`${engine} over TLS`, () => {
    const database = opened(async () => {
      const made = await open()
      await seedBigTables(made)
      return made
    })
    const declare = (host) => {
      test('rows come whole, a slow consumer holds them back, and break and abort reach the server', async () => {
        const nums = host.query('select n from nums order by n').fetchUsing('column')
        expect([await nums.execute(), await collect(nums.stream())]).toEqual([range(5000), range(5000)])
        let rowsRead = 0
        for await (const _ of host
          .query(BIG)
          .fetchUsing('column', { value: () => ++rowsRead })
          .stream()) {
          await new Promise((resolve) => setTimeout(resolve, 200))
          break
        }
        expect(rowsRead).toBeLessThan(100_000)
        await expectRecovered(host, database)
        await expectAbortReachesServer(host, database)
      })
    }
    onHosts(Object.assign(database, { engine }), declare, {
      paths: ['direct'],
      settings: { ssl: { rejectUnauthorized: false } },
    })
  })
}
