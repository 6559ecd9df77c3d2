import { query as onMysql } from 'fetchmode/mysql2'
import { query as onPg } from 'fetchmode/pg'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { BIG, expectAbortReachesServer, seedBigTables } from '../support/big-tables.ts'
import { onEngines, SERVERS } from '../support/engines.ts'
import { openForTest } from '../support/hosts.ts'
import { METHODS, NAMES, PEOPLE, reported, seedPeople } from '../support/methods.ts'
import { collect, expectCode, range } from '../support/results.ts'

const seed = (database) => seedPeople(database).then(() => seedBigTables(database))
const everyMethod = Object.entries(METHODS)

/** Masks the column `name`, in place, in rows of either kind. */
function mask(rows) {
  for (const row of Array.isArray(rows) ? rows : []) row[Array.isArray(row) ? 1 : 'name'] = '***'
}

/** Puts a `query` on an object that shows the rows of each result to `hook`, in every calling convention. */
function onRows(target, hook) {
  const own = target.query
  target.query = function (...args) {
    const see = (result) => hook(result.rows ?? result) ?? result
    if (typeof args.at(-1) !== 'function') {
      const returned = own.apply(this, args)
      if (!(returned instanceof Promise)) return returned
      return returned.then((result) => (Array.isArray(result) ? [see(result[0]), result[1]] : see(result)))
    }
    const callback = args.pop()
    return own.call(this, ...args, (error, result, fields) => callback(error, result && see(result), fields))
  }
  onTestFinished(() => void Object.assign(target, { query: own }))
}

