import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'

export const users = pg.pgTable('users', {
  id: pg.integer().notNull(),
  name: pg.text().notNull(),
  born: pg.date({ mode: 'date' }),
})
export const posts = pg.pgTable('posts', {
  id: pg.integer().notNull(),
  userId: pg.integer('user_id'),
  title: pg.text().notNull(),
})
export const mysqlTags = mysql.mysqlTable('tags', { id: mysql.int().notNull(), label: mysql.text() })
export const sqliteTags = sqlite.sqliteTable('tags', { id: sqlite.integer().notNull(), label: sqlite.text() })
