/*
 * Everything that we assume of Drizzle beyond its documented API. Checked against drizzle-orm 0.44 and 0.45.
 * `check.ts` tests these parts at run time.
 */
import type { CellType } from '@fetchmode/core/host'
import * as drizzle from 'drizzle-orm'
import { Column, entityKind, getTableName, is, SQL, Subquery } from 'drizzle-orm'

/** One column of the SQL, and where its cell goes in a row. */
export interface SelectedField {
  readonly path: readonly string[]
  readonly field: object
}

export interface PreparedQuery {
  fields?: readonly SelectedField[]
  /** On mysql2: the options of the query. Their `typeCast` gives dates as text, and changes nothing else. */
  readonly query?: { readonly typeCast?: unknown }
  execute(placeholders: undefined, token: unknown): unknown
  all(): unknown
}

interface Session {
  readonly client: object
  readonly cache?: { strategy(): string } | undefined
}

export interface SelectConfig {
  fields: Record<string, unknown>
  /** Takes the place of `fields` in the SQL. */
  fieldsFlat?: readonly SelectedField[] | undefined
  readonly withList?: readonly Subquery[] | undefined
  readonly table: object
  where?: SQL | undefined
  groupBy?: unknown[] | undefined
  having?: SQL | undefined
  orderBy?: unknown[] | undefined
  limit?: unknown
  offset?: unknown
  lockingClause?: unknown
  readonly joins?: readonly { readonly table: object; readonly on?: SQL | undefined }[] | undefined
  /** The last has the order and the limit of all. */
  readonly setOperators?: readonly Pick<SelectConfig, 'orderBy' | 'limit' | 'offset'>[] | undefined
  readonly distinct?: boolean | { readonly on: readonly unknown[] } | undefined
  /** A write has this, once it returns something, in place of `fields`. */
  returning?: readonly SelectedField[] | undefined
  /** The further table of an update. */
  readonly from?: unknown
}

interface Dialect {
  readonly casing: { getColumnCasing(column: Column): string }
  sqlToQuery(sql: SQL): { sql: string; params: unknown[] }
}

export interface Builder {
  readonly session: Session
  readonly dialect: Dialect
  readonly config: SelectConfig
  readonly joinsNotNullableMap: Readonly<Record<string, boolean>>
  readonly cacheConfig?: { readonly enable: boolean } | undefined
  readonly authToken?: unknown
  /** MySQL has only `prepare`. */
  _prepare?(): PreparedQuery
  prepare(): PreparedQuery
  toSQL(): { sql: string; params: unknown[] }
  execute(): Promise<unknown>
}

/** Drizzle's name for the class of an object. It survives minifying, and needs no import of the driver. */
export function kindOf(entity: object): unknown {
  return (entity.constructor as { [entityKind]?: string } | undefined)?.[entityKind]
}

/** A shallow copy with some members replaced. Drizzle's builders and sessions have no private state. */
export function copyWith<Entity extends object>(entity: Entity, members: Partial<Entity>): Entity {
  return Object.assign(Object.create(Object.getPrototypeOf(entity)), entity, members)
}

/** Exported, but left out of the declarations. */
export const { mapResultRow, orderSelectedFields } = drizzle as unknown as {
  orderSelectedFields(fields: object): SelectedField[]
  mapResultRow(
    fields: readonly SelectedField[],
    cells: readonly unknown[],
    notNullable: object | undefined,
  ): Record<string, unknown>
}

/** One for each column of the SQL. */
export function fieldsOf({ fields, fieldsFlat, returning }: Partial<SelectConfig>): readonly SelectedField[] {
  return fieldsFlat ?? (fields ? orderSelectedFields(fields) : (returning ?? []))
}

interface Decoder {
  mapFromDriverValue(cell: unknown): unknown
}

/** The decoder of a column or an SQL expression. Other fields are left to `mapResultRow`. */
export function decoderOf(field: object): Decoder | undefined {
  if (is(field, Column)) return field
  const expression = is(field, SQL.Aliased) ? field.sql : field
  return is(expression, SQL) ? (expression as unknown as { decoder: Decoder }).decoder : undefined
}

export function keepsCell(decoder: Decoder | undefined): boolean {
  return decoder === drizzle.noopDecoder || decoder?.mapFromDriverValue === Column.prototype.mapFromDriverValue
}

/** The same field with no decoder. It stays a column, by which Drizzle knows a table that a left join has missed. */
export function undecoded({ path, field }: SelectedField): SelectedField {
  const { mapFromDriverValue } = Column.prototype
  return { path, field: is(field, Column) ? copyWith(field, { mapFromDriverValue }) : drizzle.sql`` }
}

const UTC_COLUMNS = new Map<unknown, readonly CellType[]>([
  ['PgDate', ['date']],
  ['PgTimestamp', ['timestamp']],
  ['MySqlDate', ['date']],
  ['MySqlDateTime', ['timestamp', 'instant']],
  ['MySqlTimestamp', ['timestamp', 'instant']],
])

/** The types whose text a column reads as a Date in UTC, or at the offset that the text has. */
export function utcTypeOf(decoder: object): readonly CellType[] {
  const types = UTC_COLUMNS.get(kindOf(decoder))
  const stock = Object.hasOwn(decoder.constructor ?? {}, entityKind) && !Object.hasOwn(decoder, 'mapFromDriverValue')
  if (!types || !stock) return []
  return Reflect.get(decoder, 'withTimezone') ? ['instant'] : types
}

/** What a selected field is in a WHERE clause: an alias of this query stands for its expression. */
export function expressionOf(field: unknown): unknown {
  return is(field, SQL.Aliased) && !(field as { isSelectionField?: boolean }).isSelectionField ? field.sql : field
}

/** The table or alias of a column, or the subquery that has given an expression its name. */
export function tableOfField(field: unknown, { table, joins = [] }: SelectConfig): string | undefined {
  if (is(field, Column)) return getTableName(field.table)
  if (!is(field, SQL.Aliased) || expressionOf(field) !== field) return undefined
  const has = (fields: object): boolean =>
    Object.values(fields).some((own) =>
      is(own, SQL.Aliased) ? own.fieldAlias === field.fieldAlias : own?.constructor === Object && has(own),
    )
  const subqueries = [table, ...joins.map((join) => join.table)].filter((source) => is(source, Subquery))
  return subqueries.find(({ _ }) => has(_.selectedFields))?._.alias
}
