/* Databases with relations, as Drizzle 1.0 declares them. */
import { defineRelations } from 'drizzle-orm'
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3'
import { drizzle as onLibsql } from 'drizzle-orm/libsql'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import { mysqlTags, posts, sqliteTags, users } from '../cases/drizzle-tables.js'

const relations = defineRelations({ users, posts }, (r) => ({
  users: { posts: r.many.posts() },
  posts: { author: r.one.users({ from: r.posts.userId, to: r.users.id }) },
}))

export const db = onPg('', { relations })
export const mysqlDb = onMysql('', { relations: defineRelations({ tags: mysqlTags }) })
export const sqliteDb = onSqlite('', { relations: defineRelations({ tags: sqliteTags }) })
export const libsqlDb = onLibsql('', { relations: defineRelations({ tags: sqliteTags }) })
