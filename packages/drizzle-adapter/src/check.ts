/* Checks what `internals.ts` assumes, on builders that have no database. */
import { type Expect, hostMismatchOf, methods, PRESENT } from '@fetchmode/drivers'
import { eq, sql } from 'drizzle-orm'
import { integer, pgTable, QueryBuilder } from 'drizzle-orm/pg-core'
import { copyWith, decoderOf, keepsCell, mapResultRow, orderSelectedFields } from './internals.ts'

// biome-ignore lint/suspicious/noExplicitAny: probes objects of unknown shape
type Unknown = any

function check(expect: Expect): void {
  expect('its exports', { mapResultRow, orderSelectedFields }, methods('mapResultRow', 'orderSelectedFields'))
  const [table, other] = [pgTable('t', { a: integer() }), pgTable('u', { b: integer() })]
  const [on, where, having, computed] = [eq(table.a, other.b), sql`1`, sql`2`, sql`3`.as('c')]
  const db: Unknown = new QueryBuilder()
  const fields = { a: table.a, joined: { b: other.b }, c: computed }
  const builder = db.selectDistinct(fields).from(table).leftJoin(other, on).where(where).groupBy(table.a)
  expect('a select', builder.having(having).orderBy(table.a).limit(1).offset(2).for('update'), {
    session: PRESENT,
    cacheConfig: PRESENT,
    dialect: { ...methods('sqlToQuery'), casing: methods('getColumnCasing') },
    joinsNotNullableMap: { t: true, u: false },
    config: {
      ...{ table, fields, where, having, distinct: true, joins: [{ table: other, on }], withList: PRESENT },
      ...{ groupBy: [table.a], orderBy: [table.a], limit: 1, offset: 2, lockingClause: PRESENT },
    },
  })
  const select = (): Unknown => db.select({ c: computed }).from(table)
  expect('a union', select().union(select()).limit(1), { config: { setOperators: [{ limit: 1, rightSelect: {} }] } })
  const subquery = select().as('s')
  expect('a subquery', subquery, { _: { alias: 's', selectedFields: { c: { fieldAlias: 'c' } } } })
  expect('a field of a subquery', subquery.c, { fieldAlias: 'c', isSelectionField: true })
  expect('SQL', computed, { sql: { decoder: methods('mapFromDriverValue'), queryChunks: [{ value: ['3'] }] } })
  expect('noopDecoder', keepsCell(decoderOf(computed)), true)
  expect('Column', table.a, {
    ...methods('mapFromDriverValue', 'getSQLType'),
    table,
    dataType: 'number',
    columnType: 'PgInteger',
  })

  const flat = orderSelectedFields(fields)
  expect('orderSelectedFields', flat, [{ path: ['a'], field: table.a }, { path: ['joined', 'b'] }])
  expect('mapResultRow', mapResultRow(flat, ['1', null, 3], builder.joinsNotNullableMap), { a: 1, joined: null, c: 3 })
  const plain = select()
  const listed: Unknown = copyWith(plain, { config: { ...plain.config, fieldsFlat: flat.slice(0, 1) } })
  expect('config.fieldsFlat', listed.toSQL().sql, 'select "a" from "t"')
}

export function drizzleMismatch(): string | undefined {
  return hostMismatchOf('Drizzle', check)
}
