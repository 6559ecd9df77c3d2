// Code that never calls fetchUsing. It is compiled with and without the adapters, and must give the same declarations.

import type { Knex } from 'knex'
import {
  type AliasedRawBuilder,
  type ExpressionBuilder,
  type InferResult,
  type Kysely,
  type RawBuilder,
  type Selection,
  type SelectQueryBuilder,
  sql,
  type Transaction,
} from 'kysely'
import { jsonArrayFrom } from 'kysely/helpers/postgres'
import { type Database, is, type User } from './schema.js'

declare const db: Kysely<Database>
declare const knex: Knex
declare const flag: boolean

export const pairs = db.selectFrom('users').select(['id', 'username'])
export const aliased = pairs.as('p')
export const filtered = pairs.where('id', '>', 1).orderBy('username')
export const widened = pairs.select(['role'])
export const viaCallback = db.selectFrom('users').select((eb) => ['id', eb.val(1).as('one')])
export const joined = pairs.leftJoin('posts', 'posts.user_id', 'users.id').select('posts.title')
export const conditional = pairs.$if(flag, (query) => query.select(['role']))
export const narrowed = db.selectFrom('users').select(['id', 'born']).$narrowType<{ born: Date }>()
export const withCte = db
  .with('u', (query) => query.selectFrom('users').select(['id']))
  .selectFrom('u')
  .selectAll()
export const united = pairs.union(db.selectFrom('posts').select(['id', 'title as username']))
export const rows = () => pairs.execute()
export const stream = () => pairs.stream()
export const dynamic = db.selectFrom('users').select([db.dynamic.ref<'role' | 'born'>('role'), 'id'])
export const subquery = db
  .selectFrom('users')
  .select(['id', (eb) => eb.selectFrom('posts').select(['title']).limit(1).as('title'), sql<number>`1`.as('one')])
export const knexRows = async () => await knex<User>('users').select('id', 'username')
export type Result = InferResult<typeof pairs>

is<SelectQueryBuilder<Database, 'users', { id: number; username: string }>>()(pairs)

function admins(query: SelectQueryBuilder<Database, 'users', { id: number; username: string }>) {
  return query.where('role', '=', 'admin')
}

export function reassigned() {
  let query = db.selectFrom('users').select(['id', 'username'])
  query = query.select(['role'])
  query = query.select('born')
  query = admins(query)
  query = db.selectFrom('users').select(['username', 'id'])
  return query.where((eb) => isAdmin(eb))
}

function isAdmin(eb: ExpressionBuilder<Database, 'users'>) {
  return eb('role', '=', 'admin')
}

export function withId<Row>(
  query: SelectQueryBuilder<Database, 'users', Row>,
): SelectQueryBuilder<Database, 'users', Row & { id: number }> {
  return query.select(['id'])
}

export function page<DB, TB extends keyof DB, Row>(query: SelectQueryBuilder<DB, TB, Row>) {
  return query.select([sql<number>`count(*) over ()`.as('total')]).limit(10)
}

export async function pluck<Column extends keyof User>(column: Column) {
  const found = await db.selectFrom('users').select([column]).execute()
  return found.length
}

export function pickFrom<Column extends 'id' | 'username'>(columns: Column[]) {
  return db.selectFrom('users').select(columns).executeTakeFirst()
}

export function ids<DB extends Database>(other: Kysely<DB>, table: keyof DB & string) {
  return other.selectFrom(table).compile().sql
}

export const untyped = (other: Kysely<any>) => other.selectFrom('x').select(['a', 'b as c']).execute()
export const paged = page(pairs)
export const anyBuilder: SelectQueryBuilder<any, any, any> = pairs

export async function countAs<Alias extends string>(alias: Alias) {
  const row = await db
    .selectFrom('users')
    .select([sql<number>`count(*)`.as(alias)])
    .executeTakeFirstOrThrow()
  return Object.keys(row)
}

export function aliasOnly<Alias extends string>(alias: Alias) {
  return db
    .selectFrom('users')
    .select([sql<number>`1`.as(alias)])
    .orderBy(sql`1`)
    .compile().sql
}

export function selectAs<Alias extends string>(
  alias: Alias,
): SelectQueryBuilder<Database, 'users', Selection<Database, 'users', AliasedRawBuilder<number, Alias>>> {
  return db.selectFrom('users').select([sql<number>`1`.as(alias)])
}

export async function idBeside<Value>(expression: RawBuilder<Value>) {
  return (
    await db
      .selectFrom('users')
      .select(['id', expression.as('value')])
      .executeTakeFirstOrThrow()
  ).id
}

export function assignable(wider: Kysely<Database & { extra: { id: number } }>, trx: Transaction<Database>) {
  let query = db.selectFrom('users')
  query = query.select(['id'])
  const fewer: SelectQueryBuilder<Database, 'users', { id: number }> = pairs
  const looser: SelectQueryBuilder<Database, 'users', { id: number | null }> = pairs
  const loosest: SelectQueryBuilder<any, any, { id: number }> = joined
  const plain: Kysely<Database> = trx
  let withJoin = db.selectFrom('users').select(['users.id'])
  withJoin = withJoin.$call((inner) => inner.where('id', '=', 1))
  const fromWider = wider.selectFrom('users').select(['id', 'username']).union(pairs)
  return [query, fewer, looser, loosest, plain, withJoin, fromWider].length
}

export const nestedJson = db
  .selectFrom('users')
  .select((eb) => [
    'id',
    jsonArrayFrom(eb.selectFrom('posts').select(['title']).whereRef('user_id', '=', 'users.id')).as('posts'),
  ])
export const inList = pairs.where('id', 'in', (eb) => eb.selectFrom('posts').select(['user_id']))
export const asTuple = pairs.$asTuple('id', 'username')
export const single = db.selectFrom('users').select((eb) => eb.val('x').as('x'))
export const copied = db.insertInto('posts').columns(['user_id', 'title']).expression(pairs)
export const afterAll = db.selectFrom('users').selectAll().select(['id as again'])
