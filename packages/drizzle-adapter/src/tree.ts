import { isObject, missingColumn, noColumns } from '@fetchmode/core/host'
import {
  type ClauseName,
  type Dialect,
  type Entry,
  type Fragment,
  joined,
  keyword,
  nameToken,
  rowsOf,
  type Token,
  type Tree,
  tokensWithValues,
} from '@fetchmode/core/sql'
import { Column, getTableColumns, getTableName, is, Param, SQL, StringChunk, Subquery, sql, Table } from 'drizzle-orm'
import { columnBehind, encoded } from './encoding.ts'
import {
  aliasedColumn,
  type Builder,
  dropsTable,
  expressionOf,
  fieldsOf,
  nameOf,
  originOf,
  type SelectConfig,
  tableOfField,
  textOf,
} from './internals.ts'

const AS = keyword('as')
const NOTHING: Fragment = []

const NUMBERS = new WeakMap<object, string>()
let numbered = 0

/** Tells the tables and columns of a schema apart, also where they have one name. */
function numberOf(entity: object): string {
  let number = NUMBERS.get(entity)
  if (number === undefined) {
    number = `\x01${numbered++}\x01`
    NUMBERS.set(entity, number)
  }
  return number
}

/** Shows core a builder's config. */
export class DrizzleTree implements Tree {
  readonly dialect: Dialect
  readonly owner: object
  readonly kind: Tree['kind']
  readonly limit: number
  readonly skips: boolean
  readonly compound: boolean
  readonly #builder: Builder
  readonly #config: SelectConfig
  /** What has the order and the limit. */
  readonly #outermost: Pick<SelectConfig, 'orderBy' | 'limit' | 'offset'>

