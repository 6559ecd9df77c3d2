import { aliased, isStar, modifierCount, type Term, termOf } from './clauses.ts'
import type { Dialect } from './dialects/dialect.ts'
import { columnPath } from './expressions.ts'
import type { Sql } from './fragments.ts'
import { type FromItem, type FromList, fromList } from './from-list.ts'
import { tablesNamed } from './name-matching.ts'
import { type Fragment, isWord, keyword, listed, type Token, type Tokens, tokensOf } from './tokens.ts'

/** One entry of a host's select list. Raw text in it may hold several items. */
export interface Entry {
  readonly sql: Fragment
  /** For a host whose rows have keys of their own: the path to the cell, the column's table, and the host's field. */
  readonly field?: { readonly path: readonly string[]; readonly table: () => string | undefined; readonly own: unknown }
}

/** A query as an adapter shows it, from its host's own tree. Each part is asked for at most once. */
export interface Tree {
  readonly dialect: Dialect
  /** `raw` is a whole statement that was written by hand. */
  readonly kind: 'select' | 'write' | 'raw'
  /** An object that lives as long as the host's link to the database. It is the key of the caches for that database. */
  readonly owner: object
  /** Its LIMIT: Infinity if it has none, and NaN if that is an expression. */
  readonly limit: number
  /** Whether it has an OFFSET or a FETCH. */
  readonly skips: boolean
  /** Whether it has a UNION, INTERSECT or EXCEPT. */
  readonly compound: boolean
  /** The select list, or the RETURNING list of a write. */
  entries(): readonly Entry[]
  /**
   * `modifiers` are the words between SELECT and the entries, and `end` is raw text behind all clauses. `from` includes
   * the joins, and on a write it starts with the table that is written.
   */
  clause(name: ClauseName): Fragment
  /** The column that an option names. */
  column(name: string): Token
  /**
   * For a SELECT of plain columns from one table, in an order of plain columns: a text that is the same only for
   * queries that differ in no more than their WHERE and LIMIT. Nothing for any other.
   */
  signature?(): string | undefined
  /** The columns of a table, where the host knows them. */
  columnsOf?(label: string): readonly string[] | undefined
  /** What the host would send for a value of a column. */
  encode?(column: Token, value: unknown): unknown
}

export type ClauseName = 'with' | 'modifiers' | 'from' | 'where' | 'group' | 'having' | 'order' | 'end'

/** One item of a select list. */
export interface Item {
  /** With its alias. */
  readonly sql: Tokens
  readonly expression: Tokens
  readonly alias: Token | undefined
  /** The column's name, unless the engine makes one up. */
  readonly name: string | undefined
  readonly star: boolean
  readonly field: Entry['field']
}

/** A column to add to a select list. Its alias has letters only, so that no mapper of names changes it. */
export interface Added {
  readonly alias: string
  readonly sql: Fragment
}

export function addedAlias(kind: 'sort' | 'key', index: number): string {
  return `fetchmode${kind}${'x'.repeat(index)}`
}

export function isAdded(name: string | undefined): boolean {
  return name !== undefined && name.length >= 12 && /^fetchmode(sort|key)x*$/i.test(name)
}

/** What an adapter changes in a query. All else stays, and an empty fragment removes its clause. */
export interface Changes {
  /** Takes the place of the select list. A `hidden` column is selected, but its cells do not reach the host. */
  readonly columns?: readonly { readonly sql: Fragment; readonly field?: Entry['field']; readonly hidden?: boolean }[]
  readonly add?: readonly Added[]
  /** These two join the query's own conditions, which go into brackets. */
  readonly where?: Fragment | undefined
  readonly having?: Fragment | undefined
  readonly groupBy?: Fragment | undefined
  readonly orderBy?: Fragment | undefined
  /** Infinity removes the LIMIT. */
  readonly limit?: number
  readonly offset?: number | undefined
  /** Removes FOR UPDATE and its like. */
  readonly unlocks?: boolean
  /** Wraps the changed statement in another, which is sent in its place. */
  readonly around?: (statement: Sql) => Sql
}

/** Gives the names of a table's columns, if they are known. */
export type ColumnsOf = (table: Token) => readonly string[] | undefined

/** A Tree parsed into select items, FROM items and terms. Each part is parsed when it is first used. */
export class Select {
  readonly tree: Tree
  readonly dialect: Dialect
  readonly #clauses: Partial<Record<ClauseName, Tokens>> = {}
  #items: readonly Item[] | undefined
  #lead: Tokens = []
  #from: FromList | undefined
  #order: readonly Term[] | undefined

  constructor(tree: Tree) {
    this.tree = tree
    this.dialect = tree.dialect
  }

  clause(name: ClauseName): Tokens {
    this.#clauses[name] ??= tokensOf(this.tree.clause(name), this.dialect.syntax)
    return this.#clauses[name]
  }

