import * as kysely from 'kysely'
import { CamelCasePlugin, ParseJSONResultsPlugin, sql } from 'kysely'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ENGINES, lacksReturning, onEngines, opened } from '../support/engines.ts'
import { openKysely } from '../support/open-kysely.ts'
import { collect, expectCode, failure, text } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'
import { expectOnlyUk, ukOnlyPlugin } from '../support/tenant.ts'

onEngines(ENGINES, seedShop, (database) => {
  const { engine } = database
  for (const path of ['direct', 'portable']) {
    describe(path, () => {
      const host = opened(() => openKysely(database, { path }))
      const users = (plugins = []) => plugins.reduce((db, plugin) => db.withPlugin(plugin), host.db).selectFrom('users')

      test('a row that a plugin makes up does not give one cell to two columns', () => {
        const faking = { transformQuery: ({ node }) => node, transformResult: async () => ({ rows: [{ id: 1 }] }) }
        const query = users([faking]).select(['id', 'name as id']).where('id', '=', 0).fetchUsing('keyPair')
        return expectCode('UNSUPPORTED', () => query.execute(), /twice/)
      })

      test('the log shows the same statement, once, and errors as errors', async () => {
        const events = []
        const { db, close } = openKysely(database, { path, config: { log: (event) => events.push(event) } })
        onTestFinished(close)
        const query = db.selectFrom('users').select('id').where('id', '>', 2)
        await query.execute()
        await query.fetchUsing('column').execute()
        await collect(query.fetchUsing('column').stream())
        const error = await failure(() => db.selectFrom('nowhere').select('id').fetchUsing('column').execute())
        const logged = events.map(({ level, query }) => [level, query.sql, query.parameters])
        expect(logged.slice(1)).toEqual([logged[0], logged[0], ['error', expect.stringContaining('nowhere'), []]])
        expect([events[1].isStream, events[2].isStream]).toEqual([false, true])
        expect(events[3].error).toBe(error)
      })

      test('a tenant filter applies to every method and every page', () =>
        expectOnlyUk(
          users([ukOnlyPlugin])
            .select('id')
            .where((eb) => eb.or([eb('id', '<', 4), eb('id', '=', 4)]))
            .orderBy('id'),
        ))

      test('a plugin may add a column to each page', async () => {
        const adding = {
          transformQuery: ({ node }) => ({
            ...node,
            selections: [...node.selections, ...users().select('name').toOperationNode().selections],
          }),
          transformResult: async ({ result }) => result,
        }
        const query = users([adding]).select('id').orderBy('id')
        expect((await collect(query.fetchUsing('row').chunks(3, { by: 'id' }))).flat()).toEqual(await query.execute())
      })

      test('CamelCasePlugin maps names, options and nested keys', async () => {
        const db = host.db.withPlugin(new CamelCasePlugin())
        const posts = db.selectFrom('posts').select(['userId', 'id as postId']).orderBy('id')
        const grouped = posts.fetchUsing('group', { key: 'userId' })
        const expected = Map.groupBy(await posts.execute(), (row) => row.userId)
        expect([await grouped.execute(), new Map(await collect(grouped.stream()))]).toEqual([expected, expected])
        expect(await collect(posts.fetchUsing('column').chunks(2, { by: 'postId' }))).toEqual([[1, 1], [3]])
        const template = sql`select id as post_id from posts`.fetchUsing('row')
        expect(await collect(template.chunks(db, 2, { by: 'postId', after: 11 }))).toEqual([[{ postId: 12 }]])
        if (engine !== 'postgres') return
        for (const maintainNestedObjectKeys of [false, true]) {
          const nested = sql`select '{"a_b":[{"c_d":1}]}'::json as e_f, array['{"g_h":2}'::json] as i_j, now()::date as k_l`
          const mapping = host.db.withPlugin(new CamelCasePlugin({ maintainNestedObjectKeys }))
          expect(await nested.fetchUsing('row').execute(mapping)).toStrictEqual((await nested.execute(mapping)).rows)
        }
      })

      test('ParseJSONResultsPlugin applies, also beside CamelCasePlugin', async () => {
        const plugins = [new ParseJSONResultsPlugin(), new CamelCasePlugin()]
        const query = users(plugins)
          .select(['id as userId', sql`'{"a_b":1}'`.as('someJson')])
          .orderBy('id')
        const expected = await query.execute()
        expect(expected[0]).toEqual({ userId: 1, someJson: { aB: 1 } })
        const rows = query.fetchUsing('row')
        const paged = (await collect(rows.chunks(3, { by: 'userId' }))).flat()
        expect([await rows.execute(), await collect(rows.stream()), paged]).toEqual([expected, expected, expected])
        expect(await text(query.where('id', '=', 0).fetchUsing('row').export('csv'))).toBe('userId,someJson\r\n')
      })

      test('a result plugin is called once, and may drop, add and reorder', async () => {
        let calls = 0
        const plugin = {
          transformQuery: ({ node }) => node,
          async transformResult({ result }) {
            calls++
            return {
              ...result,
              rows: result.rows.filter(({ id }) => id !== 2).map(({ id, name }) => ({ extra: 1, name, id })),
            }
          },
        }
        const query = users([plugin]).select(['id', 'name']).orderBy('id')
        expect([await query.fetchUsing('tuple').execute(), calls]).toEqual([
          [
            [1, 'ada', 1],
            [3, 'cyd', 1],
            [4, 'dee', 1],
          ],
          1,
        ])
        expect((await collect(query.fetchUsing('column').chunks(1, { by: 'id' }))).flat()).toEqual([1, 3, 4])
      })

      test('by finds its table where only that one is selected', async () => {
        const query = users().innerJoin('posts', 'posts.user_id', 'users.id').selectAll('posts')
        expect(await collect(query.fetchUsing('column', { value: 'title' }).chunks(2, { by: 'id' }))).toEqual([
          ['one', 'two'],
          ['three'],
        ])
      })

      test('paging refuses an OFFSET and a union', async () => {
        const ids = users().select('id')
        await expectCode(
          'INVALID_OPTION',
          () => collect(ids.limit(5).offset(1).fetchUsing('column').chunks(2, { by: 'id' })),
          /OFFSET/,
        )
        await expectCode(
          'UNSUPPORTED',
          () => collect(ids.union(ids).fetchUsing('column').chunks(2, { by: 'id' })),
          /UNION/,
        )
      })

      test('returning is shaped, and savepoints roll it back', async ({ skip }) => {
        skip(await lacksReturning(database))
        const trx = await host.db.startTransaction().execute()
        const insert = (id) =>
          trx.insertInto('phones').values({ id, user_id: 4 }).returning(['id', 'user_id']).fetchUsing('keyPair')
        expect(await insert(40).execute()).toEqual(new Map([[40, 4]]))
        const saved = await trx.savepoint('before').execute()
        expect(await collect(insert(41).stream())).toEqual([[41, 4]])
        await saved.rollbackToSavepoint('before').execute()
        if (engine !== 'mysql') {
          const update = trx.updateTable('phones').set({ user_id: 4 }).where('user_id', '=', 4).returning('id')
          expect(await update.fetchUsing('set').execute()).toEqual(new Set([40]))
        }
        const remove = trx.deleteFrom('phones').where('user_id', '=', 4).returning('id').fetchUsing('column')
        await expectCode('UNSUPPORTED', () => collect(remove.chunks(1, { by: 'id' })), /SELECT/)
        expect(await remove.execute()).toEqual([40])
        await trx.commit().execute()
        expect((await failure(() => remove.execute())).message).toMatch(/already committed/)
      })

      test('a write without returning is refused before it runs', async () => {
        const insert = host.db.withPlugin(new CamelCasePlugin()).insertInto('phones').values({ id: 50, userId: 1 })
        await expectCode('COLUMN_COUNT', () => insert.fetchUsing('column').execute(), /RETURNING/)
        expect(await database.run('select id from phones where id = 50')).toEqual([])
      })

      test('a template needs its database', () =>
        expectCode('INVALID_OPTION', () => sql`select 1`.fetchUsing('column').execute(), /execute\(db\)/))
    })
  }

  describe('the drop-in dialects', () => {
    const host = opened(() => openKysely(database))

    test('query-only plugins and CamelCasePlugin stay on the direct path, which alone can read a repeated name', async () => {
      const db = host.db
        .withPlugin(ukOnlyPlugin)
        .withPlugin(new CamelCasePlugin())
        .withPlugin(new kysely.DeduplicateJoinsPlugin())
      const query = db.selectFrom('users').select(['id', 'name as id']).where('users.id', '=', 1)
      expect(await query.fetchUsing('tuple').execute()).toEqual([[1, 'ada']])
    })

    test('serve through a wrapper that sends copies of the queries', async () => {
      const dialect = host.dialect
      const copying = (connection) => ({
        executeQuery: (query) => connection.executeQuery({ ...query }),
        async *streamQuery(query) {
          for (const row of (await connection.executeQuery({ ...query })).rows) yield { rows: [row] }
        },
      })
      const driver = dialect.createDriver()
      const originals = new Map()
      const wrapped = {
        init: () => driver.init(),
        async acquireConnection() {
          const connection = await driver.acquireConnection()
          const copy = copying(connection)
          originals.set(copy, connection)
          return copy
        },
        releaseConnection: (copy) => driver.releaseConnection(originals.get(copy)),
      }
      const db = new kysely.Kysely({
        dialect: {
          createDriver: () => wrapped,
          createAdapter: () => dialect.createAdapter(),
          createQueryCompiler: () => dialect.createQueryCompiler(),
        },
      })
      const ids = db.selectFrom('phones').select('id').orderBy('id').fetchUsing('column')
      expect([await ids.execute(), await collect(ids.stream())]).toEqual(Array(2).fill([20, 21, 22]))
    })

    test('take a function for the pool, and call the connection hooks', async () => {
      const dialects = await import('fetchmode/kysely')
      const name = { postgres: 'PostgresDialect', mysql: 'MysqlDialect', sqlite: 'SqliteDialect' }[engine]
      let created = 0
      const config = {
        [engine === 'sqlite' ? 'database' : 'pool']: async () => host.driver,
        onCreateConnection: async () => void created++,
      }
      const db = new kysely.Kysely({ dialect: new dialects[name](config) })
      const query = db.selectFrom('phones').select('id').where('id', '=', 20)
      expect([await query.fetchUsing('scalar').execute(), await query.execute(), created]).toEqual([
        20,
        [{ id: 20 }],
        1,
      ])
      expect(new dialects[name](config)).toBeInstanceOf(Reflect.get(kysely, name))
    })
  })
})
