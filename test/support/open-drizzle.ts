import 'fetchmode/drizzle'
import { sql } from 'drizzle-orm'
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3'
import * as mysql from 'drizzle-orm/mysql-core'
import { drizzle as onMysqlProxy } from 'drizzle-orm/mysql-proxy'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import * as pg from 'drizzle-orm/pg-core'
import { drizzle as onPgProxy } from 'drizzle-orm/pg-proxy'
import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { drizzle as onSqliteProxy } from 'drizzle-orm/sqlite-proxy'
import { openDriver } from './drivers.ts'
import { NEWEST } from './engines.ts'
import { selectParts } from './select-parts.ts'
import { VARIANT } from './variant.ts'

const { drizzle: onPg } = await (VARIANT === 'neon'
  ? import('drizzle-orm/neon-serverless')
  : import('drizzle-orm/node-postgres'))

/** Each engine's builders of tables and columns, under common names. */
export const KITS = {
  postgres: { ...pg, table: pg.pgTable, at: pg.timestamp },
  mysql: { ...mysql, table: mysql.mysqlTable, integer: mysql.int, at: mysql.datetime },
  sqlite: { ...sqlite, table: sqlite.sqliteTable, json: () => sqlite.text({ mode: 'json' }), at: sqlite.text },
}

/** Drizzle's proxy drivers in front of the real ones: drivers that we do not know. */
const PROXIES = {
  postgres: (pool, config) => onPgProxy((text, values) => pool.query({ text, values, rowMode: 'array' }), config),
  mysql: (pool, config) =>
    onMysqlProxy(async (sql, values, method) => {
      const result = await pool.promise().query({ sql, rowsAsArray: true }, values)
      return { rows: method === 'all' ? result[0] : result }
    }, config),
  sqlite(database, config) {
    const all = async (sql, values) => database.prepare(sql).raw().all(values)
    const run = async (sql, values) => database.prepare(sql).run(values)
    const either = async (sql, values, method) => ({
      rows: method === 'run' ? [await run(sql, values)] : await all(sql, values),
    })
    return onSqliteProxy(NEWEST ? { all, run } : either, config)
  },
}

export function openDrizzle(database, options = {}) {
  const { engine } = database
  const { driver, busy, close } = openDriver(database, options)
  const { config, decode = narrowing(engine, options) } = options
  const open = { postgres: options.path === 'postgres-js' ? onPostgresJs : onPg, mysql: onMysql, sqlite: onSqlite }
  const db = options.path === 'portable' ? PROXIES[engine](driver, config) : open[engine]({ client: driver, ...config })
  return {
    ...face(db, engine, decode),
    driver,
    busy,
    close,
  }
}

/** Drizzle 1.0 has better-sqlite3 give BigInts, and its integer columns make numbers of them. */
function narrowing(engine, { path, settings }) {
  if (!NEWEST || engine !== 'sqlite' || path === 'portable' || settings?.safeIntegers) return undefined
  return (cell) => (typeof cell === 'bigint' ? Number(cell) : cell)
}

function face(db, engine, decode) {
  const query = (text) => {
    const { distinct, items, from, where, groupBy, orderBy, limit } = selectParts(text)
    const field = (expression) => (decode ? sql.raw(expression).mapWith(decode) : sql.raw(expression))
    const fields = Object.fromEntries(items.map(({ name, expression }) => [name, field(expression).as(name)]))
    const builder = (distinct ? db.selectDistinct(fields) : db.select(fields)).from(sql.raw(from))
    if (where) builder.where(sql.raw(where))
    if (groupBy) builder.groupBy(sql.raw(groupBy))
    if (orderBy) builder.orderBy(sql.raw(orderBy))
    return limit ? builder.limit(limit) : builder
  }
  const run = async (text) => await db[engine === 'sqlite' ? 'run' : 'execute'](sql.raw(text))
  return {
    db,
    query,
    rows: async (text) => await query(text),
    run,
    async transaction(work) {
      if (engine !== 'sqlite') return db.transaction((trx) => work(face(trx, engine, decode)))
      // Drizzle's own transactions on better-sqlite3 take no async function.
      await run('begin')
      return work(face(db, engine, decode)).finally(() => run('commit'))
    },
  }
}