  get items(): readonly Item[] {
    if (this.#items) return this.#items
    const items: Item[] = []
    for (const { sql, field } of this.tree.entries()) {
      const [only] = sql
      if (sql.length === 1 && typeof only === 'object' && only.kind === 'name' && only.word === undefined) {
        items.push(itemOf([only], field))
        continue
      }
      const tokens = tokensOf(sql, this.dialect.syntax)
      const lead = items.length === 0 ? modifierCount(tokens) : 0
      if (lead > 0) this.#lead = tokens.slice(0, lead)
      for (const item of listed(tokens.slice(lead))) items.push(itemOf(item, field))
    }
    this.#items = items
    return items
  }

  /** Words such as DISTINCT that stand in the text of the first entry, and so go with the select list. */
  get lead(): Tokens {
    return this.items && this.#lead
  }

  get distinct(): 'rows' | 'on' | undefined {
    const words = [...this.clause('modifiers'), ...this.lead]
    const at = words.findIndex((token) => isWord(token, 'distinct', 'distinctrow'))
    return at < 0 ? undefined : isWord(words[at + 1], 'on') ? 'on' : 'rows'
  }

  get order(): readonly Term[] {
    this.#order ??= listed(this.clause('order')).map(termOf)
    return this.#order
  }

  get groups(): readonly Tokens[] {
    return listed(this.clause('group')).map((tokens) => termOf(tokens).expression)
  }

  get from(): FromList {
    this.#from ??= fromList(this.clause('from'))
    return this.#from
  }

  /** The name of an item's column, also where the engine makes it up. */
  nameOf({ name, expression, star }: Item): string | undefined {
    return name ?? (star ? undefined : this.dialect.impliedName(expression))
  }

  /** The tables whose columns a `*` selects, in order. Nothing if USING or NATURAL merges some of the columns. */
  tablesOf({ expression: [star] }: Item): readonly Token[] | undefined {
    const { items, concatenates } = this.from
    const own = star?.path?.slice(0, -1)
    const tables = own ? [own] : concatenates ? items.map(({ path }) => path) : undefined
    // SQLite takes no schema before a `*`, so one is given only where two tables have one name.
    const isShared = (path: readonly string[]): boolean => items.filter(({ label }) => label === path.at(-1)).length > 1
    return tables?.map((path) => nameToken(isShared(path) ? path : path.slice(-1), this.dialect))
  }

  /** The items with each `*` written out. Nothing if the columns of one are not known. */
  expanded(columnsOf: ColumnsOf): Item[] | undefined {
    const columns = this.items.flatMap((item) => {
      if (!item.star) return item
      return this.tablesOf(item)?.flatMap((table) => {
        const [source] = tablesNamed(table.path ?? [], this.from.items, this.dialect.fold)
        const names = columnsOf(table)
        const own = this.namesInTable(source, names ?? [])
        return names?.map((name, at) => this.columnOf(table, name, own[at]))
      })
    })
    return columns.every((column) => column !== undefined) ? columns : undefined
  }

  /** The names that these columns of a result have in their table, without a number that the engine has added. */
  namesInTable(table: FromItem | undefined, names: readonly string[]): readonly string[] {
    if (!this.dialect.numbersRepeatedNames || !table?.bracketed) return names
    const isAlias = (name: string): boolean => this.items.some((item) => item.alias && item.name === name)
    const bare = names.map((name) => (isAlias(name) ? name : name.replace(/:\d+$/, '')))
    // A subquery may have numbered its own columns.
    return bare.map((name, at) => (bare.indexOf(name) === bare.lastIndexOf(name) ? name : (names[at] ?? name)))
  }

  /** One column of a `*`. SQLite lets ORDER BY name it only if it has an alias. */
  columnOf(table: Token, name: string, nameInTable = name): Item {
    const { dialect, tree } = this
    const column = nameToken(tree.kind === 'write' ? [name] : [...(table.path ?? []), nameInTable], dialect)
    const alias = dialect.takesFirstName ? [keyword('as'), { ...nameToken([name], dialect), gap: ' ' }] : []
    return { sql: [column, ...alias], expression: [column], alias: undefined, name, star: false, field: undefined }
  }
}

function itemOf(sql: Tokens, field: Entry['field']): Item {
  const { expression, alias, name } = aliased(sql)
  const star = isStar(expression)
  return { sql, expression, alias, name: name ?? (star ? undefined : columnPath(expression)?.at(-1)), star, field }
}

/** A quoted name. No host maps it, so `path` must be spelled as the server knows it. */
export function nameToken(path: readonly string[], dialect: Dialect): Token {
  return { kind: 'name', text: path.map(dialect.quote).join('.'), path }
}