onEngines(SERVERS, seed, (database) => {
  const { engine } = database
  const open = (name, options = {}) => openForTest(name, database, options)

  /** The one connection of a host's pool. */
  async function connectionOf({ db, driver }) {
    if (!driver) {
      const connection = await db.client.acquireConnection()
      await db.client.releaseConnection(connection)
      return connection
    }
    const connection = await (engine === 'postgres' ? driver.connect() : driver.promise().getConnection())
    connection.release()
    return engine === 'postgres' ? connection : connection.connection
  }

  describe.each(['drizzle', 'bare'])('a pool with a query of its own, under %s', (name) => {
    test.each(everyMethod)('changes the rows of %s', async (_, run) => {
      const host = await open(name)
      onRows(host.driver, mask)
      const { result, reports } = await reported(() => run(host.query(PEOPLE).fetchUsing('column', { value: 'name' })))
      expect(result).toEqual(NAMES.map(() => '***'))
      expect(reports[0]).toMatchObject({ path: 'portable', reason: 'query() has a wrapper', buffered: true })
    })

    test('does not keep an abort from the server', async () => {
      const host = await open(name)
      onRows(host.driver, () => {})
      await expectAbortReachesServer(host, database)
    })

    test.runIf(engine === 'postgres').each(everyMethod)('sets the tenant of %s', async (_, run) => {
      class TenantPool extends pg.Pool {
        async query(...args) {
          const client = await this.connect()
          try {
            await client.query("begin; set local app.tenant = '42'")
            return await client.query(...args)
          } finally {
            await client.query('commit').finally(() => client.release())
          }
        }
      }
      const host = await open(name, { Pool: TenantPool })
      const tenants = host.query("select current_setting('app.tenant', true) as tenant, id from people where id < 3")
      expect(await run(tenants.fetchUsing('column'))).toEqual(['42', '42'])
    })
  })

  describe.each(['kysely', 'knex'])('a connection with a query of its own, under %s', (name) => {
    test('gets the arguments of an ordinary query, and nothing else', async () => {
      const host = await open(name)
      const connection = await connectionOf(host)
      const calls = []
      const own = connection.query
      connection.query = (...args) => {
        calls.push(args.map((arg) => (typeof arg === 'function' ? 'callback' : structuredClone(arg))))
        return own.apply(connection, args)
      }
      const people = () => host.db[name === 'knex' ? 'from' : 'selectFrom']('people').select('id').where('id', '<', 3)
      await (name === 'knex' ? people() : people().execute())
      for (const method of ['execute', 'stream', 'export'])
        expect(await METHODS[method](people().fetchUsing('column'))).toEqual([1, 2])
      expect(calls).toStrictEqual(Array(4).fill(calls[0]))
    })

    test('changes the rows of buffered queries and pages', async () => {
      const host = await open(name)
      onRows(await connectionOf(host), mask)
      const names = host.query(PEOPLE).fetchUsing('column', { value: 'name' })
      expect([await METHODS.execute(names), await METHODS.pages(names)]).toEqual(Array(2).fill(NAMES.map(() => '***')))
    })

    test('that replaces the rows of a stream gets an error', async () => {
      const host = await open(name)
      const copied = (rows) => (engine === 'postgres' ? { rows: [...rows] } : [...rows])
      onRows(await connectionOf(host), copied)
      await expectCode('UNSUPPORTED', () => collect(host.query(PEOPLE).fetchUsing('column').stream()), /wrapper/)
    })
  })

  describe('on a bare connection', () => {
    async function connect() {
      const client = engine === 'postgres' ? new pg.Client(database.url) : await mysql.createConnection(database.url)
      if (engine === 'postgres') await client.connect()
      onTestFinished(() => client.end())
      const connection = engine === 'postgres' ? client : client.connection
      return { connection, own: connection.query.bind(connection), query: engine === 'postgres' ? onPg : onMysql }
    }

    test.each(everyMethod)('a wrapper may send other SQL with the same values first: %s', async (_, run) => {
      const { connection, own, query } = await connect()
      connection.query = (sql, values, callback) => {
        own(`explain ${sql}`, values, () => {})
        return own(`/* traced */ ${sql}`, values, callback)
      }
      expect(await run(query(connection, PEOPLE).fetchUsing('column'))).toEqual(range(2000))
    })

    test.each(everyMethod)('a wrapper may rewrite the SQL: %s', async (_, run) => {
      const { connection, own, query } = await connect()
      connection.query = (sql, ...rest) =>
        own(sql.replace('people', '(select * from people where id < 3) few'), ...rest)
      expect(await run(query(connection, PEOPLE).fetchUsing('column'))).toEqual([1, 2])
    })
  })

  test.runIf(engine === 'postgres')('a wrapper may retry a statement that failed among its rows', async () => {
    await database.run('create sequence attempts')
    const host = await open('bare')
    const own = host.driver.query.bind(host.driver)
    host.driver.query = (...args) => own(...args).catch(() => own(...args))
    const flaky = "select id, 1 / (case when id = 1500 then nextval('attempts') - 1 else 1 end) from people order by id"
    expect(await host.raw(flaky).fetchUsing('column')).toEqual(range(2000))
  })

  describe.runIf(engine === 'mysql')('a promise connection behind a Proxy', () => {
    const HANDLERS = {
      'binds its methods': (member, target) => member.bind(target),
      'wraps its methods':
        (member, target) =>
        async (...args) =>
          await member.apply(target, args),
    }
    async function proxied(wrap) {
      const connection = await mysql.createConnection(database.url)
      onTestFinished(() => connection.destroy())
      const get = (target, name) => (typeof target[name] === 'function' ? wrap(target[name], target) : target[name])
      return new Proxy(connection, { get })
    }

    test.each(Object.entries(HANDLERS))('that %s gives a real stream', async (_, wrap) => {
      const connection = await proxied(wrap)
      const { result, reports } = await reported(async () => {
        for await (const row of onMysql(connection, BIG).fetchUsing('tuple').stream()) return row
      })
      expect([result, reports]).toMatchObject([[1, 1], [{ path: 'direct', buffered: false }]])
      expect(await onMysql(connection, PEOPLE).fetchUsing('column')).toEqual(range(2000))
    })

    test('differs from one with a query of its own, which still changes the rows of a stream', async () => {
      const connection = await mysql.createConnection(database.url)
      onTestFinished(() => connection.destroy())
      onRows(connection, mask)
      const names = onMysql(connection, PEOPLE).fetchUsing('column', { value: 'name' })
      expect(await collect(names.stream())).toEqual(NAMES.map(() => '***'))
    })

    test('still changes the rows of a buffered query', async () => {
      const connection = await proxied((member, target) => async (...args) => {
        const result = await member.apply(target, args)
        mask(result[0])
        return result
      })
      expect(await onMysql(connection, PEOPLE).fetchUsing('column', { value: 'name' })).toEqual(NAMES.map(() => '***'))
    })
  })

  test.runIf(engine === 'mysql').each(everyMethod)('a part of a promise cluster serves: %s', async (_, run) => {
    const cluster = mysql.createPoolCluster()
    cluster.add('only', { uri: database.url, connectionLimit: 1 })
    onTestFinished(() => cluster.end())
    for (const target of [cluster.of('*'), cluster.of('only')]) {
      const { result, reports } = await reported(() => run(onMysql(target, PEOPLE).fetchUsing('column')))
      expect([result, reports[0].path]).toEqual([range(2000), 'direct'])
    }
  })
})
