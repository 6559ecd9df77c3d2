// The plain cases are in headers.test.ts, which holds them against real exports.
import 'fetchmode/drizzle'
import 'fetchmode/knex'
import 'fetchmode/kysely'
import { type CsvExportOptions, type CustomMode, from } from 'fetchmode'
import type { Knex } from 'knex'
import { type Kysely, sql } from 'kysely'
import { db as orm } from '#drizzle-databases'
import { posts, users } from './drizzle-tables.js'
import type { Database, User } from './schema.js'

declare const db: Kysely<Database>
declare const knex: Knex
declare const flag: boolean
const all = db.selectFrom('users').selectAll()
const ids = all.fetchUsing('column', { value: 'id' })

export function knownColumns() {
  const cities = all.fetchUsing('keyPair', { key: 'id', value: 'profile.city' })
  cities.export('csv', { headers: { 'profile.city': 'City' }, onProgress: ({ rows }) => rows })
  // @ts-expect-error: the column goes by its whole path
  cities.export('xlsx', { headers: { profile: 'City' } })

  const joined = orm.select().from(users).leftJoin(posts, undefined)
  joined.fetchUsing('row').export('csv', { headers: { users: 'User', posts: 'Post' } })
  joined.fetchUsing('tuple', { value: ['users.id', 'posts.title'] }).export('csv', { headers: { 'users.id': 'Id' } })
  const nested = joined.fetchUsing('nest', { children: { all: { table: 'posts' } } })
  nested.export('parquet', { headers: { name: 'Name', all: 'Posts' } })
  // @ts-expect-error: the children are one column
  nested.export('parquet', { headers: { title: 'Title' } })

  const removed = db.deleteFrom('users').returning('id').fetchUsing('row')
  removed.export('csv', { headers: { id: 'Id' } })
  // @ts-expect-error: not returned
  removed.export('csv', { headers: { role: 'Role' } })
  const raw = sql<User>`select`.fetchUsing('row')
  raw.export(db, 'csv', { headers: { id: 'Id' } })
  // @ts-expect-error: misspelt
  raw.export(db, 'csv', { headers: { di: 'Id' } })

  const years = from([{ 2024: 1, key: 2 }]).fetchUsing('group', { key: (row) => row.key })
  years.export('csv', { headers: { 2024: 'Now', key: 'Column', key_: 'Computed' } })
  // @ts-expect-error: no such year
  years.export('csv', { headers: { 2025: 'Next' } })

  const headers = { id: 'Id', role: 'Role' }
  // @ts-expect-error: an object in a variable is checked too
  ids.export('csv', { headers })
  // @ts-expect-error: a title is text
  ids.export('csv', { headers: { id: 1 } })
  // @ts-expect-error: JSON has no header
  ids.export('json', { headers: { id: 'Id' } })
}

export function possibleColumns(some: ('id' | 'role')[], rows: ({ a: 1 } | { b: 2 })[], position: number) {
  const headers = { id: 'Id', role: 'Role' }
  all.fetchUsing('row', { omit: some }).export('csv', { headers })
  all.fetchUsing('row', { pick: some }).export('csv', { headers })
  all.fetchUsing('row', { exclude: [flag ? 'id' : 'role'] }).export('csv', { headers })
  all.fetchUsing('row', flag ? { omit: ['id'] } : { omit: ['role'] }).export('csv', { headers })
  all.fetchUsing('column', { value: flag ? 'id' : 'role' }).export('csv', { headers })
  all.fetchUsing('nest', { omit: some, children: { names: { prefix: 'user' } } }).export('csv', { headers })
  db.selectFrom('users').select(['id', 'role']).fetchUsing('column', { value: position }).export('csv', { headers })
  from(rows)
    .fetchUsing('row')
    .export('csv', { headers: { a: 'A', b: 'B' } })
}

export function unknownColumns(mode: CustomMode<number>, models: { id: number; toJSON(): object }[]) {
  class Secretive {
    private hidden = 1
    id = this.hidden
  }
  const headers = { hidden: 'Title' }
  knex('things').fetchUsing('row').export('csv', { headers })
  sql`select`.fetchUsing('row').export(db, 'csv', { headers })
  from(models).fetchUsing('row').export('csv', { headers })
  all.fetchUsing(mode).export('csv', { headers })
  all.fetchUsing('row', { into: Secretive }).export('csv', { headers })
  all.fetchUsing('row', { value: () => new Secretive() }).export('csv', { headers })
  all.fetchUsing('row', { value: () => new Map([['hidden', 1]]) }).export('csv', { headers })
  all.fetchUsing('row', { value: () => ({ toJSON: () => headers }) }).export('csv', { headers })
  all.fetchUsing('row', { value: (row) => JSON.parse(row.username) }).export('csv', { headers })
}

export function unknownTitles<Titles extends Record<string, string>>(
  titles: Titles,
  record: Record<string, string>,
  some: Partial<Record<keyof User, string>>,
  options: CsvExportOptions,
) {
  ids.export('csv', { headers: titles })
  ids.export('csv', { headers: record })
  ids.export('csv', { headers: some })
  ids.export('csv', { headers: flag && { id: 'Id' } })
  ids.export('csv', options)
  ids.export<'csv'>('csv', { headers: { id: 'Id' } })
}
