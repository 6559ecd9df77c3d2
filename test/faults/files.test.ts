import { expect, test } from 'vitest'
import { BIG, expectRecovered, seedBigTables } from '../support/big-tables.ts'
import { ENGINES, onEngines } from '../support/engines.ts'
import { parquetOf, workbookOf } from '../support/files.ts'
import { onHosts } from '../support/hosts.ts'
import { failure } from '../support/results.ts'

const reason = new Error('stop')
const READERS = { xlsx: [workbookOf, /central directory/], parquet: [parquetOf, /No magic bytes found at end/] }

/** The view `late` fails behind the first row group of a Parquet file. */
async function seed(database) {
  await seedBigTables(database)
  const error = {
    postgres: '1 / (a - a)',
    mysql: '(select 1 from nums y where y.n <= big.a)',
    sqlite: 'abs(a - a - 9223372036854775807 - 1)',
  }[database.engine]
  await database.run(`create view late as select a, case when a < 9 then b else ${error} end as b from big`)
}

onEngines(ENGINES, seed, (database) => {
  onHosts(
    database,
    (host) => {
      async function expectCutOff(format, stream, onBytes = () => {}) {
        const chunks = []
        const error = await failure(async () => {
          for await (const chunk of stream) onBytes(chunks.push(chunk))
        })
        await expectRecovered(host, database)
        const [read, complaint] = READERS[format]
        await expect(read(Buffer.concat(chunks))).rejects.toThrow(complaint)
        expect(chunks.length).toBeGreaterThan(0)
        return error
      }

      test.each(Object.keys(READERS))('an abort in mid-file leaves no %s file that opens', async (format) => {
        const controller = new AbortController()
        const stream = host.query(BIG).fetchUsing('row').export(format, { signal: controller.signal })
        expect(await expectCutOff(format, stream, () => controller.abort(reason))).toBe(reason)
      })

      test.each(Object.keys(READERS))('a database error in mid-file leaves no %s file that opens', async (format) => {
        const error = await expectCutOff(format, host.query('select a, b from late').fetchUsing('row').export(format))
        expect(`${error} ${error.cause}`).toMatch(/division by zero|more than 1 row|integer overflow/)
      })

      test.each(Object.keys(READERS))(
        '%s reads rows only as its bytes are taken, and a cancel stops it',
        async (format) => {
          let rows = 0
          const reader = host
            .query(BIG)
            .fetchUsing('column', { value: () => ++rows })
            .export(format)
            .getReader()
          await reader.read()
          await reader.read()
          await reader.cancel()
          expect([host.busy(), rows < 200_000]).toEqual([0, true])
          await expectRecovered(host, database)
        },
      )
    },
    { paths: ['direct', 'node-sqlite', 'postgres-js'] },
  )
})