  constructor(builder: Builder, dialect: Dialect) {
    const { config } = builder
    this.#builder = builder
    this.#config = config
    this.#outermost = config.setOperators?.at(-1) ?? config
    const { limit, offset } = this.#outermost
    this.dialect = dialect
    this.owner = builder.dialect
    this.kind = config.fields ? 'select' : 'write'
    this.limit = rowsOf(is(limit, SQL) ? this.#parts(limit).join('') : limit)
    this.skips = Boolean(offset)
    this.compound = this.#outermost !== config
  }

  entries(): Entry[] {
    const config = this.#config
    const fields = fieldsOf(config, this.#builder.dialect)
    if (fields.length === 0) throw noColumns()
    // With one table, Drizzle leaves its name out of the select list, though not out of nested SQL.
    const bare = !config.joins?.length && !config.from
    return fields.map((own) => {
      const { path, field } = own
      const expression = aliasedColumn(field) ?? expressionOf(field)
      const parts = this.#parts(expression, bare && (!is(expression, SQL) || dropsTable(expression, config.table)))
      const name = is(field, SQL.Aliased) ? field.fieldAlias : is(field, Column) ? field.name : undefined
      const alias = expression !== field && name !== undefined ? [AS, ' ', this.#name(name)] : undefined
      return {
        sql: alias ? [...parts, ...alias] : parts,
        field: { path, own, table: () => tableOfField(field, config)?.at(-1) },
      }
    })
  }

  clause(name: ClauseName): Fragment {
    const config = this.#config
    const list = (chunks: readonly unknown[] = [], bare = false): Fragment =>
      joined(
        chunks.map((chunk) => this.#parts(chunk, bare)),
        ', ',
      )
    switch (name) {
      case 'order':
        return list(this.#outermost.orderBy, this.compound)
      case 'group':
        return list(config.groupBy)
      case 'from':
        return [
          ...this.#parts(config.table),
          ...(config.joins ?? []).flatMap(({ table, on }) => [
            ' join ',
            ...this.#parts(table),
            ' on ',
            ...this.#parts(on),
          ]),
        ]
      case 'modifiers':
        return isObject(config.distinct)
          ? ['distinct on (', ...list(config.distinct.on), ')']
          : config.distinct
            ? ['distinct']
            : NOTHING
      case 'with':
        return config.withList?.flatMap(({ _ }) => ['(', ...this.#parts(_.sql), '), ']) ?? NOTHING
      case 'end':
        return NOTHING
      default:
        return this.#parts(config[name])
    }
  }

  signature(): string | undefined {
    const { table, fields, orderBy = [], joins, groupBy, withList, distinct } = this.#config
    if (!fields || joins?.length || groupBy || withList?.length || distinct || this.skips || this.compound)
      return undefined
    let text = numberOf(table)
    for (const name in fields) {
      const field = fields[name]
      if (!(field instanceof Column) || aliasedColumn(field)) return undefined
      text += `\0${name}${numberOf(field)}`
    }
    for (const term of orderBy) {
      text += '\0\0'
      for (const chunk of term instanceof SQL ? term.queryChunks : [term]) {
        if (chunk instanceof Column) text += numberOf(chunk)
        else if (chunk instanceof StringChunk) text += textOf(chunk)
        else return undefined
      }
    }
    return table instanceof Table ? text : undefined
  }

  /** A name that is no key of the selection is a column of the table, or with a prefix of any table. */
  column(name: string): Token {
    const { table, joins = [], fields } = this.#config
    const [key = '', label] = name.split('.').reverse()
    const tables = [table, ...joins.map((join) => join.table)].filter((source) => is(source, Table))
    const owner = label === undefined ? table : tables.find((source) => getTableName(source) === label)
    const column = is(owner, Table) && Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined
    if (is(column, Column)) return this.#column(column, false)
    throw missingColumn(name, Object.keys(fields))
  }

  columnsOf(label: string): string[] | undefined {
    const { table, joins = [] } = this.#config
    for (const source of [table, ...joins.map((join) => join.table)]) {
      if (is(source, Table) && getTableName(source) === label)
        return Object.values(getTableColumns(source)).map((column) => nameOf(column, this.#builder.dialect))
      if (!is(source, Subquery) || source._.alias !== label) continue
      return fieldsOf({ fields: source._.selectedFields }, this.#builder.dialect).flatMap(({ field }) =>
        this.#parts(field).flatMap((part) => (typeof part === 'object' && part.path?.at(-1)) || []),
      )
    }
    return undefined
  }

  encode(name: Token, value: unknown): unknown {
    const { table, joins = [] } = this.#config
    const { dialect } = this.#builder
    const label = name.path?.at(-2)
    const columns = [table, ...joins.map((join) => join.table)].flatMap((source) =>
      is(source, Table) && (label ?? getTableName(source)) === getTableName(source)
        ? Object.values(getTableColumns(source))
        : [],
    )
    return encoded(columnBehind(name, columns, dialect), value, dialect)
  }

  #name(name: string): Token {
    return nameToken([name], this.dialect)
  }

  #column(column: Column, bare: boolean): Token {
    const name = nameOf(column, this.#builder.dialect)
    if (bare || aliasedColumn(column))
      return { kind: 'name', text: this.dialect.quote(name), path: [name], value: column }
    return { kind: 'name', text: '', path: [getTableName(column.table), name], value: column, node: column }
  }

  /** `bare` leaves the table out of the columns that are directly in the chunk. */
  #parts(chunk: unknown, bare = false): Fragment {
    if (chunk === undefined) return NOTHING
    if (chunk instanceof StringChunk) return [textOf(chunk)]
    if (is(chunk, Column)) return [this.#column(chunk, bare)]
    if (is(chunk, SQL) && !Reflect.get(chunk, 'shouldInlineParams'))
      return chunk.queryChunks.flatMap((inner) => this.#parts(inner, bare && is(inner, Column)))
    if (is(chunk, Table)) return [{ kind: 'name', text: '', path: [getTableName(chunk)], node: chunk }]
    if (is(chunk, SQL.Aliased)) {
      const origin = bare ? undefined : originOf(chunk)
      return [nameToken(origin === undefined ? [chunk.fieldAlias] : [origin, chunk.fieldAlias], this.dialect)]
    }
    if (is(chunk, Param) && !isObject(chunk.value))
      return [{ kind: 'value', text: '', value: chunk.value, node: chunk }]
    const { sql: text, params } = this.#builder.dialect.sqlToQuery(sql`${chunk}`)
    return tokensWithValues({ sql: text, parameters: params }, this.dialect)
  }
}
