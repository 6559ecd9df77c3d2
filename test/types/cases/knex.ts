import 'fetchmode/knex'
import type { Readable } from 'node:stream'
import type { Knex } from 'knex'
import { is, itemOf, type User } from './schema.js'

declare const knex: Knex
type Role = User['role']

declare module 'knex/types/tables.js' {
  interface Tables {
    posts: { id: number; title: string | null }
  }
}

export async function typed() {
  const users = () => knex<User>('users')
  is<Map<number, string>>()(await users().fetchUsing('keyPair', { key: 'id', value: 'username' }))
  is<Map<Role, Omit<User, 'password'>[]>>()(await users().fetchUsing('group', { key: 'role', omit: ['password'] }))
  is<Map<number, { id: number; born: Date | null }>>()(
    await users().select('id', 'born').fetchUsing('unique', { key: 'id' }),
  )
  is<Set<string>>()(await users().fetchUsing('set', { value: 'profile.city' }).execute())
  is<number[]>()(await users().select('id').fetchUsing('column'))
  is<number[]>()(await users().fetchUsing('column', { value: (row) => row.id }))
  is<Map<number, string | null>>()(await knex('posts').fetchUsing('keyPair', { key: 'id', value: 'title' }))
  is<number[]>()(await users().insert({ id: 1 }).returning('id').fetchUsing('column'))
  is<Map<string | number, string | number>>()(await users().select('id', 'username').fetchUsing('keyPair'))

  const stream = users().select('id').fetchUsing('column').stream()
  const readable: Readable = stream
  for await (const id of stream) is<number>()(id)
  is<string[]>()(itemOf(users().select('username').fetchUsing('column').chunks(5, { by: 'id' })))
  // @ts-expect-error: unknown column
  users().fetchUsing('group', { key: 'rol' })
  // @ts-expect-error: not selected
  users().select('id').fetchUsing('column', { value: 'username' })
  // @ts-expect-error: unknown column
  users().fetchUsing('row').chunks(5, { by: 'idd' })
  return readable
}

export async function untypedAndRaw() {
  is<Map<any, any>>()(await knex('things').fetchUsing('keyPair', { key: 'any', value: 'name.at.all' }))
  is<Map<any, Record<string, any>[]>>()(await knex('things').select('a', 'b').fetchUsing('group'))
  is<any[]>()(await knex.raw('select').fetchUsing('column'))
  is<Map<number, User>>()(await knex.raw<User>('select').fetchUsing('unique', { key: 'id' }))
  is<string[]>()(await knex.raw<{ rows: User[] }>('select').fetchUsing('column', { value: 'username' }))
  is<string[]>()(await knex.raw<User[]>('select').fetchUsing('column', { value: 'username' }))
}
