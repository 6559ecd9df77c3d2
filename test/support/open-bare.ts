import { query as onSqlite } from 'fetchmode/better-sqlite3'
import { query as onMysql } from 'fetchmode/mysql2'
import { query as onNodeSqlite } from 'fetchmode/node-sqlite'
import { query as onPg } from 'fetchmode/pg'
import { query as onPostgresJs } from 'fetchmode/postgres'
import { openDriver } from './drivers.ts'
import { selectParts } from './select-parts.ts'

const postgresJs = {
  query: onPostgresJs,
  run: async (sql, text) => [...(await sql.unsafe(text))],
  transaction: (sql, work) => sql.begin(work),
}

const DRIVERS = {
  'postgres-js': postgresJs,
  template: { ...postgresJs, query: (sql, text) => onPostgresJs(sql(Object.assign([text], { raw: [text] }))) },
  postgres: {
    query: onPg,
    run: async (client, sql) => (await client.query(sql)).rows,
    borrow: (pool) => pool.connect(),
  },
  mysql: {
    query: onMysql,
    run: async (connection, sql) => (await (connection.promise?.() ?? connection).query(sql))[0],
    borrow: (pool) => pool.promise().getConnection(),
  },
  sqlite: {
    query: onSqlite,
    async run(database, sql) {
      const statement = database.prepare(sql)
      return statement.reader ? statement.all() : statement.run()
    },
    borrow: (database) => database,
  },
  'node-sqlite': {
    query: onNodeSqlite,
    run: async (database, sql) =>
      database
        .prepare(sql)
        .all()
        .map((row) => ({ ...row })),
    borrow: (database) => database,
  },
}

export function openBare(database, options = {}) {
  const { driver, busy, close } = openDriver(database, options)
  return { ...face(driver, options.path in DRIVERS ? options.path : database.engine), driver, busy, close }
}

function face(connection, engine) {
  const { query, run, borrow, transaction } = DRIVERS[engine]
  // The builders quote aliases, and so keep their case.
  const quoted = (sql) =>
    selectParts(sql)
      .items.filter(({ name, text }) => text.includes(' as ') && !/^[a-z_][a-z_\d]*$/.test(name))
      .reduce(
        (all, { name }) => all.replace(` as ${name}`, engine === 'mysql' ? ` as \`${name}\`` : ` as "${name}"`),
        sql,
      )
  return {
    query: (sql) => query(connection, quoted(sql)),
    raw: (sql) => query(connection, sql),
    rows: (sql) => run(connection, quoted(sql)),
    run: (sql) => run(connection, sql),
    async transaction(work) {
      if (transaction) return transaction(connection, (own) => work(face(own, engine)))
      const own = await borrow(connection)
      await run(own, 'begin')
      try {
        return await work(face(own, engine))
      } finally {
        await run(own, 'commit').finally(() => own.release?.())
      }
    },
  }
}
