import 'fetchmode/drizzle'
import { sql } from 'drizzle-orm'
import { db, libsqlDb, mysqlDb, sqliteDb } from '#drizzle-databases'
import { mysqlTags, users } from './drizzle-tables.js'
import { is, itemOf } from './schema.js'

export async function typed() {
  const withPosts = db.query.users.findMany({
    columns: { id: true, born: true },
    with: { posts: { columns: { title: true } } },
  })
  type User = { id: number; born: Date | null; posts: { title: string }[] }
  is<Map<number, User>>()(await withPosts.fetchUsing('unique', { key: 'id' }))
  is<Map<number, { title: string }[]>>()(await withPosts.fetchUsing('keyPair', { key: 'id', value: 'posts' }))
  is<User>()(itemOf(withPosts.fetchUsing('row').stream({ by: 'id' })))
  is<{ id: number }[]>()((await withPosts.fetchUsing('row', { pick: ['id'] }).page(5)).result)

  const withAuthor = db.query.posts.findMany({ with: { author: true } })
  is<Map<string | null, string[]>>()(await withAuthor.fetchUsing('groupColumn', { key: 'author.name', value: 'title' }))

  const columns = { id: true, label: true } as const
  const pairs = { key: 'id', value: 'label' } as const
  is<Map<number, string | null>>()(await mysqlDb.query.tags.findMany({ columns }).fetchUsing('keyPair', pairs))
  is<Map<number, string | null>>()(await sqliteDb.query.tags.findMany({ columns }).fetchUsing('keyPair', pairs))
  is<Map<number, string | null>>()(await libsqlDb.query.tags.findMany({ columns }).fetchUsing('keyPair', pairs))

  // @ts-expect-error: it is not among the columns
  withPosts.fetchUsing('unique', { key: 'name' })
  // @ts-expect-error: findFirst gives no rows
  db.query.users.findFirst().fetchUsing('row')
  // @ts-expect-error: nor on MySQL
  mysqlDb.query.tags.findFirst().fetchUsing('row')
  // @ts-expect-error: raw SQL has no fetchUsing
  db.execute(sql`select 1`).fetchUsing('row')
  // @ts-expect-error: nor has a write that returns nothing
  db.delete(users).fetchUsing('row')
  // @ts-expect-error: nor one that returns the ids that MySQL has made
  mysqlDb.insert(mysqlTags).values({ id: 1 }).$returningId().fetchUsing('row')
}
