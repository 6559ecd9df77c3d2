/*
 * Everything that we assume of Drizzle beyond its documented API. Checked against drizzle-orm 0.44, 0.45 and 1.0.0-rc.6.
 * `check.ts` tests these parts at run time. What is marked 0.x or 1.0 is missing in the other generation.
 * We work on copies of Drizzle's queries and session, so the user's own are not patched.
 */
import type { CellType } from '@fetchmode/core/host'
import { runsOwnCode } from '@fetchmode/drivers'
import type { HostParsing } from '@fetchmode/drivers/postgres'
import * as drizzle from 'drizzle-orm'
import { Column, entityKind, getTableName, is, SQL, Subquery, Table } from 'drizzle-orm'
import * as pgCore from 'drizzle-orm/pg-core'

/** One column of the SQL, and where its cell goes in a row. */
export interface SelectedField {
  readonly path: readonly string[]
  readonly field: object
  /** 1.0: the class of the field. */
  readonly fieldType?: string | undefined
  /** 1.0: what the driver's cell goes through before the field's own decoder. */
  readonly codec?: ((cell: unknown, dimensions: number | undefined) => unknown) | undefined
  readonly arrayDimensions?: number | undefined
  /** Our own, for a relation: the fields of its rows, each with its step in the JSON of a row. */
  readonly relation?: readonly (SelectedField & { readonly storedAs: string })[] | undefined
}

/** Makes Drizzle's rows of the driver's. Some drivers of 0.x want `mapCell` applied to each cell first. */
export type Mapper<Row = Record<string, unknown>> = (
  rows: readonly ArrayLike<unknown>[],
  mapCell?: (cell: unknown) => unknown,
) => readonly Row[]

export interface PreparedQuery {
  /** 0.x: takes the place of the mapping by fields. */
  customResultMapper?: Mapper<unknown> | undefined
  /** 1.0: missing where the driver builds the rows by itself. */
  mapper?: Mapper<unknown> | undefined
  /** 0.x on mysql2: the options of the query. Their `typeCast` gives dates as text, and changes nothing else. */
  readonly query?: Partial<Statement> & { readonly typeCast?: unknown }
  /** 1.0: wraps the error of a driver. */
  readonly runtime?: { queryError(sql: unknown, params: unknown, cause: unknown): unknown }
  readonly paramsInErrors?: boolean
  execute(placeholders: undefined, token: unknown): unknown
  all(): unknown
}

export interface Session<Client extends object = object> {
  readonly client: Client
  /** On libsql: the transaction, which is used in place of the client. */
  readonly tx?: Client | undefined
  /** 0.x */
  readonly cache?: { strategy(): string } | undefined
  /**
   * 1.0 on mysql2: gives dates and decimals as text, a BIGINT as text where it is large, and JSON parsed. Other cells
   * go to the connection's own `typeCast`.
   */
  readonly rawTextTypeCast?: unknown
}

