import 'fetchmode/kysely'
import { defineMode } from 'fetchmode'
import { type Kysely, sql } from 'kysely'
import { type Database, is, itemOf, type Profile, type User } from './schema.js'

declare const db: Kysely<Database>
declare const flag: boolean
type Role = User['role']
const users = db.selectFrom('users')
const pairs = users.select(['id', 'username'])
const three = users.select(['role', 'id', 'username'])
const all = users.selectAll()

export async function positional() {
  is<number[]>()(await pairs.fetchUsing('column').execute())
  is<Map<number, string>>()(await pairs.fetchUsing('keyPair').execute())
  is<Map<string, number>>()(await users.select(['username', 'id']).fetchUsing('keyPair').execute())
  is<Map<Role, { id: number; username: string }>>()(await three.fetchUsing('unique').execute())
  is<Map<Role, { id: number; username: string }[]>>()(await three.fetchUsing('group').execute())
  is<Map<Role, number[]>>()(await three.fetchUsing('groupColumn').execute())
  is<[Role, number, string][]>()(await three.fetchUsing('tuple').execute())
  is<{ id: number; username: string }[]>()(await pairs.fetchUsing('row').execute())
  is<{ id: number; username: string }[]>()(await pairs.fetchUsing('named').execute())
  is<Set<Role>>()(await three.fetchUsing('set').execute())
  is<number>()(await pairs.fetchUsing('scalar').execute())
  is<{ id: number[]; username: string[] }>()(await pairs.fetchUsing('columnar').execute())
  is<string[]>()(await users.select('username').fetchUsing('column').execute())
  is<string[]>()(await pairs.fetchUsing('column', { value: 1 }).execute())
  is<Map<string, number>>()(await pairs.fetchUsing('keyPair', { key: 'username' }).execute())
  is<Map<string, number>>()(await pairs.fetchUsing('keyPair', { value: 'id' }).execute())
  is<Map<number, { id: number }>>()(await users.select(['id', 'id']).fetchUsing('unique').execute())
  is<{ id: number[] }[]>()(await users.select(['id', 'id']).fetchUsing('named').execute())
}

export async function orderSurvivesTheChain() {
  const chained = users
    .select(['users.id as key', (eb) => eb.fn<string>('lower', ['username']).as('name')])
    .where('role', '=', 'admin')
    .orderBy('key')
    .limit(3)
  is<Map<number, string>>()(await chained.fetchUsing('keyPair').execute())
  const counted = users.select(['role', sql<bigint>`count(*)`.as('total')]).groupBy('role')
  is<Map<Role, bigint>>()(await counted.fetchUsing('keyPair').execute())
  const viaCallback = users.select((eb) => ['role', eb.fn.count<number>('id').as('total')])
  is<Map<Role, number>>()(await viaCallback.fetchUsing('keyPair').execute())
  const joined = users.leftJoin('posts', 'posts.user_id', 'users.id').select(['users.id', 'posts.title'])
  is<Map<number, (string | null)[]>>()(await joined.fetchUsing('groupColumn').execute())
  is<Map<number, string>>()(await pairs.leftJoin('posts', 'posts.user_id', 'users.id').fetchUsing('keyPair').execute())
  is<Map<number, string>>()(await pairs.union(pairs).fetchUsing('keyPair').execute())
  is<Map<string, number>>()(await pairs.clearSelect().select(['username', 'id']).fetchUsing('keyPair').execute())
  const fromCte = db
    .with('u', () => pairs)
    .selectFrom('u')
    .select(['username', 'id'])
  is<Map<string, number>>()(await fromCte.fetchUsing('keyPair').execute())
}

