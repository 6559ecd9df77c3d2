import type SQLite from 'better-sqlite3'
import { FetchModeError, type FetchModeErrorCode, from, shape } from 'fetchmode'
import { query as onSqlite } from 'fetchmode/better-sqlite3'
import { query as onMysql } from 'fetchmode/mysql2'
import { query } from 'fetchmode/pg'
import type mysql from 'mysql2/promise'
import type pg from 'pg'
import { is, type User } from './schema.js'

declare const users: User[]
declare const later: AsyncIterable<User>
declare const pool: pg.Pool
declare const client: pg.Client
declare const mysqlPool: mysql.Pool
declare const database: SQLite.Database

export async function shapes(error: unknown) {
  is<Map<number, string>>()(shape(users, 'keyPair', { key: 'id', value: 'username' }))
  is<Promise<Map<number, User>>>()(shape(later, 'unique', { key: 'id' }))
  is<string[]>()(shape(new Set(users), 'column', { value: (user) => user.username }))
  is<number[]>()(shape([{ 2024: 1, name: '' }], 'column', { value: '2024' }))
  // @ts-expect-error: unknown column
  shape(users, 'group', { key: 'rol' })
  if (error instanceof FetchModeError) is<FetchModeErrorCode>()(error.code)

  is<Map<number, User>>()(await query<User>(pool, 'select').fetchUsing('unique', { key: 'id' }))
  is<unknown[]>()(await query(client, 'select', [1]).fetchUsing('column', { value: 'anything' }))
  is<string[]>()(await onMysql<User>(mysqlPool, 'select').fetchUsing('column', { value: 'username' }))
  is<number>()(await onSqlite<{ total: number }>(database, 'select', { a: 1 }).fetchUsing('scalar'))
  // @ts-expect-error: unknown column
  query<User>(pool, 'select').fetchUsing('group', { key: 'rol' })
}

export async function anyRows(rows: AsyncIterable<{ id: number; name: string }>) {
  is<Map<number, string>>()(await from(rows).fetchUsing('keyPair', { key: 'id', value: 'name' }))
  is<string[]>()(
    await from(async ({ signal }) => (signal.aborted ? [] : [{ a: 'x' }])).fetchUsing('column', { value: 'a' }),
  )
  // @ts-expect-error: unknown column
  from(() => rows).fetchUsing('group', { key: 'nmae' })
}
