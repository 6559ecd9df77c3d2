import SQLite from 'better-sqlite3'
import { query } from 'fetchmode/better-sqlite3'
import { SqliteDialect } from 'fetchmode/kysely'
import { Kysely, sql } from 'kysely'
import Libsql from 'libsql'
import { describe, expect, test } from 'vitest'
import { BIG, seedBigTables } from '../support/big-tables.ts'
import { onEngines, opened } from '../support/engines.ts'
import { METHODS, reported } from '../support/methods.ts'
import { range } from '../support/results.ts'

/** A real database that shows only what Kysely's `SqliteDatabase` asks for. */
function minimal(file) {
  const database = new SQLite(file)
  return {
    close: () => database.close(),
    prepare(text) {
      const statement = database.prepare(text)
      const [all, run, iterate] = ['all', 'run', 'iterate'].map((name) => (values) => statement[name](values))
      return { reader: statement.reader, all, run, iterate }
    },
  }
}

onEngines(['sqlite'], seedBigTables, (database) => {
  describe.each([
    ['a minimal database', minimal],
    ['libsql', (file) => new Libsql(file)],
  ])('%s', (name, open) => {
    const host = opened(() => {
      const driver = open(database.url)
      return {
        driver,
        db: new Kysely({ dialect: new SqliteDialect({ database: driver }) }),
        close: () => driver.close(),
      }
    })

    test.each(Object.keys(METHODS))('%s gives all rows, and says that it is portable', async (method) => {
      const ids = host.db.selectFrom('nums').select('n as id').where('n', '>', 0).orderBy('n').fetchUsing('column')
      const { result, reports } = await reported(() => METHODS[method](ids))
      expect(result).toEqual(range(5000))
      expect(reports[0]).toMatchObject({ path: 'portable', buffered: method === 'execute' || method === 'pages' })
    })

    test("cells equal the stock host's", async () => {
      const cells = sql`select x'00ff' as bytes, 1.5 as n, 'é' as word, null as absent`
      expect(await cells.fetchUsing('row').execute(host.db)).toStrictEqual((await cells.execute(host.db)).rows)
    })

    test('a stream reads only what is taken, and lets go of the database when it is left', async () => {
      let rowsRead = 0
      for await (const _ of sql
        .raw(BIG)
        .fetchUsing('column', { value: () => ++rowsRead })
        .stream(host.db))
        break
      expect(rowsRead).toBeLessThan(5000)
      await database.run('insert into notes values (1)')
      expect(await database.run('pragma wal_checkpoint(truncate)')).toMatchObject([{ busy: 0 }])
    })

    test.runIf(name === 'libsql')('a repeated name can be read by position', async () => {
      expect(await query(host.driver, 'select 1 as a, 2 as a').fetchUsing('tuple')).toEqual([[1, 2]])
    })
  })
})
