/* Checks what `internals.ts` assumes, on builders that have no database. */
import { type Expect, methods, mismatchOf, oncePerClass, PRESENT } from '@fetchmode/drivers'
import { eq, sql } from 'drizzle-orm'
import { customType, integer, pgTable, QueryBuilder } from 'drizzle-orm/pg-core'
import {
  aliasedColumn,
  copyWith,
  dataTypeOf,
  decodeOf,
  dropsTable,
  expressionField,
  fieldsOf,
  getOriginalColumnFromAlias,
  keepsCell,
  keyOf,
  LEGACY,
  mapperOf,
  orderSelectedFields,
  type RelationalQuery,
  resolveNullableObjectPaths,
  textOf,
} from './internals.ts'
import { nesting } from './nesting.ts'

// biome-ignore lint/suspicious/noExplicitAny: probes objects of unknown shape
type Unknown = any

function check(expect: Expect): void {
  const exported = { orderSelectedFields, ...(!LEGACY && { resolveNullableObjectPaths, getOriginalColumnFromAlias }) }
  expect('its exports', exported, methods(...Object.keys(exported)))
  const [table, other] = [pgTable('t', { a: integer() }), pgTable('u', { b: integer() })]
  const [on, where, having, computed] = [eq(table.a, other.b), sql`1`, sql`2`, sql`3`.as('c')]
  const db: Unknown = new QueryBuilder()
  const fields = { a: table.a, joined: { b: other.b }, c: computed }
  const builder = db.selectDistinct(fields).from(table).leftJoin(other, on).where(where).groupBy(table.a)
  expect('a select', builder.having(having).orderBy(table.a).limit(1).offset(2).for('update'), {
    session: PRESENT,
    ...(LEGACY ? { cacheConfig: PRESENT } : methods('_resolveSelection')),
    dialect: {
      ...methods('sqlToQuery'),
      ...(LEGACY
        ? { casing: methods('getColumnCasing') }
        : { codecs: methods('apply'), mapperGenerators: methods('rows'), shapeGenerator: PRESENT }),
    },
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
  expect('a field of a subquery', subquery.c, {
    fieldAlias: 'c',
    isSelectionField: true,
    ...(!LEGACY && { origin: 's' }),
  })
  expect('SQL', computed, { sql: { decoder: methods('mapFromDriverValue'), queryChunks: [{ value: PRESENT }] } })
  expect('the text of SQL', textOf(computed.sql.queryChunks[0] as Unknown), '3')
  expect('noopDecoder', keepsCell({ path: [], field: computed }), true)
  expect('Column', table.a, {
    ...methods('mapFromDriverValue', 'getSQLType'),
    table,
    notNull: false,
    columnType: 'PgInteger',
  })
  expect('Column.dataType', dataTypeOf(table.a), 'number')

  const flat = fieldsOf({ fields }, builder.dialect)
  expect('orderSelectedFields', flat, [{ path: ['a'], field: table.a }, { path: ['joined', 'b'] }])
  const joined = nesting(builder, flat)('joined', flat.slice(1, 2))
  expect('how it makes a row', [joined([2]), joined([null])], [{ b: 2 }, null])
  checkDecoding(expect, builder.dialect)
  const foreign = sql`${other.b}`
  const written = dropsTable(foreign, table) ? '"b"' : '"u"."b"'
  expect(
    'how it writes a selected column',
    db.select({ foreign }).from(table).toSQL().sql,
    `select ${written} from "t"`,
  )
  if (!LEGACY) {
    const { list } = pgTable('w', { list: integer().array() })
    expect('an array column', fieldsOf({ fields: { list } }, builder.dialect), [
      { arrayDimensions: 1, field: { dimensions: 1 } },
    ])
    expect('Column.as', aliasedColumn((table.a as Unknown).as('z')), { name: 'a' })
  }
  const plain = select()
  const listed: Unknown = copyWith(plain, {
    config: { ...plain.config, fieldsFlat: [...flat.slice(0, 1), expressionField(['d'], sql`4`)] },
  })
  expect('config.fieldsFlat', listed.toSQL().sql, 'select "a", 4 from "t"')
}

/** In 1.0 a codec of the driver's comes before the column's own decoder. */
function checkDecoding(expect: Expect, dialect: Unknown): void {
  const halved = customType<{ data: number }>({ dataType: () => 'integer', fromDriver: (cell) => Number(cell) / 2 })
  const codecs = LEGACY ? undefined : copyWith<Unknown>(dialect.codecs, { get: () => (cell: number) => cell + 2 })
  const flat = fieldsOf({ fields: { h: pgTable('v', { h: halved() }).h } }, copyWith(dialect, { codecs }))
  expect(
    'how it decodes a cell',
    flat.map((field) => [keepsCell(field), decodeOf(field)(4)]),
    [[false, LEGACY ? 2 : 3]],
  )
}

/**
 * Relations are declared in another way in each generation, so this takes the first relational query of the
 * application's. It compiles a copy of it that has no options, and sends nothing.
 */
function checkRelational(query: RelationalQuery, expect: Expect): void {
  expect('a relational query', query, { ...methods('_toSQL'), session: PRESENT, dialect: {}, config: PRESENT })
  expect('the mode of a relational query', query.queryMode ?? query.mode, 'many')
  expect('tableConfig', query.tableConfig, LEGACY ? { columns: {} } : { table: {} })
  const compiled = copyWith<Unknown>(query, { config: {} })._toSQL()
  const field = { [LEGACY ? 'tsKey' : 'key']: PRESENT, field: {} }
  expect('_toSQL', compiled, { query: { selection: [field] }, builtQuery: { sql: PRESENT, params: [] } })
  const [first] = compiled.query.selection
  const doubled = {
    ...first,
    ...expressionField(
      [],
      sql``.mapWith((cell) => Number(cell) * 2),
    ),
    codec: undefined,
  }
  expect('the mapper of a relational query', mapperOf(query, doubled)([[2]]), [{ [keyOf(first)]: 4 }])
}

const checkedOnce = oncePerClass((_, query: RelationalQuery) =>
  mismatchOf('Drizzle', (expect) => checkRelational(query, expect)),
)

export function relationalMismatch(query: RelationalQuery): string | undefined {
  return checkedOnce(query.constructor, query)
}

/** Nobody patches Drizzle's builders to throw, so a check that throws has met another version. */
export function drizzleMismatch(): string | undefined {
  return mismatchOf('Drizzle', check)
}