export interface SelectConfig {
  fields: Record<string, unknown>
  /** Takes the place of `fields` in the SQL. */
  fieldsFlat?: readonly SelectedField[] | undefined
  /** 1.0 keeps these, and `fieldsFlat`, once it has worked them out. The first has the codecs of a union. */
  setFieldsFlat?: readonly SelectedField[] | undefined
  mapper?: Mapper<unknown> | undefined
  shape?: unknown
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

export interface Dialect {
  /** 0.x. In 1.0 a column has its final name. */
  readonly casing?: { getColumnCasing(column: Column): string }
  /** 1.0 */
  readonly codecs?: { apply(column: Column, step: 'normalizeParam', value: unknown): unknown }
  /** 1.0. `nullable` names the nested selections that are null where all their cells are. */
  readonly mapperGenerators?: {
    rows(fields: readonly SelectedField[], nullable: readonly string[] | undefined): Mapper
  }
  /** 1.0: set for a driver that builds the rows by itself. */
  readonly shapeGenerator?: unknown
  sqlToQuery(sql: SQL): Statement
}

export interface Statement {
  readonly sql: string
  readonly params: unknown[]
}

/** What builders and relational queries have in common. */
export interface Runnable {
  /** A builder that has no database lacks it. */
  readonly session: Session
  readonly dialect: Dialect
  /** 0.x */
  readonly authToken?: unknown
  /** On MySQL, 0.x has only `prepare`. */
  _prepare?(): PreparedQuery
  prepare(): PreparedQuery
  toSQL(): Statement
  execute(): Promise<unknown>
}

export interface Builder extends Runnable {
  readonly config: SelectConfig
  /** Most writes lack it. */
  readonly joinsNotNullableMap: Readonly<Record<string, boolean>> | undefined
  /** 0.x */
  readonly cacheConfig?: { readonly enable: boolean } | undefined
  /** 1.0 on PostgreSQL */
  _resolveSelection?(): readonly SelectedField[]
}

/** One property of a relational query's rows. */
export interface RelationalField extends Omit<SelectedField, 'path' | 'relation'> {
  /** 0.x */
  readonly tsKey?: string
  /** 1.0 */
  readonly key?: string
  /** The properties of a relation. For any other field it is empty or missing. */
  readonly selection?: readonly RelationalField[] | undefined
}

export interface CompiledRelational {
  readonly query: { readonly selection: readonly RelationalField[] }
  readonly builtQuery: Statement
}

/** What `db.query.users.findMany()` gives. */
export interface RelationalQuery extends Runnable {
  /** One of these two is 'first' after `findFirst`. */
  readonly mode: string
  readonly queryMode?: string
  readonly tableConfig: { readonly columns?: Record<string, unknown>; readonly table?: Table }
  /** 1.0 keeps these once it has worked them out. */
  readonly mapper?: undefined
  readonly shape?: undefined
  _toSQL(): CompiledRelational
}

/** Drizzle's name for the class of an object. It survives minifying, and needs no import of the driver. */
export function kindOf(entity: object): unknown {
  return (entity.constructor as { [entityKind]?: string } | undefined)?.[entityKind]
}

/** The class of a session tells that of its client. */
export const asSessionOfItsKind = (session: Session): Session<never> => session as Session<never>

/** A shallow copy with some members replaced. Drizzle's builders and sessions have no private state. */
export function copyWith<Entity extends object>(entity: Entity, members: Partial<Entity>): Entity {
  return Object.assign(Object.create(Object.getPrototypeOf(entity)), entity, members)
}

interface Undeclared {
  orderSelectedFields(fields: object, prefix?: undefined, codecs?: Dialect['codecs']): SelectedField[]
  /** 0.x */
  mapResultRow?(
    fields: readonly SelectedField[],
    cells: ArrayLike<unknown>,
    notNullable: object | undefined,
  ): Record<string, unknown>
  /** 1.0 */
  resolveNullableObjectPaths?(fields: readonly SelectedField[], notNullable: object | undefined): string[] | undefined
  /** 1.0 */
  getOriginalColumnFromAlias?(column: Column): Column
  /** 1.0 */
  decodeUtf8?(bytes: Uint8Array): string
}

/** Exported, but left out of the declarations. A bundler would complain of a missing name that it can see being read. */
export const { orderSelectedFields, mapResultRow, resolveNullableObjectPaths, getOriginalColumnFromAlias, decodeUtf8 } =
  {
    ...drizzle,
  } as unknown as Undeclared

/** Whether this is Drizzle 0.x. */
export const LEGACY = mapResultRow !== undefined

/** 1.0: how its session on postgres.js parses raw cells. */
export function rawParsing(): HostParsing | undefined {
  const textTypes: unknown = Reflect.get(pgCore, 'pgRawTextOids')
  if (!(textTypes instanceof Set) || !decodeUtf8) return undefined
  return { textTypes, dropsBom: decodeUtf8(Uint8Array.of(0xef, 0xbb, 0xbf)) === '' }
}

/** One for each column of the SQL. */
export function fieldsOf(
  { fields, fieldsFlat, setFieldsFlat, returning }: Partial<SelectConfig>,
  { codecs }: Dialect,
): readonly SelectedField[] {
  return setFieldsFlat ?? fieldsFlat ?? (fields ? orderSelectedFields(fields, undefined, codecs) : (returning ?? []))
}

export function prepare(query: Runnable): PreparedQuery {
  return query._prepare?.() ?? query.prepare()
}

export const keyOf = ({ tsKey, key }: RelationalField): string => tsKey ?? key ?? ''

/** In the JSON of a relation, 0.x has each row as an array, and 1.0 as an object. */
export const stepOf = (field: RelationalField, index: number): string => (LEGACY ? String(index) : keyOf(field))

/** Prepares a relational query as if it had compiled to this. */
export function prepareRelational(
  query: RelationalQuery,
  compiled: CompiledRelational,
  session: Session,
): PreparedQuery {
  return prepare(copyWith(query, { session, _toSQL: () => compiled, mapper: undefined, shape: undefined }))
}

/** Drizzle's own mapper for rows with just one of the fields. It is the only function that a session is given. */
export function mapperOf(query: RelationalQuery, field: RelationalField): Mapper {
  const session = { prepareQuery: (...given: unknown[]) => given.find((each) => typeof each === 'function') }
  const compiled = { query: { selection: [field] }, builtQuery: { sql: '', params: [] } }
  return prepareRelational(query, compiled, session as unknown as Session) as unknown as Mapper
}

export interface Decoder {
  mapFromDriverValue(cell: unknown): unknown
}

/** The decoder of a column, an SQL expression or a subquery. */
export function decoderOf(field: object): Decoder {
  if (is(field, Column)) return field
  if (is(field, Subquery)) return decoderOf(field._.sql)
  return ((is(field, SQL.Aliased) ? field.sql : field) as { decoder: Decoder }).decoder
}

function isNoop(decoder: Decoder): boolean {
  const { mapFromDriverValue: decode } = decoder
  if (!LEGACY) return 'isNoop' in decode && decode.isNoop === true
  return (
    decode === drizzle.noopDecoder.mapFromDriverValue || runsOwnCode(decoder, Column.prototype, 'mapFromDriverValue')
  )
}

export function keepsCell({ field, codec }: SelectedField): boolean {
  return !codec && isNoop(decoderOf(field))
}

/** What Drizzle makes of a cell that is not null. */
export function decodeOf({ field, codec, arrayDimensions }: SelectedField): (cell: unknown) => unknown {
  const decoder = decoderOf(field)
  if (!codec) return (cell) => decoder.mapFromDriverValue(cell)
  if (isNoop(decoder)) return (cell) => codec(cell, arrayDimensions)
  return (cell) => decoder.mapFromDriverValue(codec(cell, arrayDimensions))
}

export function expressionField(path: readonly string[], field: SQL): SelectedField {
  return { path, field, fieldType: 'SQL' }
}

/** The same field with no decoder. It stays a column, by which Drizzle knows a table that a left join has missed. */
export function undecoded({ path, field, fieldType }: SelectedField): SelectedField {
  if (!is(field, Column)) return expressionField(path, drizzle.sql``)
  const { mapFromDriverValue } = drizzle.noopDecoder as Decoder
  return { path, field: copyWith(field, { mapFromDriverValue }), fieldType }
}

export function nameOf(column: Column, { casing }: Dialect): string {
  return casing ? casing.getColumnCasing(column) : column.name
}

/** 1.0: the column behind `column.as('name')`. */
export function aliasedColumn(field: unknown): Column | undefined {
  return is(field, Column) && Reflect.get(field, 'isAlias') ? getOriginalColumnFromAlias?.(field) : undefined
}

/** 1.0: the subquery that a field is written with. */
export function originOf(field: SQL.Aliased): string | undefined {
  return Reflect.get(field, 'origin')
}

/** Whether Drizzle writes the columns of a selected expression without their table, in a query that has only one. */
export function dropsTable(expression: SQL, from: object): boolean {
  if (LEGACY) return true
  const isOwn = ({ table }: Column): boolean => is(from, Table) && fullName(table) === fullName(from)
  return is(from, Table) && expression.queryChunks.every((chunk) => !is(chunk, Column) || isOwn(chunk))
}

const fullName = (table: Table): string => pathOf(table).join('.')

/** A table's name after any schema, or its alias. */
function pathOf(table: Table): string[] {
  const schema = !Reflect.get(table, Symbol.for('drizzle:IsAlias')) && Reflect.get(table, Symbol.for('drizzle:Schema'))
  return schema ? [schema, getTableName(table)] : [getTableName(table)]
}

/** 0.x has the text in parts. */
export function textOf({ value }: { readonly value: string | readonly string[] | undefined }): string {
  return typeof value === 'string' ? value : (value?.join('') ?? '')
}

/** The JavaScript type of a column's values, in the words of 0.x: 1.0 says 'object date' and 'number int53'. */
export function dataTypeOf(column: Column): string {
  const [type = '', kind = ''] = column.dataType.split(' ')
  if (Reflect.get(column, 'dimensions')) return 'array'
  return type === 'object' ? kind : type
}

/** 1.0 leaves the brackets of an array out. */
export function sqlTypeOf(column: Column): string {
  const type = column.getSQLType()
  return Reflect.get(column, 'dimensions') && !type.endsWith(']') ? `${type}[]` : type
}

/** The columns of 0.x that read text as a Date. */
const UTC_COLUMNS = new Map<unknown, readonly CellType[]>([
  ['PgDate', ['date']],
  ['PgTimestamp', ['timestamp']],
  ['MySqlDate', ['date']],
  ['MySqlDateTime', ['timestamp', 'instant']],
  ['MySqlTimestamp', ['timestamp', 'instant']],
])

/** 1.0 leaves that to a codec. Those of MySQL are not exported. */
const UTC_CODECS = new Map<unknown, readonly CellType[]>([
  [Reflect.get(pgCore, 'textToDate'), ['date', 'instant']],
  [Reflect.get(pgCore, 'textToDateWithTz'), ['timestamp']],
])

/** The types whose text a field reads as a Date in UTC, or at the offset that the text has. */
export function utcTypeOf({ field, codec }: SelectedField): readonly CellType[] {
  const decoder = decoderOf(field)
  if (!LEGACY) return (codec && isNoop(decoder) && UTC_CODECS.get(codec)) || []
  const types = UTC_COLUMNS.get(kindOf(decoder))
  if (!types || !isStock(decoder)) return []
  return Reflect.get(decoder, 'withTimezone') ? ['instant'] : types
}

const STRING_COLUMNS: readonly unknown[] = ['PgNumeric', 'PgDateString', 'PgTimestampString', 'MySqlDecimal']

/** Whether a decoder gives a string back as it is. */
export const keepsStrings = (decoder: object): boolean => STRING_COLUMNS.includes(kindOf(decoder)) && isStock(decoder)

/** Whether a column decodes as its kind does in 0.x. */
function isStock(decoder: object): boolean {
  if (!LEGACY || !Object.hasOwn(decoder.constructor ?? {}, entityKind)) return false
  return runsOwnCode(decoder, Object.getPrototypeOf(decoder), 'mapFromDriverValue')
}

/** What a selected field is in a WHERE clause: an alias of this query stands for its expression. */
export function expressionOf(field: unknown): unknown {
  return is(field, SQL.Aliased) && !(field as { isSelectionField?: boolean }).isSelectionField ? field.sql : field
}

/** The table or alias of a column after any schema, or the subquery that has given an expression its name. */
export function tableOfField(field: unknown, { table, joins = [] }: SelectConfig): string[] | undefined {
  if (is(field, Column)) return pathOf(field.table)
  if (!is(field, SQL.Aliased) || expressionOf(field) !== field) return undefined
  const has = (fields: object): boolean =>
    Object.values(fields).some((own) =>
      is(own, SQL.Aliased) ? own.fieldAlias === field.fieldAlias : own?.constructor === Object && has(own),
    )
  const subqueries = [table, ...joins.map((join) => join.table)].filter((source) => is(source, Subquery))
  const alias = subqueries.find(({ _ }) => has(_.selectedFields))?._.alias
  return alias === undefined ? undefined : [alias]
}
