import { FetchModeError } from '../base/errors.ts'
import type { Listed, Sql } from '../running/source.ts'
import { missingColumn } from '../shaping/read/columns.ts'
import { type Clauses, clausesOf, type SelectItem, selectList } from '../sql/clauses.ts'
import { fromList } from '../sql/from-list.ts'
import { onlyReads } from '../sql/only-reads.ts'
import { columnPath, type Engine, isSign, isWord, looseName, quoteName, type Token, topLevel } from '../sql/tokens.ts'
import { type Piece, spliced } from './splice.ts'

export function notExcludable(what: string): FetchModeError {
  return new FetchModeError('UNSUPPORTED', `"exclude" cannot change the select list of ${what}. Use "omit".`)
}

interface Column {
  readonly name: string | undefined
  readonly table: string | undefined
  readonly piece: Piece
  /** Absent for one that a `*` stands for. */
  readonly item?: SelectItem
}

/** The common functions whose presence in a select list changes the number of rows. */
const AGGREGATE = /^(count|sum|avg|min|max|total|group_concat|\w+agg|bool_(and|or)|every)$/i
const SET_RETURNING = /^(unnest|generate_series|\w+_(elements|each)(_text)?)$/i

/** The select list of a host's finished statement, after all its plugins and hooks. */
export class SelectList {
  /** For each item, the tables that it is all columns of, as the statement writes them. `''` is the only table. */
  readonly #stars: readonly (readonly string[])[]
  readonly #items: readonly SelectItem[]
  readonly #clauses: Clauses
  readonly #statement: Sql
  readonly #engine: Engine

  constructor(statement: Sql, engine: Engine) {
    const { sql } = statement
    const clauses = clausesOf(sql, engine)
    const items = selectList(clauses)
    if (!items) throw notExcludable('a statement that has none')
    const writes = clauses.has('returning')
    if (!writes) checkSameRows(clauses, sql, engine)
    const from = fromList(sql, clauses, engine)
    this.#statement = statement
    this.#engine = engine
    this.#clauses = clauses
    this.#items = items
    this.#stars = items.map(({ star, expression }) => {
      if (!star) return []
      if (
        writes &&
        (clauses.get('from') ?? []).length > 0 &&
        (isWord(topLevel(sql, engine)[0], 'update') || !from.concatenates)
      ) {
        throw notExcludable('a write that joins other tables')
      }
      if (expression.length > 1) return [this.#text(expression.slice(0, -2))]
      if (writes || (from.items.length === 1 && from.concatenates)) return ['']
      if (!from.concatenates) throw notExcludable('a "*" over a join with USING or NATURAL')
      return from.items.map(({ label }) => this.#text([label]))
    })
  }