export async function unknownOrderIsAUnion() {
  type Either = string | number
  is<Map<Either, Either>>()(await users.select('id').select('username').fetchUsing('keyPair').execute())
  is<Map<Either, Either>>()(await users.select('id').select(['username']).fetchUsing('keyPair').execute())
  const reversed = pairs.clearSelect().select('username').select('id')
  is<Map<Either, Either>>()(await reversed.fetchUsing('keyPair').execute())
  const names: ('id' | 'username')[] = ['username', 'id']
  is<Either[]>()(await users.select(names).fetchUsing('column').execute())
  is<Either[]>()(
    await users
      .select([flag ? 'id' : 'username'])
      .fetchUsing('column')
      .execute(),
  )
  is<Either[]>()(await db.selectFrom(pairs.as('p')).selectAll().fetchUsing('column').execute())
  is<Either[][]>()(await db.selectFrom('posts').selectAll().fetchUsing('tuple').execute())
  is<Map<Either, { id?: number; user_id?: number; title?: string }>>()(
    await db.selectFrom('posts').selectAll().fetchUsing('unique').execute(),
  )
  const maybe = users.select(['id']).$if(flag, (query) => query.select(['username']))
  is<(Either | undefined)[]>()(await maybe.fetchUsing('column').execute())
}

class Account {
  id = 0
  label(): string {
    return `#${this.id}`
  }
}

export async function options() {
  is<Map<number, User>>()(await all.fetchUsing('unique', { key: 'id' }).execute())
  is<Map<Date | null, string>>()(await all.fetchUsing('keyPair', { key: 'born', value: 'username' }).execute())
  is<Map<Role, Map<number, string>>>()(
    await all.fetchUsing('keyPair', { key: ['role', 'id'], value: 'username' }).execute(),
  )
  is<Record<string, Record<string, number[]>>>()(
    await all.fetchUsing('groupColumn', { key: ['role', 'born'], value: 'id', as: 'object' }).execute(),
  )
  is<Map<Role, Omit<User, 'password'>[]>>()(
    await all.fetchUsing('group', { key: 'role', omit: ['password'] }).execute(),
  )
  is<{ id: number; role: Role }[]>()(await all.fetchUsing('row', { pick: ['id', 'role'] }).execute())
  is<[Role, number][]>()(await all.fetchUsing('tuple', { pick: ['role', 'id'] }).execute())
  is<[Role, string][]>()(await three.fetchUsing('tuple', { omit: ['id'] }).execute())
  is<[string, number][]>()(await all.fetchUsing('column', { value: ['profile.city', 'id'] }).execute())
  is<(number | null)[]>()(await all.fetchUsing('column', { value: 'profile.address.zip' }).execute())
  is<(string | null)[]>()(await all.fetchUsing('column', { value: 'profile.tags.0' }).execute())
  is<Map<string, Profile[]>>()(await all.fetchUsing('group', { key: 'profile.city', value: 'profile' }).execute())
  is<Map<number, number>>()(
    await all.fetchUsing('keyPair', { key: 'id', value: (row) => row.username.length }).execute(),
  )
  is<{ id: number }[]>()(await all.fetchUsing('row', { pick: ['id'], value: (row) => row }).execute())
  is<Map<number, Account>>()(
    await all.fetchUsing('unique', { key: 'id', into: Account, onDuplicate: 'throw' }).execute(),
  )
  is<{ id: number[] }>()(await all.fetchUsing('columnar', { pick: ['id'], maxRows: 5 }).execute())
}

export async function nest() {
  const joined = users
    .leftJoin('posts', 'posts.user_id', 'users.id')
    .select(['users.id', 'password', 'posts.id as post_id', 'title as post_title', 'born as post_tag_at'])
  const nested = joined.fetchUsing('nest', {
    key: 'id',
    omit: ['password'],
    children: { posts: { prefix: 'post_', key: 'id', children: { tags: { prefix: 'post_tag_' } } } },
  })
  type Parent = { id: number; posts: { id: number; title: string; tags: { at: Date | null }[] }[] }
  is<Parent[]>()(await nested.execute())
  is<Parent>()(itemOf(nested.stream()))
  // @ts-expect-error: a child's key is one of its own columns
  joined.fetchUsing('nest', { children: { posts: { prefix: 'post_', key: 'password' } } })
  // @ts-expect-error: no column has this prefix
  joined.fetchUsing('nest', { children: { posts: { prefix: 'psot_' } } })
  // @ts-expect-error: a misspelt option of a child
  joined.fetchUsing('nest', { children: { posts: { prefix: 'post_', kye: 'id' } } })
  // @ts-expect-error: a child needs a prefix
  joined.fetchUsing('nest', { children: { posts: { key: 'id' } } })
  // @ts-expect-error: nest needs children
  joined.fetchUsing('nest')
}

