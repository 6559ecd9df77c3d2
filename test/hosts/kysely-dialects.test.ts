import 'fetchmode/kysely'
import { PGlite } from '@electric-sql/pglite'
import { createClient } from '@libsql/client'
import { LibsqlDialect } from '@libsql/kysely-libsql'
import * as kysely from 'kysely'
import { PostgresJSDialect } from 'kysely-postgres-js'
import postgres from 'postgres'
import { describe, expect, test } from 'vitest'
import { EXPECTED, tryEachMethod, USERS } from '../support/edge-checks.ts'
import { OLDEST, onEngines, opened } from '../support/engines.ts'
import { collect, expectCode } from '../support/results.ts'
import { expectOnlyUk, ukOnlyPlugin } from '../support/tenant.ts'

const { Kysely, ParseJSONResultsPlugin, sql } = kysely

async function open(dialect) {
  const db = new Kysely({ dialect })
  await sql`create table users as select id, case id when 3 then 'FR' else 'UK' end as country, '{"n":' || id || '}' as json,
    timestamp '2024-01-01' + id * interval '1 microsecond' as at, decode('ff0' || id, 'hex') as bytes, id > 2 as late
    from generate_series(1, 4) id`.execute(db)
  return { db, close: () => db.destroy() }
}

function declare(host) {
  const users = () => host.db.selectFrom('users')

  test('a tenant filter applies to every method and every page', () =>
    expectOnlyUk(users().withPlugin(ukOnlyPlugin).select('id').orderBy('id')))

  test('ParseJSONResultsPlugin applies', async () => {
    const query = users()
      .withPlugin(new ParseJSONResultsPlugin())
      .select(['country', 'json'])
      .orderBy('country')
      .orderBy('id')
      .fetchUsing('groupColumn')
    const groups = [
      ['FR', [{ n: 3 }]],
      ['UK', [{ n: 1 }, { n: 2 }, { n: 4 }]],
    ]
    expect([[...(await query.execute())], await collect(query.stream())]).toEqual([groups, groups])
  })

  test.each([[['at']], [['bytes']], [['late', 'id']]])(
    "the driver's serializers do not change a cursor: %s",
    async (by) => {
      expect(await collect(users().select('id').fetchUsing('column').chunks(1, { by }))).toEqual([[1], [2], [3], [4]])
    },
  )

  test('an overwritten cell is refused', () =>
    expectCode('UNSUPPORTED', () => users().select(['id', 'country as id']).fetchUsing('keyPair').execute()))
}

// Both need Kysely 0.29.
describe.skipIf(OLDEST)('third-party dialects', () => {
  describe('PGlite', () => declare(opened(() => open(new kysely.PGliteDialect({ pglite: new PGlite() })))))
  describe('postgres.js', () => {
    onEngines(
      ['postgres'],
      () => {},
      (database) =>
        declare(opened(() => open(new PostgresJSDialect({ postgres: postgres(database.url, { max: 1 }) })))),
    )
  })
})

describe('@libsql/kysely-libsql', () => {
  const host = opened(async () => {
    const client = createClient({ url: ':memory:' })
    await client.executeMultiple([...USERS, "create table teams as select 'b' as name, 7 as id"].join(';'))
    return { db: new Kysely({ dialect: new LibsqlDialect({ client }) }), close: () => client.close() }
  })

  test('each method gives its result, although the dialect refuses to stream', async () => {
    const users = () => host.db.selectFrom('users').select(['team', 'id', 'name']).orderBy('team').orderBy('id')
    expect(await tryEachMethod(users)).toEqual(EXPECTED)
  })

  test('a name that comes twice keeps both cells', async () => {
    const ids = host.db
      .selectFrom('users')
      .innerJoin('teams', 'teams.name', 'users.team')
      .select(['users.id', 'teams.id'])
    expect([...(await ids.orderBy('users.id').fetchUsing('keyPair').execute())]).toEqual([
      [1, 7],
      [3, 7],
    ])
  })

  test("a stream raises the database's error", () =>
    expect(collect(host.db.selectFrom('absent').selectAll().fetchUsing('row').stream())).rejects.toThrow(
      'no such table',
    ))
})
