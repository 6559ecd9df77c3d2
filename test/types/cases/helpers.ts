// Code that passes queries and options around, as an application's helpers do.
import 'fetchmode/knex'
import 'fetchmode/kysely'
import { type AwaitableShapedQuery, type CustomMode, type RawQuery, type ShapedQuery, shape } from 'fetchmode'
import type { KnexShapedQuery } from 'fetchmode/knex'
import type { Knex } from 'knex'
import type { Kysely, SelectQueryBuilder } from 'kysely'
import { type Database, is, itemOf, type User } from './schema.js'

declare const db: Kysely<Database>
declare const knex: Knex
declare const raw: RawQuery<User>
declare const flag: boolean
const posts = db.selectFrom('posts').select(['id', 'user_id', 'title'])
type Post = { id: number; user_id: number; title: string }

export function queriesWithOtherColumns() {
  let ids = posts.fetchUsing('column', { value: 'id' })
  ids = posts.fetchUsing('column', { value: 'user_id' })
  const either = flag ? ids : posts.fetchUsing('row')
  either.export('csv', { headers: { id: 'Id' } })
  for (const query of [ids, posts.fetchUsing('row'), raw.fetchUsing('set')]) query.export('csv', { bom: true })
  const onKnex = knex<User>('users').select('id').fetchUsing('column')
  is<number>()(itemOf(onKnex.stream({ by: 'id' })))
  onKnex satisfies KnexShapedQuery<number[], number, 'id'>
  onKnex satisfies AwaitableShapedQuery<number[]>
  const plain: ShapedQuery<number[]> = ids
  plain.export('csv', { headers: { anything: 'Title' } })
}

export async function optionsThatMayBeAbsent(maybe: { key: 'id'; value: 'title'; as?: 'object' }) {
  is<Post[]>()(await posts.fetchUsing('row', {}).execute())
  is<Map<number, string> | Record<string, string>>()(await posts.fetchUsing('keyPair', maybe).execute())
}

export async function rowsWhoseColumnsMayBeAbsent(rows: { id?: number; json?: { a?: string } }[]) {
  is<(number | undefined)[]>()(shape(rows, 'column', { value: 'id' }))
  is<(string | null)[]>()(shape(rows, 'column', { value: 'json.a' }))
  // @ts-expect-error: unknown column
  shape(rows, 'column', { value: 'di' })
  // @ts-expect-error: unknown step
  shape(rows, 'column', { value: 'json.b' })
}

export function genericOptions<Column extends keyof User, Made>(column: Column, value: (user: User) => Made) {
  const headers = { id: 'Id' }
  raw.fetchUsing('group', { key: column }).export('csv', { headers })
  raw.fetchUsing('column', { value: column }).export('csv', { headers })
  raw.fetchUsing('row', { pick: [column] }).export('csv', { headers })
  return raw.fetchUsing('column', { value }) satisfies ShapedQuery<Made[]>
}

export function genericRows<D, T extends keyof D, Row>(
  select: SelectQueryBuilder<D, T, Row>,
  query: RawQuery<Row>,
  count: CustomMode<number>,
) {
  const headers = { id: 'Id' }
  query.fetchUsing('row').export('csv', { headers })
  select.fetchUsing('row').export('csv', { headers })
  select.fetchUsing('tuple').export('csv', { headers })
  is<Promise<number>>()(select.fetchUsing(count).execute())
}

export async function keyOfAParent() {
  is<{ id: number; title: string; users: { id: number }[] }[]>()(
    await posts.fetchUsing('nest', { key: (post) => post.title, children: { users: { prefix: 'user_' } } }).execute(),
  )
}