export async function methods() {
  is<[number, string]>()(itemOf(pairs.fetchUsing('keyPair').stream()))
  is<[string, string]>()(itemOf(pairs.fetchUsing('keyPair', { as: 'object' }).stream()))
  is<[Role, Map<number, string>]>()(itemOf(three.fetchUsing('keyPair', { key: ['role', 'id'] }).stream()))
  is<Map<number, string>>()(itemOf(pairs.fetchUsing('keyPair').chunks(10, { by: ['users.born', 'id'] })))
  is<ReadableStream<Uint8Array>>()(pairs.fetchUsing('row').export('csv', { bom: true }))
  pairs.fetchUsing('row').export('csv', { decimal: ',', timeZone: 'Europe/Berlin' })
  pairs.fetchUsing('row').export('xlsx', { sheet: 'Users', timeZone: 'Asia/Tokyo', headers: false })
  pairs.fetchUsing('row').export('parquet', { headers: { id: 'user_id' }, by: true })
  const count = defineMode({
    name: 'count',
    collect: () => ({ row() {}, end: () => 1 }),
    stream: (_columns, emit: (item: string) => void) => ({ row: () => emit(''), end() {} }),
  })
  is<number>()(await pairs.fetchUsing(count).execute())
  is<string>()(itemOf(pairs.fetchUsing(count).stream()))
}

export async function writesAndTemplates() {
  is<number[]>()(await db.deleteFrom('users').returning('id').fetchUsing('column').execute())
  const updated = db.updateTable('users').set({ role: 'guest' }).returningAll()
  is<Map<number, Role>>()(await updated.fetchUsing('keyPair', { key: 'id', value: 'role' }).execute())
  const inserted = db.insertInto('posts').values({ id: 1, user_id: 1, title: '' }).returning(['id', 'title'])
  is<Map<number, string>>()(await inserted.fetchUsing('keyPair', { key: 'id' }).execute())
  is<Map<number, User>>()(await sql<User>`select`.fetchUsing('unique', { key: 'id' }).execute(db))
  is<Map<unknown, unknown>>()(await sql`select`.fetchUsing('keyPair', { key: 'any', value: 'name' }).execute(db))
  // @ts-expect-error: a template needs the database
  sql`select`.fetchUsing('column').execute()
}

export function refusals() {
  // @ts-expect-error: unknown mode
  all.fetchUsing('keypair')
  // @ts-expect-error: unknown column
  all.fetchUsing('group', { key: 'rol' })
  // @ts-expect-error: not selected
  pairs.fetchUsing('group', { key: ['id', 'role'] })
  // @ts-expect-error: unknown column
  all.fetchUsing('row', { omit: ['pasword'] })
  // @ts-expect-error: unknown step
  all.fetchUsing('column', { value: 'profile.town' })
  // @ts-expect-error: misspelt option beside a good one
  all.fetchUsing('group', { key: 'role', omits: ['password'] })
  // @ts-expect-error: not an option of this mode
  all.fetchUsing('column', { key: 'id' })
  // @ts-expect-error: not an option of this mode
  all.fetchUsing('group', { key: 'id', onDuplicate: 'first' })
  // @ts-expect-error: pick and omit together
  all.fetchUsing('row', { pick: ['id'], omit: ['password'] })
  // @ts-expect-error: value names the columns already
  all.fetchUsing('row', { value: 'id', pick: ['id'] })
  // @ts-expect-error: value and into together
  all.fetchUsing('row', { value: 'id', into: Account })
  // @ts-expect-error: a tuple's value is an array
  all.fetchUsing('tuple', { value: 'id' })
  // @ts-expect-error: the function does not see an omitted column
  all.fetchUsing('row', { omit: ['password'], value: (row) => row.password })
  // @ts-expect-error: unknown column
  all.fetchUsing('row').chunks(5, { by: 'idd' })
  // @ts-expect-error: an option of CSV alone
  all.fetchUsing('row').export('json', { bom: true })
  // @ts-expect-error: Parquet has moments in UTC
  all.fetchUsing('row').export('parquet', { timeZone: 'UTC' })
  // @ts-expect-error: a spreadsheet's numbers have no sign of their own
  all.fetchUsing('row').export('xlsx', { decimal: ',' })
}
