/* We go around some methods of drivers and hosts. Each way to replace one has to be noticed. */
import { asc } from 'drizzle-orm'
import { PgTimestamp } from 'drizzle-orm/pg-core'
import { query as onMysql } from 'fetchmode/mysql2'
import { query as onPg } from 'fetchmode/pg'
import makeKnex from 'knex'
import { CamelCasePlugin } from 'kysely'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { openForTest } from '../support/hosts.ts'
import { METHODS, reported } from '../support/methods.ts'
import { KITS } from '../support/open-drizzle.ts'
import { seedShop } from '../support/shop.ts'

const SQL = 'select name, id from users where id < 3 order by id'

/** Each makes a replacement that has `around` call the method. */
const STYLES = {
  'a Proxy': (_, own, around) =>
    new Proxy(own, { apply: (_, self, args) => around((...all) => own.apply(self, all), args) }),
  'a shorthand method': (name, own, around) =>
    ({
      query(...args) {
        return around((...all) => own.apply(this, all), args)
      },
      other(...args) {
        return around((...all) => own.apply(this, all), args)
      },
    })[name === 'query' ? name : 'other'],
  'a function': (_, own, around) =>
    function (...args) {
      return around((...all) => own.apply(this, all), args)
    },
}

const masked = (rows) => rows.map((row) => ({ ...row, name: '***' }))

describe.each(Object.entries(STYLES))('replaced by %s', (_, style) => {
  /** Patches the class that defines a method of `object`. */
  function patch(object, name, around) {
    let owner = object
    while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner)
    const own = owner[name]
    owner[name] = style(name, own, around)
    onTestFinished(() => void Object.assign(owner, { [name]: own }))
  }

  async function expectNames(shaped, names) {
    for (const run of Object.values(METHODS))
      expect(await run(shaped().fetchUsing('column', { value: 'name' }))).toEqual(names)
  }

  onEngines(ENGINES, seedShop, (database) => {
    const { engine } = database
    const TARGETS = {
      postgres: { "pg's pool": () => [new pg.Pool({ connectionString: database.url })] },
      mysql: {
        "mysql2's promise pool": () => [mysql.createPool(database.url)],
        'the pool under that': (pool = mysql.createPool(database.url)) => [pool, pool.pool],
        "mysql2's promise connection": async () => [await mysql.createConnection(database.url)],
      },
      sqlite: {},
    }

    for (const [name, open] of Object.entries(TARGETS[engine])) {
      test(`query on the class of ${name} sees every statement`, async () => {
        const [target, patched = target] = await open()
        onTestFinished(() => target.end())
        const shaped = () => (engine === 'postgres' ? onPg : onMysql)(target, SQL)
        expect((await reported(() => shaped().fetchUsing('column').execute())).reports[0].path).toBe('direct')
        const rewritten = (sql) => sql.replace('id < 3', 'id = 3')
        patch(patched, 'query', (own, [first, ...rest]) =>
          own(typeof first === 'string' ? rewritten(first) : { ...first, text: rewritten(first.text) }, ...rest),
        )
        await expectNames(shaped, ['cyd'])
      })
    }

    test("the transformResult of Kysely's CamelCasePlugin changes the rows", async () => {
      const { query } = openForTest('kysely', database, { config: { plugins: [new CamelCasePlugin()] } })
      await expectNames(() => query(SQL), ['ada', 'bob'])
      patch(CamelCasePlugin.prototype, 'transformResult', async (own, args) => ({
        rows: masked((await own(...args)).rows),
      }))
      await expectNames(() => query(SQL), ['***', '***'])
    })

    test.each(['processResponse', 'postProcessResponse'])("Knex's %s changes the rows, once", async (method) => {
      const { query, db } = openForTest('knex', database)
      await expectNames(() => query(SQL), ['ada', 'bob'])
      const owner = method === 'processResponse' ? db.client : makeKnex.Client.prototype
      patch(owner, method, (own, args) => own(...args).map((row) => ({ ...row, name: `${row.name}!` })))
      await expectNames(() => query(SQL), ['ada!', 'bob!'])
    })

    test.runIf(engine === 'postgres' && Object.hasOwn(PgTimestamp.prototype, 'mapFromDriverValue'))(
      "the decoder of Drizzle's timestamp makes the cells",
      async () => {
        const { table, timestamp, integer } = KITS.postgres
        const events = table('events', { at: timestamp(), id: integer() })
        const { db } = openForTest('drizzle', database)
        patch(PgTimestamp.prototype, 'mapFromDriverValue', (own, args) => own(...args).getUTCMonth())
        for (const run of Object.values(METHODS))
          expect(await run(db.select().from(events).orderBy(asc(events.id)).fetchUsing('column'))).toEqual([0, 0, 5])
      },
    )
  })
})
