import * as ours from 'fetchmode/kysely'
import * as stock from 'kysely'
import { Kysely, sql } from 'kysely'
import Cursor from 'pg-cursor'
import { openDriver } from './drivers.ts'
import { selectParts } from './select-parts.ts'

const copyingPlugin = {
  transformQuery: ({ node }) => node,
  transformResult: async ({ result }) => ({ ...result, rows: result.rows.map((row) => ({ ...row })) }),
}

export function openKysely(database, options = {}) {
  const { driver, busy, close } = openDriver(database, options)
  const dialects = options.path === 'portable' ? stock : ours
  const dialect = {
    'postgres-js': () => new ours.PostgresJSDialect({ postgres: driver }),
    postgres: () => new dialects.PostgresDialect({ pool: driver, ...(dialects === stock && { cursor: Cursor }) }),
    mysql: () => new dialects.MysqlDialect({ pool: driver }),
    sqlite: () => new dialects.SqliteDialect({ database: driver }),
  }[options.path === 'postgres-js' ? options.path : database.engine]()
  const db = new Kysely({ dialect, plugins: options.path === 'hooked' ? [copyingPlugin] : [], ...options.config })
  return { ...face(db), dialect, driver, busy, close }
}

function face(db) {
  const query = (text) => {
    const { distinct, items, from, where, groupBy, orderBy, limit } = selectParts(text)
    // Kysely has no builder method for a FROM part with joins in it.
    const table = /^\w+$/.test(from)
      ? from
      : { toOperationNode: () => sql.raw(from).toOperationNode(), expression: sql``, alias: '' }
    let builder = db.selectFrom(table)
    for (const { text, expression, plain, name } of items) {
      if (name === '*') builder = expression === '*' ? builder.selectAll() : builder.selectAll(expression.slice(0, -2))
      else builder = builder.select(plain ? text : sql.raw(expression).as(name))
    }
    if (distinct) builder = builder.distinct()
    if (where) builder = builder.where(sql.raw(where))
    if (groupBy) builder = builder.groupBy(sql.raw(groupBy))
    if (orderBy) builder = builder.orderBy(sql.raw(orderBy))
    return limit ? builder.limit(limit) : builder
  }
  const raw = (text) => ({
    fetchUsing(...choice) {
      const shaped = sql.raw(text).fetchUsing(...choice)
      return Object.fromEntries(
        ['execute', 'stream', 'chunks', 'page', 'export'].map((name) => [name, (...args) => shaped[name](db, ...args)]),
      )
    },
  })
  return {
    db,
    query,
    raw,
    rows: (text) => query(text).execute(),
    run: (text) => sql.raw(text).execute(db),
    transaction: (work) => db.transaction().execute((trx) => work(face(trx))),
  }
}
