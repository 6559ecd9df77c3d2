import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { BIG, expectRecovered, SLOW, seedBigTables, working } from '../support/big-tables.ts'
import { onEngines, SERVERS } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, failure } from '../support/results.ts'

const LIMITS = {
  postgres: { setting: 'statement_timeout', value: 300, code: /^57014$/ },
  mysql: { setting: 'net_write_timeout', value: 1, code: /^(ECONNRESET|PROTOCOL_CONNECTION_LOST)$/ },
}

onEngines(SERVERS, seedBigTables, (database) => {
  const { setting, value, code } = LIMITS[database.engine]
  onHosts(
    database,
    (host) => {
      test.each([
        ['chunks', (query) => query.chunks(1000)],
        ['export', (query) => query.export('csv')],
      ])(`a slow consumer of %s learns of ${setting}, and of paging`, async (_, read) => {
        await host.run(`set ${setting} = ${value}`)
        let patient = database.engine === 'mysql'
        const error = await failure(async () => {
          for await (const _piece of read(host.query(BIG).fetchUsing('tuple'))) {
            // The sockets' buffers hold megabytes, which need not be read slowly once the server has given up.
            patient &&= (await working(database)).length > 0
            if (patient || database.engine === 'postgres') await setTimeout(patient ? 400 : 20)
          }
        })
        expect((error.cause ?? error).code).toMatch(code)
        for (const text of [error.message, error.stack])
          expect(text).toMatch(new RegExp(`${setting}.*chunks\\(size, { by }\\)`))
        await expectRecovered(host, database)
      })

      test.runIf(database.engine === 'postgres')('a slow query does not blame the consumer', async () => {
        await host.run('set statement_timeout = 100')
        const error = await failure(() => collect(host.query(SLOW).fetchUsing('column').stream()))
        expect([(error.cause ?? error).code, error.message.includes('consumer')]).toEqual(['57014', false])
      })
    },
    { paths: ['direct', 'postgres-js'] },
  )
})
