// Helpers whose row is a type parameter.
import 'fetchmode/drizzle'
import 'fetchmode/knex'
import 'fetchmode/kysely'
import { sql as drizzleSql } from 'drizzle-orm'
import type { PgSelect } from 'drizzle-orm/pg-core'
import { from, type RawQuery, shape, type TreeNode } from 'fetchmode'
import { query } from 'fetchmode/pg'
import type { Knex } from 'knex'
import { type Kysely, type SelectQueryBuilder, sql } from 'kysely'
import { db } from '#drizzle-databases'
import { users } from './drizzle-tables.js'
import { type Database, is, itemOf, type User } from './schema.js'

declare const knex: Knex
type Entity = { id: number; name: string }

/** `is` cannot compare types that wait for a type parameter. This takes those that are assignable both ways. */
declare function fits<Expected>(): <Actual extends Expected>(
  value: Actual,
) => { check(this: { back: (value: Expected) => void }): void; back: (value: Actual) => void }

export async function everyMode<T extends Entity>(rows: Knex.QueryBuilder<T, T[]>) {
  fits<T[]>()(await rows.fetchUsing('row')).check()
  fits<Map<T['id'], T>>()(await rows.fetchUsing('unique', { key: 'id', onDuplicate: 'throw' })).check()
  fits<Map<T['name'], T[]>>()(await rows.fetchUsing('group', { key: 'name' })).check()
  fits<Map<T['id'], T['name']>>()(await rows.fetchUsing('keyPair', { key: 'id', value: 'name' })).check()
  fits<Map<T['name'], T['id'][]>>()(await rows.fetchUsing('groupColumn', { key: 'name', value: 'id' })).check()
  fits<T['id'][]>()(await rows.fetchUsing('column', { value: 'id' })).check()
  fits<Set<T['id']>>()(await rows.fetchUsing('set', { value: 'id' })).check()
  fits<T['id'] | undefined>()(await rows.fetchUsing('scalar', { value: 'id', optional: true })).check()
  fits<[T['id'], T['name']][]>()(await rows.fetchUsing('tuple', { value: ['id', 'name'] })).check()
  fits<[T['id']][]>()(await rows.fetchUsing('tuple', { pick: ['id'] })).check()
  fits<T['id'][]>()((await rows.fetchUsing('columnar')).id).check()
  fits<TreeNode<T>[]>()(await rows.fetchUsing('tree', { key: 'id', parent: 'name' })).check()
  // @ts-expect-error: the constraint has no such column
  rows.fetchUsing('unique', { key: 'di' })
  // @ts-expect-error: nor here
  rows.fetchUsing('row', { pick: ['di'] })
  // @ts-expect-error: not an option of this mode
  rows.fetchUsing('column', { key: 'id' })
  // @ts-expect-error: a name is no number
  fits<number[]>()(await rows.fetchUsing('column', { value: 'name' }))
}

export async function everyOption<T extends Entity, K extends keyof T>(rows: Knex.QueryBuilder<T, T[]>, key: K) {
  fits<Map<T[K], T>>()(await rows.fetchUsing('unique', { key })).check()
  fits<T[K][]>()(await rows.fetchUsing('column', { value: key })).check()
  fits<Map<T[K], Map<T['id'], T>>>()(await rows.fetchUsing('unique', { key: [key, 'id'] })).check()
  fits<Record<string, T>>()(await rows.fetchUsing('unique', { key: 'id', as: 'object' })).check()
  fits<Pick<T, 'id'>[]>()(await rows.fetchUsing('row', { pick: ['id'] })).check()
  fits<Pick<T, K>[]>()(await rows.fetchUsing('row', { pick: [key] })).check()
  fits<Map<T['id'], Omit<T, 'name'>>>()(await rows.fetchUsing('unique', { key: 'id', omit: ['name'] })).check()
  fits<Omit<T, 'name'>[]>()(await rows.fetchUsing('row', { exclude: ['name'] })).check()
  fits<Map<number, T[]>>()(await rows.fetchUsing('group', { key: (row) => row.id + 1 })).check()
  fits<Map<T['id'], number>>()(await rows.fetchUsing('keyPair', { key: 'id', value: (row) => row.name.length })).check()
  fits<[T['id'], T]>()(itemOf(rows.fetchUsing('unique', { key: 'id' }).stream({ by: 'id' }))).check()
  fits<T[]>()((await rows.fetchUsing('row').page(5, { by: 'id' })).result).check()
  rows.fetchUsing('group', { key: 'id' }).export('csv', { by: 'id', headers: { id: 'Id' } })
}

export async function everyHost<T extends Entity>(
  rows: T[],
  later: AsyncIterable<T>,
  select: SelectQueryBuilder<Database, 'users', T>,
  kysely: Kysely<Database>,
) {
  const byId = fits<Map<T['id'], T>>()
  byId(await knex<T>('t').fetchUsing('unique', { key: 'id' })).check()
  byId(await knex<T>('t').select('*').where('id', 1).fetchUsing('unique', { key: 'id' })).check()
  byId(await knex('t').select<T[]>('*').fetchUsing('unique', { key: 'id' })).check()
  byId(await knex.raw<T>('').fetchUsing('unique', { key: 'id' })).check()
  byId(await knex.raw<T[]>('').fetchUsing('unique', { key: 'id' })).check()
  byId(await knex.raw<{ rows: T[] }>('').fetchUsing('unique', { key: 'id' })).check()
  byId(await query<T>({ query() {} }, '').fetchUsing('unique', { key: 'id' })).check()
  byId(await from(rows).fetchUsing('unique', { key: 'id' })).check()
  byId(shape(rows, 'unique', { key: 'id' })).check()
  byId(await shape(later, 'unique', { key: 'id' })).check()
  byId(await sql<T>``.fetchUsing('unique', { key: 'id' }).execute(kysely)).check()
  fits<Set<T['id']>>()(await select.fetchUsing('set', { value: 'id' }).execute()).check()
  fits<T[]>()(await knex<T>('t').fetchUsing('row')).check()
  fits<T['id'][]>()(await knex<T>('t').select('id').fetchUsing('column', { value: 'id' })).check()
  fits<RawQuery<T>>()(from(rows)).check()
}

export async function onDrizzle<T extends Entity>(
  found: Pick<PgSelect, 'fetchUsing'> & { _: { selectMode: 'single'; result: T[] } },
) {
  fits<Map<T['id'], T>>()(await found.fetchUsing('unique', { key: 'id' })).check()
  const cells = db.select({ id: users.id, json: drizzleSql<T>`` }).from(users)
  fits<Map<number, T>>()(await cells.fetchUsing('keyPair', { key: 'id', value: 'json' })).check()
}

export async function theCallerGetsExactTypes(rows: User[]) {
  const index = <T extends { id: number }>(all: T[]) => shape(all, 'unique', { key: 'id' })
  is<Map<number, User>>()(index(rows))
  const cells = <T>(all: T[]) => shape(all, 'tuple')
  is<number[][]>()(cells([{ id: 1 }]))
  const selected = <T extends {}, R>(builder: Knex.QueryBuilder<T, R[]>) => builder.fetchUsing('row')
  is<{ id: number }[]>()(await selected(knex<User>('users').select('id')))
  const first = <R>(response: Knex.Raw<R>) => response.fetchUsing('column', { value: 0 })
  is<number[]>()(await first(knex.raw<{ id: number }[]>('')))
  const raw = <R>(response: Knex.Raw<R>) => response.fetchUsing('row')
  is<User[]>()(await raw(knex.raw<{ rows: User[] }>('')))
}
