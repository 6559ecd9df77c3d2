import 'fetchmode/drizzle'
import { eq } from 'drizzle-orm'
import type { BetterSQLite3Database } from 'drizzle-orm/better-sqlite3'
import * as mysql from 'drizzle-orm/mysql-core'
import type { MySql2Database } from 'drizzle-orm/mysql2'
import type { NodePgDatabase } from 'drizzle-orm/node-postgres'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { is, itemOf } from './schema.js'

declare const db: NodePgDatabase
declare const mysqlDb: MySql2Database
declare const sqliteDb: BetterSQLite3Database
const users = pg.pgTable('users', { id: pg.integer().notNull(), name: pg.text().notNull(), born: pg.timestamp() })
const posts = pg.pgTable('posts', { userId: pg.integer('user_id').notNull(), title: pg.text().notNull() })

export async function typed() {
  is<Map<number, Date | null>>()(await db.select().from(users).fetchUsing('keyPair', { key: 'id', value: 'born' }))
  const ordered = db.select().from(users).where(eq(users.id, 1)).orderBy(users.id).limit(1)
  is<[string, { id: number }[]]>()(itemOf(ordered.fetchUsing('group', { key: 'name', pick: ['id'] }).stream()))
  is<(string | number)[]>()(await db.select({ id: users.id, name: users.name }).from(users).fetchUsing('column'))
  const joined = db.select().from(users).leftJoin(posts, eq(posts.userId, users.id))
  is<Map<number, (string | null)[]>>()(
    await joined.fetchUsing('groupColumn', { key: 'users.id', value: 'posts.title' }),
  )
  joined.fetchUsing('row').chunks(5, { by: 'users.id' })

  const onMysql = mysqlDb.select().from(mysql.mysqlTable('t', { id: mysql.int().notNull() }))
  is<Set<number>>()(await onMysql.fetchUsing('set'))
  const onSqlite = sqliteDb.select().from(sqlite.sqliteTable('t', { on: sqlite.integer({ mode: 'boolean' }) }))
  is<boolean | null>()(await onSqlite.fetchUsing('scalar'))
  // @ts-expect-error: a column goes by its key in the selection
  db.select().from(posts).fetchUsing('group', { key: 'user_id' })
}
