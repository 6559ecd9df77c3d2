/* Databases with relations, as Drizzle 0.x declares them. `../newest` has the same for 1.0. */
import { relations } from 'drizzle-orm'
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3'
import { drizzle as onLibsql } from 'drizzle-orm/libsql'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import { mysqlTags, posts, sqliteTags, users } from './drizzle-tables.js'

const ofUsers = relations(users, ({ many }) => ({ posts: many(posts) }))
const ofPosts = relations(posts, ({ one }) => ({
  author: one(users, { fields: [posts.userId], references: [users.id] }),
}))

export const db = onPg('', { schema: { users, posts, ofUsers, ofPosts } })
export const mysqlDb = onMysql('', { schema: { tags: mysqlTags }, mode: 'default' })
export const sqliteDb = onSqlite('', { schema: { tags: sqliteTags } })
export const libsqlDb = onLibsql('', { schema: { tags: sqliteTags } })
