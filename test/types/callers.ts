/* Each way to shape rows, as source text, over one table. */

export const COLUMNS = ['id', 'name', 'boss', 'pet_id', 'pet_kind']

export const PRELUDE = `import 'fetchmode/drizzle'
import 'fetchmode/knex'
import 'fetchmode/kysely'
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable, text } from 'drizzle-orm/pg-core'
import { from, shape } from 'fetchmode'
import { query } from 'fetchmode/pg'
import { type Kysely, sql } from 'kysely'
type Row = { id: number; name: string; boss: number; pet_id: number; pet_kind: string }
declare const db: Kysely<{ staff: Row }>
declare const knex: import('knex').Knex
declare const rows: Row[]
const staff = pgTable('staff', { id: integer(), name: text(), boss: integer(), pet_id: integer(), pet_kind: text() })
const orm = drizzle('', { schema: { staff } })
`

/** Each is followed by the mode. */
const QUERIES = {
  Kysely: `db.selectFrom('staff').select(${JSON.stringify(COLUMNS)}).fetchUsing(`,
  "Kysely's returning": "db.deleteFrom('staff').returningAll().fetchUsing(",
  "Kysely's sql": 'sql<Row>``.fetchUsing(',
  Knex: "knex<Row>('staff').fetchUsing(",
  Drizzle: 'orm.select().from(staff).fetchUsing(',
  "Drizzle's findMany": `orm.query.staff.findMany({ columns: { ${COLUMNS.map((name) => `${name}: true`)} } }).fetchUsing(`,
  query: "query<Row>({ query() {} }, '').fetchUsing(",
  from: 'from(rows).fetchUsing(',
  shape: 'shape(rows, ',
}

/** `tables` is whether the types know the table of a column, and `methods` whether `by` and `export` follow directly. */
export const CALLERS = Object.entries(QUERIES).map(([name, start]) => ({
  name,
  start,
  tables: name === 'Kysely' || name === 'Drizzle',
  methods: !["Kysely's returning", "Kysely's sql", 'shape'].includes(name),
}))
