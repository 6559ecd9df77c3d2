import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import SQLite from 'better-sqlite3'
import type { RawQuery, ShapedQuery } from 'fetchmode'
import { query as onSqlite } from 'fetchmode/better-sqlite3'
import { query as onMysql } from 'fetchmode/mysql2'
import { query as onPg } from 'fetchmode/pg'
import mysql from 'mysql2/promise'
import pg from 'pg'
import type { Request } from './flags.ts'

/** Runs a query read-only. The mode and options come from a command line, so they are checked at run time. */
export async function withOwnQuery(
  { url, sql, mode, options }: Request,
  use: (query: ShapedQuery<unknown>) => Promise<void>,
): Promise<void> {
  const run = (query: RawQuery<Record<string, unknown>>): Promise<void> =>
    use(Reflect.apply(query.fetchUsing, query, [mode, options]))

  if (/^postgres(ql)?:\/\//.test(url)) {
    const client = new pg.Client(url)
    await client.connect()
    try {
      await client.query('begin read only')
      return await run(onPg(client, sql))
    } finally {
      await client.end()
    }
  }
  if (/^(mysql|mariadb):\/\//.test(url)) {
    const connection = await mysql.createConnection(url)
    try {
      await connection.query('set session transaction read only')
      return await run(onMysql(connection, sql))
    } finally {
      await connection.end()
    }
  }
  // pnpm runs scripts in the root of the package, and keeps the caller's folder in INIT_CWD.
  const file = resolve(process.env.INIT_CWD ?? '.', url)
  if (!existsSync(file))
    throw new Error(`--url must be a SQLite file, or a postgres:// or mysql:// URL. There is no file ${file}.`)
  const database = new SQLite(file, { readonly: true })
  try {
    return await run(onSqlite(database, sql))
  } finally {
    database.close()
  }
}
