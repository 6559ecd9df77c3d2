import { PostgresJSDialect } from 'fetchmode/kysely'
import { query } from 'fetchmode/postgres'
import postgres from 'postgres'
import { is, type User } from './schema.js'

const sql = postgres()

export async function templatesAndTexts() {
  is<Map<number, User>>()(await query(sql<User[]>`select`).fetchUsing('unique', { key: 'id' }))
  is<string[]>()(await query<User>(sql, 'select', [1]).fetchUsing('column', { value: 'username' }))
  await query(sql`select`).fetchUsing('group', { key: 'anything' })
  await sql.begin((transaction) => query(transaction, 'select').fetchUsing('row').execute())
  await query(await sql.reserve(), 'select').fetchUsing('row')
  // @ts-expect-error: unknown column
  query(sql<User[]>`select`).fetchUsing('group', { key: 'rol' })
  // @ts-expect-error: these are rows, not a query
  query(await sql`select`)
}

export const dialects = [
  new PostgresJSDialect({ postgres: sql }),
  new PostgresJSDialect({ postgres: async () => sql, controlPostgres: postgres }),
  // @ts-expect-error: a URL is no pool
  new PostgresJSDialect({ postgres: 'postgres://' }),
]
