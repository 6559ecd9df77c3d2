import { DatabaseSync } from 'node:sqlite'
import SQLite from 'better-sqlite3'
import { drizzle } from 'drizzle-orm/better-sqlite3'
import { integer, sqliteTable, text as textColumn } from 'drizzle-orm/sqlite-core'
import { query as onBetter } from 'fetchmode/better-sqlite3'
import 'fetchmode/drizzle'
import 'fetchmode/knex'
import { SqliteDialect } from 'fetchmode/kysely'
import { query as onNode } from 'fetchmode/node-sqlite'
import makeKnex from 'knex'
import { Kysely } from 'kysely'
import { describe, expect, onTestFinished, test } from 'vitest'
import { METHODS } from '../support/methods.ts'
import { collect, expectCode, text } from '../support/results.ts'

const notes = sqliteTable('notes', { body: textColumn(), id: integer() })
const SQL = 'select "body", "id" from "notes" order by "id"'

/** Each gives a query for the bodies of all notes. */
const HOSTS = {
  bare: (database) => () => onBetter(database, SQL),
  kysely(database) {
    const db = new Kysely({ dialect: new SqliteDialect({ database }) })
    return () => db.selectFrom('notes').select(['body', 'id']).orderBy('id')
  },
  knex(database) {
    const knex = makeKnex({ client: 'better-sqlite3', useNullAsDefault: true })
    return () => knex('notes').select('body', 'id').orderBy('id').connection(database)
  },
  drizzle(database) {
    const db = drizzle({ client: database })
    return () => db.select().from(notes).orderBy(notes.id)
  },
}

function filled(database, table, body) {
  database.exec(`create table ${table} (body text, id integer); insert into ${table} values ('${body}', 1)`)
  return database
}

function replace(target, name, wrap) {
  const own = Object.getOwnPropertyDescriptor(target, name)
  target[name] = wrap(target[name])
  onTestFinished(() => void (own ? Object.defineProperty(target, name, own) : delete target[name]))
}

describe.each(Object.entries(HOSTS))('%s', (_, open) => {
  let tenant = ''
  const ofTenant = (sql) => sql.replace(/(["`])notes\1/g, `$1${tenant}_notes$1`)
  const rewriting = (own) =>
    function (sql) {
      return own.call(this, ofTenant(sql))
    }
  const shared = (Class = SQLite) =>
    filled(filled(filled(new Class(':memory:'), 'notes', 'nobody'), 'a_notes', 'a'), 'b_notes', 'b')

  /** Each gives a database, and what wraps it once it has been in use. */
  const WRAPPERS = {
    'on the instance': (database = shared()) => [database, () => replace(database, 'prepare', rewriting)],
    "on the driver's class": () => [shared(), () => replace(SQLite.prototype, 'prepare', rewriting)],
    'that is a Proxy of the method': (database = shared()) => [
      database,
      () =>
        replace(
          SQLite.prototype,
          'prepare',
          (own) => new Proxy(own, { apply: (_, self, [sql]) => own.call(self, ofTenant(sql)) }),
        ),
    ],
    'in a subclass'() {
      class Scoped extends SQLite {
        prepare(sql) {
          return super.prepare(tenant ? ofTenant(sql) : sql)
        }
      }
      return [shared(Scoped), () => {}]
    },
    "that chooses the tenant's own database"() {
      const all = Object.fromEntries(
        ['', 'a', 'b'].map((name) => [name, filled(new SQLite(':memory:'), 'notes', name || 'nobody')]),
      )
      return [new Proxy(Object.create(SQLite.prototype), { get: (_, name) => all[tenant][name] }), () => {}]
    },
  }

  test.each(Object.entries(WRAPPERS))('a wrapper of prepare %s gives each tenant their own rows', async (_, make) => {
    tenant = ''
    const [database, wrap] = make()
    const query = open(database)
    for (const run of Object.values(METHODS)) expect(await run(query().fetchUsing('column'))).toEqual(['nobody'])
    wrap()
    for (const run of Object.values(METHODS))
      for (tenant of ['a', 'b', 'a']) expect(await run(query().fetchUsing('column'))).toEqual([tenant])
  })

  test('a wrapper that reads rows gets them in the form that the host reads', async () => {
    const database = filled(new SQLite(':memory:'), 'notes', 'secret')
    const query = open(database)
    await query().fetchUsing('column').execute()
    const masked = (row) => Object.assign(row, { [Array.isArray(row) ? 0 : 'body']: '***' })
    const statements = Object.getPrototypeOf(database.prepare('select 1'))
    replace(
      statements,
      'all',
      (own) =>
        ({
          all(...values) {
            return own.apply(this, values).map(masked)
          },
        }).all,
    )
    replace(
      statements,
      'iterate',
      (own) =>
        function* (...values) {
          for (const row of own.apply(this, values)) yield masked(row)
        },
    )
    for (const run of Object.values(METHODS)) expect(await run(query().fetchUsing('column'))).toEqual(['***'])
  })
})

describe.each([
  ['better-sqlite3', () => new SQLite(':memory:'), onBetter],
  ['node:sqlite', () => new DatabaseSync(':memory:'), onNode],
])('%s', (name, open, query) => {
  test("a statement from the application's own cache is left as it was", async () => {
    const database = filled(open(), 'notes', 'a')
    const kept = new Map()
    replace(database, 'prepare', (own) => (sql) => kept.get(sql) ?? kept.set(sql, own.call(database, sql)).get(sql))
    for (const sql of [SQL, 'select id from notes']) {
      const before = database.prepare(sql).all()
      for (const mode of ['column', 'set', 'row'])
        for (const method of ['execute', 'stream', 'export']) {
          await METHODS[method](query(database, sql).fetchUsing(mode))
          expect(database.prepare(sql).all()).toEqual(before)
        }
    }
  })

  test('a wrapper of all and iterate changes the rows, and an export keeps its digits', async () => {
    const database = filled(open(), 'notes', 'secret')
    const masked = (row) => ('body' in row ? { ...row, body: '***' } : row)
    replace(database, 'prepare', (own) => (sql) => {
      const statement = own.call(database, sql)
      const { all, iterate } = statement
      return Object.assign(statement, {
        all: (...values) => all.apply(statement, values).map(masked),
        *iterate(...values) {
          for (const row of iterate.apply(statement, values)) yield masked(row)
        },
      })
    })
    expect(await query(database, SQL).fetchUsing('keyPair')).toEqual(new Map([['***', 1]]))
    database.exec("insert into notes values ('x', 9007199254740992), ('y', 9007199254740993)")
    expect(await text(query(database, SQL).fetchUsing('row').export('csv'))).toBe(
      'body,id\r\n***,1\r\n***,9007199254740992\r\n***,9007199254740993\r\n',
    )
    if (name === 'better-sqlite3')
      await expectCode('KEY_COLLISION', () => query(database, SQL).fetchUsing('unique', { key: 'id' }).execute())
  })
})

test('a wrapper of prepare that asks for BigInts gets them in a stream too', async () => {
  const database = filled(new SQLite(':memory:'), 'notes', 'a')
  replace(database, 'prepare', (own) => (sql) => own.call(database, sql).safeIntegers())
  expect(await collect(onBetter(database, SQL).fetchUsing('keyPair').stream())).toEqual([['a', 1n]])
})
