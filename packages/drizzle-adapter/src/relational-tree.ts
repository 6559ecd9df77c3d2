import { type Engine, missingColumn } from '@fetchmode/core/host'
import { dialectOf, nameToken, RawTree, Select, type Token } from '@fetchmode/core/sql'
import { Column, getTableColumns, is, SQL } from 'drizzle-orm'
import { columnBehind, encoded } from './encoding.ts'
import { type CompiledRelational, keyOf, LEGACY, nameOf, type RelationalQuery } from './internals.ts'

/** Drizzle compiles a relational query in one step, so paging reads its SQL. Options name the keys of its rows. */
export class RelationalTree extends RawTree {
  readonly #query: RelationalQuery
  readonly #compiled: CompiledRelational

  constructor(query: RelationalQuery, compiled: CompiledRelational, engine: Engine) {
    const { sql, params } = compiled.builtQuery
    super({ sql, parameters: params }, dialectOf(engine), { owner: query.dialect })
    this.#query = query
    this.#compiled = compiled
  }

  /** A name is a column of the table, selected or not, or one of `extras`. */
  override column(name: string): Token {
    const { dialect } = this.#query
    const columns = this.#columns
    const own = this.#compiled.query.selection.filter(({ selection }) => !selection?.length)
    const field =
      own.find((each) => keyOf(each) === name)?.field ?? (Object.hasOwn(columns, name) ? columns[name] : undefined)
    if (field === undefined) throw missingColumn(name, [...new Set([...own.map(keyOf), ...Object.keys(columns)])])
    if (!is(field, Column)) return nameToken([LEGACY && is(field, SQL.Aliased) ? field.fieldAlias : name], this.dialect)
    const table = new Select(this).from.items[0]?.label
    return { ...nameToken([...(table ? [table] : []), nameOf(field, dialect)], this.dialect), value: field }
  }

  encode(name: Token, value: unknown): unknown {
    const { dialect } = this.#query
    return encoded(columnBehind(name, Object.values(this.#columns), dialect), value, dialect)
  }

  get #columns(): Record<string, unknown> {
    const { columns, table } = this.#query.tableConfig
    return columns ?? (table && getTableColumns(table)) ?? {}
  }
}