  get tables(): string[] {
    return [...new Set(this.#stars.flat())]
  }

  /**
   * The statement that shows the columns of a table. It keeps the query's filters, and reads none of its rows.
   * It gives one row of nulls, since some hosts tell the columns only by a row.
   */
  probe(table: string): Sql {
    const tokens = topLevel(this.#statement.sql, this.#engine)
    const after = (...words: string[]): number => tokens.findIndex((token) => isWord(token, ...words))
    const star = table ? `${table}.*` : '*'
    let inner: Piece[]
    if (this.#clauses.has('returning')) {
      const start = after('into', 'update', 'from') + 1
      let end = start
      while (isSign(tokens[end + 1], '.')) end += 2
      inner = ['select * from ', this.#text(tokens.slice(start, end + 1))]
    } else {
      const filtered = (this.#clauses.get('where') ?? this.#clauses.get('from'))?.at(-1)?.at(-1)?.end ?? 0
      const [first, last] = [this.#items[0]?.start ?? 0, this.#items.at(-1)?.end ?? 0]
      inner = [{ start: 0, end: first }, star, { start: last, end: Math.max(last, filtered) }]
    }
    const outer = 'select probe.* from (select 1 as one) one left join ('
    return spliced(this.#statement, this.#engine, [outer, ...inner, '\nlimit 0) probe on 1 = 0'])
  }

  /** The statement with each `*` written out, and without the columns named. */
  without(
    excluded: readonly string[],
    columnsOf: ReadonlyMap<string, readonly string[]>,
    check: (listed: readonly Listed[]) => void,
  ): Sql {
    const columns = this.#items.flatMap((item, index): Column[] => {
      if (!item.star) return [{ name: item.name, table: columnPath(item.expression)?.at(-2), piece: item, item }]
      return (this.#stars[index] ?? []).flatMap((table) => {
        const label = topLevel(table, this.#engine).at(-1)?.text
        return (columnsOf.get(table) ?? []).map((name) => ({ name, table: label, piece: this.#spelled(table, name) }))
      })
    })
    const names = columns.flatMap(({ name }) => name ?? [])
    // A host may map names, as between snake case and camel case.
    const gone = excluded.flatMap((given) => {
      const found = names.includes(given) ? [given] : names.filter((name) => looseName(name) === looseName(given))
      if (found.length === 0)
        throw missingColumn(
          given,
          names.filter((name) => !excluded.includes(name)),
        )
      return found
    })
    const stays = ({ name }: { name: string | undefined }): boolean => name === undefined || !gone.includes(name)
    for (const column of columns) if (column.item && !stays(column)) this.#checkUnused(column.item)
    check(
      columns.map((column, position) => ({
        name: column.name,
        tables: column.table === undefined ? [] : [column.table],
        position,
        excluded: !stays(column),
      })),
    )
    const kept = columns.filter(stays).flatMap(({ piece }, index) => (index > 0 ? [', ', piece] : [piece]))
    if (kept.length === 0) throw new FetchModeError('COLUMN_COUNT', '"exclude" leaves no column. Keep at least one.')
    const [start, end] = [this.#items[0]?.start ?? 0, this.#items.at(-1)?.end ?? 0]
    return spliced(this.#statement, this.#engine, [
      { start: 0, end: start },
      ...kept,
      { start: end, end: this.#statement.sql.length },
    ])
  }

  /** For a host that has left columns out by itself. */
  checkShortenedTo(shorter: SelectList): void {
    const text = (list: SelectList, item: SelectItem): string => list.#statement.sql.slice(item.start, item.end)
    const kept = new Set(shorter.#items.map((item) => item.name ?? text(shorter, item)))
    for (const item of this.#items) if (!kept.has(item.name ?? text(this, item))) this.#checkUnused(item)
  }

  #checkUnused({ name, expression }: SelectItem): void {
    const others = ['where', 'group', 'having', 'order'].flatMap((clause) => this.#clauses.get(clause)?.flat() ?? [])
    const isAlias = (token: Token): boolean => token.text.toLowerCase() === name?.toLowerCase()
    if (columnPath(expression)?.at(-1) !== name && others.some(isAlias)) {
      throw notExcludable(`a query whose other clauses use the alias ${JSON.stringify(name)}`)
    }
    const calls = (names: RegExp): boolean =>
      expression.some((token, at) => names.test(token.text) && expression[at + 1]?.kind === 'group')
    const folds = calls(AGGREGATE) && !this.#clauses.has('group') && !expression.some((token) => isWord(token, 'over'))
    if (folds || calls(SET_RETURNING)) throw notExcludable('a query whose rows depend on an excluded function')
  }

  /** SQLite lets ORDER BY name a column that a `*` stands for, and one that is written out only by an alias. */
  #spelled(table: string, name: string): string {
    if (name.includes('?')) throw notExcludable('a table with a "?" in the name of a column')
    const quoted = quoteName(name, this.#engine)
    if (!table) return quoted
    return this.#engine === 'sqlite' ? `${table}.${quoted} as ${quoted}` : `${table}.${quoted}`
  }

  #text(tokens: readonly Token[]): string {
    return this.#statement.sql.slice(tokens[0]?.start, tokens.at(-1)?.end)
  }
}

/** Refuses a query whose rows or their order would change with its select list. */
function checkSameRows(clauses: Clauses, sql: string, engine: Engine): void {
  const [first, second] = clauses.get('select')?.[0] ?? []
  if (!onlyReads(sql, engine)) throw notExcludable('a statement that also writes')
  if (isWord(first, 'distinct') && !isWord(second, 'on')) throw notExcludable('a query with DISTINCT')
  if (['union', 'intersect', 'except'].some((clause) => clauses.has(clause)))
    throw notExcludable('a UNION, INTERSECT or EXCEPT')
  const isNumber = ([number, next]: readonly Token[]): boolean =>
    number?.kind === 'other' && /^\d+$/.test(number.text) && (next === undefined || next.kind === 'word')
  if (['group', 'order'].some((clause) => clauses.get(clause)?.some(isNumber))) {
    throw notExcludable('a query that refers to columns by number')
  }
}
