// These need `strictNullChecks`. Without it the compiler takes `undefined` for `any`, and so do the hosts' own types.
import 'fetchmode/drizzle'
import 'fetchmode/knex'
import { shape } from 'fetchmode'
import type { Knex } from 'knex'
import { libsqlDb, mysqlDb, sqliteDb } from '#drizzle-databases'
import { is, type User } from './schema.js'

export function undefinedIsAbsent(users: User[]) {
  is<User[]>()(shape(users, 'row', undefined))
  is<Map<number, string>>()(shape(users, 'keyPair', { key: 'id', value: 'username', as: undefined }))
  is<{ id: number }[]>()(shape(users, 'row', { pick: ['id'], omit: undefined }))
}

export async function findManyWithoutArguments() {
  const pairs = { key: 'id', value: 'label' } as const
  is<Map<number, string | null>>()(await mysqlDb.query.tags.findMany().fetchUsing('keyPair', pairs))
  is<Map<number, string | null>>()(await sqliteDb.query.tags.findMany().fetchUsing('keyPair', pairs))
  is<Map<number, string | null>>()(await libsqlDb.query.tags.findMany().fetchUsing('keyPair', pairs))
}

export async function aNamedCountOfAnUntypedTable(knex: Knex) {
  const counted = knex('things').select('kind').count('id', { as: 'n' })
  is<Map<any, string | number>>()(await counted.fetchUsing('keyPair', { key: 'kind', value: 'n' }))
}
