import 'fetchmode/drizzle'
import { eq } from 'drizzle-orm'
import { alias, type PgSelect } from 'drizzle-orm/pg-core'
import { db, mysqlDb, sqliteDb } from '#drizzle-databases'
import { mysqlTags, posts, sqliteTags, users } from './drizzle-tables.js'
import { is } from './schema.js'

const on = eq(posts.userId, users.id)

export async function aSelectList() {
  const names = db.select({ name: users.name }).from(users).where(eq(users.id, 1)).fetchUsing('column')
  is<string[]>()((await names.page(5, { by: 'id' })).result)
  names.chunks(5, { by: ['born', 'users.id'] })
  names.stream({ by: 'id' })
  names.export('csv', { by: 'id' })
  db.select({ name: users.name })
    .from(users)
    .leftJoin(posts, on)
    .fetchUsing('row')
    .page(5, { by: ['id', 'posts.id'] })
  mysqlDb.select({ label: mysqlTags.label }).from(mysqlTags).fetchUsing('row').page(5, { by: 'id' })
  sqliteDb.select({ label: sqliteTags.label }).from(sqliteTags).fetchUsing('row').page(5, { by: 'id' })
}

export function allColumns() {
  const one = db.select().from(users).fetchUsing('row')
  one.page(5, { by: ['born', 'users.id'] })
  // @ts-expect-error: unknown column
  one.page(5, { by: 'users.di' })
  // @ts-expect-error: the table is not in the query
  one.page(5, { by: 'posts.id' })

  const joined = db.select().from(users).leftJoin(posts, on).fetchUsing('row')
  joined.page(5, { by: ['id', 'users.born', 'posts.userId'] })
  // @ts-expect-error: a bare name is a column of the first table
  joined.page(5, { by: 'title' })
  // @ts-expect-error: unknown column
  joined.page(5, { by: 'posts.di' })
}

export function aWholeTableInTheList() {
  const joined = db.select({ user: users, title: posts.title }).from(users).innerJoin(posts, on).fetchUsing('row')
  joined.page(5, { by: ['title', 'born', 'user.id', 'users.id', 'posts.id'] })
  // @ts-expect-error: unknown column
  joined.page(5, { by: 'di' })
  // @ts-expect-error: unknown table
  joined.page(5, { by: 'psots.id' })
}

export function queriesOfOtherTables<Query extends PgSelect>(dynamic: Query, flag: boolean) {
  const twin = db.select().from(alias(users, 'twin')).fetchUsing('row')
  twin.page(5, { by: 'twin.id' })
  let query = db.select().from(users).fetchUsing('row')
  ;(flag ? query : twin).page(5, { by: 'id' })
  query = twin
  dynamic.fetchUsing('row').page(5, { by: 'id' })
}

export function findMany() {
  const withPosts = db.query.users.findMany({ with: { posts: true } }).fetchUsing('row', { pick: ['name'] })
  withPosts.page(5, { by: 'id' })
  // @ts-expect-error: unknown column
  withPosts.page(5, { by: 'di' })
}
