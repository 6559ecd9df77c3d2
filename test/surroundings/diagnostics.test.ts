import { inspect } from 'node:util'
import { keepsRows } from 'fetchmode/kysely'
import { CamelCasePlugin, ParseJSONResultsPlugin } from 'kysely'
import { describe, expect, test } from 'vitest'
import { POSTGRES_JS_3 } from '../support/drivers.ts'
import { ENGINES, onEngines, opened } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { METHODS, PEOPLE, reported, seedPeople } from '../support/methods.ts'
import { openKysely } from '../support/open-kysely.ts'
import { attempt } from '../support/processes.ts'
import { expectCode, range } from '../support/results.ts'

onEngines(ENGINES, seedPeople, (database) => {
  onHosts(database, (host) => {
    const ids = () => host.query(PEOPLE).fetchUsing('column')

    test.each(Object.keys(METHODS))('%s publishes each fetch before its caller goes on', async (method) => {
      const { reports } = await reported(() => METHODS[method](ids()))
      const hasNoCursor =
        host.path === 'portable' && (host.name === 'drizzle' || (host.name === 'knex' && database.engine === 'sqlite'))
      const isDirect = host.seesCells && !(host.path === 'template' && POSTGRES_JS_3)
      expect(reports).toStrictEqual(
        (method === 'pages' ? [700, 700, 600] : [2000]).map((rows) => ({
          mode: 'column',
          method: method === 'pages' ? 'chunks' : method,
          path: isDirect ? 'direct' : 'portable',
          reason: isDirect ? undefined : expect.stringMatching(/\w+ \w+/),
          buffered: method === 'execute' || method === 'pages' || hasNoCursor,
          rows,
          error: undefined,
        })),
      )
    })

    test('a failure is published by its code, without SQL or cells', async () => {
      const repeated = host
        .query("select 'secret' as a, id from people")
        .fetchUsing('keyPair', { onDuplicate: 'throw' })
      for (const query of [repeated, host.query('select id from secret').fetchUsing('column')]) {
        const { error, reports } = await reported(() => query.execute())
        expect(error.message).toContain('secret')
        expect(reports.map((report) => report.error.code)).toEqual([error.code ?? error.cause.code])
        expect(inspect(reports, { depth: null, showHidden: true })).not.toContain('secret')
      }
    })

    test('leaving a stream is no failure', async () => {
      const { reports } = await reported(async () => {
        for await (const _ of ids().stream()) break
      })
      expect(reports).toMatchObject([{ method: 'stream', error: undefined }])
    })
  })

  describe("Kysely's plugins", () => {
    const host = opened(() => openKysely(database))
    const withPlugins = (...plugins) =>
      plugins.reduce((query, plugin) => query.withPlugin(plugin), host.query(PEOPLE)).fetchUsing('column')

    class Timing {
      #started = new Set()
      seen = []
      transformQuery({ node, queryId }) {
        this.#started.add(queryId)
        return node
      }
      async transformResult({ result, queryId }) {
        this.seen.push([this.#started.has(queryId), result.rows.length])
        return result
      }
    }

    test.each(['execute', 'stream', 'chunks', 'export'])(
      'keepsRows stays direct, and is called once: %s',
      async (method) => {
        const timing = new Timing()
        const { result, reports } = await reported(() =>
          METHODS[method](withPlugins(keepsRows(timing), new CamelCasePlugin())),
        )
        expect([result, reports[0].path, timing.seen]).toEqual([range(2000), 'direct', [[true, 0]]])
      },
    )

    test('keepsRows leaves an ordinary query its rows, and refuses what is no plugin', async () => {
      const timing = new Timing()
      await host.query(PEOPLE).withPlugin(keepsRows(timing)).execute()
      expect(timing.seen).toEqual([[true, 2000]])
      await expectCode('INVALID_OPTION', () => keepsRows(Timing), /Kysely plugin/)
    })

    test('the reason names the plugin that needs rows', async () => {
      const { reports } = await reported(() =>
        withPlugins(keepsRows(new Timing()), new ParseJSONResultsPlugin()).execute(),
      )
      expect(reports).toMatchObject([{ path: 'portable', reason: expect.stringContaining('ParseJSONResultsPlugin') }])
    })
  })
})

test('NODE_DEBUG prints the same', async () => {
  const source = `import SQLite from 'better-sqlite3'
    import { query } from 'fetchmode/better-sqlite3'
    await query(new SQLite(':memory:'), 'select 1').fetchUsing('keyPair').catch(() => {})`
  const printed = async (NODE_DEBUG) =>
    (await attempt(process.execPath, ['--input-type=module', '-e', source], { env: { NODE_DEBUG } })).output
  expect([(await printed('fetchmode')).replace(/\d+/, 'PID'), await printed('')]).toEqual([
    'FETCHMODE PID: {"mode":"keyPair","method":"execute","path":"direct","buffered":true,"rows":0,"error":"COLUMN_COUNT"}\n',
    '',
  ])
})
