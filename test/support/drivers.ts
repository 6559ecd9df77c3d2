import { DatabaseSync } from 'node:sqlite'
import SQLite from 'better-sqlite3'
import mysql from 'mysql2'
import pg from 'pg'
import postgres from 'postgres'
import { VARIANT } from './variant.ts'

/** The package that stands for pg in this run. */
export const PG = VARIANT === 'neon' ? (await import('./neon.ts')).neon : pg

/** Makes a real connection look like one of another version, whose internals we cannot use. */
export const DISGUISES = {
  postgres: (client) => client.connection.stream.on('data', () => {}),
  // As with compression, whose frames have a longer header.
  mysql(connection) {
    const parser = connection.packetParser
    connection.packetParser = { execute: (chunk) => parser.execute(chunk) }
  },
}

export const POSTGRES_JS_3 = !('parsers' in postgres().unsafe(''))
export const isPostgresJs = (path) => path === 'postgres-js' || path === 'template'

/** postgres.js does not count its connections, so `busy` knows only of those that are reserved. */
function openPostgresJs(url, { options = undefined, ...settings }) {
  const sql = postgres(url, {
    onnotice() {},
    backoff: () => 0,
    ...(options && { connection: { options } }),
    ...settings,
  })
  const { reserve } = sql
  const lent = new Set()
  const lend = (reserved) => {
    const { release } = reserved
    lent.add(reserved)
    reserved.release = () => lent.delete(reserved) && release()
    return reserved
  }
  sql.reserve = () => {
    const reserving = reserve()
    reserving.then(lend, () => {})
    return reserving
  }
  // Version 3.4 takes a lost connection back by itself.
  const { onclose } = sql.options
  sql.options.onclose = (id) => {
    lent.clear()
    onclose?.(id)
  }
  return { driver: sql, busy: () => lent.size, close: () => sql.end({ timeout: 1 }) }
}

/** A pool of the engine's driver, or for SQLite its database. `busy` counts the connections that are lent out. */
export function openDriver(
  { engine, url },
  { Pool = PG.Pool, size = 1, path = 'direct', settings = {}, waitMs = undefined } = {},
) {
  if (isPostgresJs(path)) return openPostgresJs(url, { max: size, ...settings })
  if (engine === 'postgres') {
    const pool = new Pool({ connectionString: url, max: size, connectionTimeoutMillis: waitMs, ...settings })
    pool.on('error', () => {})
    if (path === 'fallback') pool.on('connect', DISGUISES.postgres)
    return { driver: pool, busy: () => pool.totalCount - pool.idleCount, close: () => pool.end() }
  }
  if (engine === 'mysql') {
    const pool = mysql.createPool({ uri: url, connectionLimit: size, waitForConnections: !waitMs, ...settings })
    if (path === 'fallback') pool.on('connection', DISGUISES.mysql)
    return {
      driver: pool,
      busy: () => pool._allConnections.length - pool._freeConnections.length,
      close: () => pool.promise().end(),
    }
  }
  if (path === 'node-sqlite') {
    const database = new DatabaseSync(url, { readBigInts: settings.safeIntegers ?? false })
    // SQLite refuses to drop a table while a statement is open.
    const busy = () => sqliteBusy(database, 'create temp table if not exists idle (n); drop table idle')
    return { driver: database, busy, close: () => database.close() }
  }
  const database = new SQLite(url)
  database.defaultSafeIntegers(settings.safeIntegers ?? false)
  return { driver: database, busy: () => sqliteBusy(database), close: () => database.close() }
}

/** better-sqlite3 refuses `exec` while a statement is open. */
function sqliteBusy(database, sql = 'select 1') {
  try {
    database.exec(sql)
    return 0
  } catch {
    return 1
  }
}
