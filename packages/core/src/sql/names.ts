import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'
import {
  bareName,
  columnPath,
  hasOwn,
  isOperand,
  positionIn,
  replaced,
  sameExpression,
  withoutCollation,
} from './expressions.ts'
import { exactly, type Fold, matchOption, tablesNamed } from './name-matching.ts'
import { type ColumnsOf, type Item, nameToken, type Select } from './select.ts'
import { type Token, type Tokens, tokensOf } from './tokens.ts'

/** What a term of ORDER BY, or a name in `by`, stands for. */
export interface Meaning {
  /** Without aliases and positions, so that it can be used in WHERE and in the select list. */
  readonly expression: Tokens
  /** The select item that has its value. */
  readonly item?: Item | undefined
  /** Set where the server might read the term in another way. ORDER BY is then rewritten to say what we have read. */
  readonly inferred?: boolean
}

const inBrackets = (inner: Tokens): Token => ({ kind: 'group', text: '(', gap: ' ', inner })

function unclear(what: string, remedy: string): FetchModeError {
  return new FetchModeError('UNSUPPORTED', `Paging cannot tell what ${what} means in this query. ${remedy}.`)
}

/**
 * Works out what the names of one query refer to, by the rules for case in `name-matching.ts`. Where that depends on
 * the columns of a table, it asks `columnsOf`.
 */
export class Names {
  readonly #select: Select
  readonly #columnsOf: ColumnsOf
  readonly #fold: Fold
  #groups: readonly Tokens[] | undefined

  constructor(select: Select, columnsOf: ColumnsOf) {
    this.#select = select
    this.#columnsOf = columnsOf
    this.#fold = select.dialect.fold
  }

  same(a: Tokens, b: Tokens): boolean {
    return sameExpression(a, b, this.#fold)
  }

  sameName(a: string | undefined, b: string | undefined): boolean {
    return a !== undefined && a.length === b?.length && this.#fold(a) === this.#fold(b)
  }

  /** The expressions that the query groups by. */
  get groups(): readonly Tokens[] {
    this.#groups ??= this.#select.groups.map((group) => {
      const [position, name] = [positionIn(group), bareName(group)]
      if (position !== undefined) return this.#atPosition(position).expression
      // In GROUP BY, a column of a table goes before an alias.
      return (name !== undefined && !this.#isReadByItem(name) && this.itemsNamed(name)[0]?.expression) || group
    })
    return this.#groups
  }

  /** The select items that a name in SQL may mean. */
  itemsNamed(name: string | undefined, among = this.#select.items): Item[] {
    return among.filter((item) => this.sameName(this.#select.nameOf(item), name))
  }

  /** The select items that a name in an option may mean. To see the columns of a `*`, pass `select.expanded()`. */
  itemsCalled(option: string, among = this.#select.items): Item[] {
    const find = (fold: Fold): Item[] =>
      among.filter((item) => this.optionNames(item).some((name) => fold(name) === fold(option)))
    // The keys of a host's own fields are not SQL, and nothing maps them.
    return among[0]?.field ? find(exactly) : matchOption(option, this.#fold, find)
  }

  /** What an option may call an item. `a` and `a.b` both name the field at the path a, b. */
  optionNames(item: Item): string[] {
    const path = item.field?.path
    if (path) return path.map((_, index) => path.slice(0, index + 1).join('.'))
    const name = this.#select.nameOf(item)
    return name === undefined ? [] : [name]
  }

  /** The label that FROM gives to the table of a qualified column. */
  tableOf(expression: Tokens): string | undefined {
    const qualifier = columnPath(expression)?.slice(0, -1)
    if (!qualifier?.length) return undefined
    return tablesNamed(qualifier, this.#select.from.items, this.#fold)[0]?.label ?? qualifier.at(-1)
  }

  /** Whether a table of FROM has a column of this name. */
  isColumn(name: string): boolean {
    const { from, dialect } = this.#select
    return from.items.some(({ label }) => this.#has(nameToken([label], dialect), name))
  }

  /** Whether a `*` selects this column, provided that the column exists. */
  isInStar(expression: Tokens): boolean {
    const { items, from } = this.#select
    const path = columnPath(expression)
    return items.some(({ star, expression: [token] }) => {
      if (!star || !path) return false
      const [table, own] = [token?.path?.at(-2), path.at(-2)]
      if (table === undefined) return own === undefined || from.concatenates
      return own === undefined ? from.items.length === 1 : this.sameName(table, own)
    })
  }

  /** A column behind the name of its table, so that no alias hides it. Nothing unless FROM has just one table. */
  qualified(name: string): Tokens | undefined {
    const [table, second] = this.#select.from.items
    return table && !second ? [nameToken([table.label, name], this.#select.dialect)] : undefined
  }

  /** What a term of ORDER BY refers to. */
  ofTerm(term: Tokens): Meaning {
    const { dialect, tree } = this.#select
    const [base, collation] = dialect.takesFirstName || tree.compound ? withoutCollation(term) : [term, []]
    const [position, name] = [positionIn(base), bareName(base)]
    const found =
      position !== undefined ? this.#atPosition(position) : name === undefined ? undefined : this.ofName(name)
    if (!found) return name === undefined ? this.#withoutAliases(term) : this.selected(term)
    // MySQL reads a name in double quotes as a string, unless ANSI_QUOTES is set.
    const inferred = found.inferred || (dialect.syntax.backslashes && base[0]?.text.startsWith('"') === true)
    if (collation.length === 0) return { ...found, inferred }
    return {
      expression: [inBrackets(found.expression), ...collation],
      item: tree.compound ? found.item : undefined,
      inferred,
    }
  }

  /** The column of the result that a bare name in ORDER BY means. Nothing if the name can be left as it is. */
  ofName(name: string): Meaning | undefined {
    const select = this.#select
    const { dialect, items } = select
    const named = this.itemsNamed(name)
    const item = dialect.takesFirstName
      ? named.find(({ alias }) => alias)
      : (named.find(({ expression }) => !columnPath(expression)) ?? named[0])
    const stars =
      item && !dialect.takesFirstName ? [] : items.slice(0, item && items.indexOf(item)).filter(({ star }) => star)
    for (const star of select.tree.compound ? [] : stars) {
      const mergedByEngine = !star.expression[0]?.path && !dialect.takesFirstName
      if (!item && (mergedByEngine || select.from.items.length === 1)) break
      const table = select.tablesOf(star)?.find((each) => this.#has(each, name))
      if (table) return { expression: select.columnOf(table, name).expression }
    }
    const found = item ?? named[0]
    return found && { expression: found.expression, item: found }
  }

  /** An expression, with the select item that repeats it if there is one. */
  selected(expression: Tokens): Meaning {
    return { expression, item: this.#select.items.find((item) => !item.star && this.same(item.expression, expression)) }
  }

  /** Writes a meaning as a term of ORDER BY, where a bare name or a number could be taken for another select item. */
  asTerm({ expression, item }: Meaning): Tokens {
    const select = this.#select
    const { dialect, items, tree } = select
    const isPlain = columnPath(expression) !== undefined
    if (item?.name !== undefined && (item.alias || tree.compound) && this.itemsNamed(item.name).length === 1) {
      const byName = item.alias?.node === undefined ? nameToken([item.name], dialect) : item.alias
      if (tree.compound || !items.some(({ star }) => star)) return [byName]
    }
    const at = item ? items.indexOf(item) : -1
    if (!isPlain && at >= 0 && !items.slice(0, at).some(({ star }) => star)) {
      if (select.distinct || select.groups.length > 0) return tokensOf([String(at + 1)], dialect.syntax)
    }
    if (positionIn(expression) !== undefined) return [...expression, ...tokensOf([' + 0'], dialect.syntax)]
    const name = bareName(expression)
    if (name === undefined || this.itemsNamed(name).every((other) => this.same(other.expression, expression)))
      return expression
    const qualified = this.qualified(name)
    if (qualified) return qualified
    throw unclear(`${quoted([name])}, which is both a column and the alias of something else,`, 'Rename the alias')
  }

  #has(table: Token, name: string): boolean {
    return this.#columnsOf(table)?.some((column) => this.sameName(column, name)) ?? false
  }

  #atPosition(position: number): Meaning {
    const select = this.#select
    const inferred = select.items.slice(0, position).some(({ star }) => star)
    const item = (inferred && !select.tree.compound ? select.expanded(this.#columnsOf) : select.items)?.[position - 1]
    if (!item || (inferred && select.tree.compound)) throw unclear(`the position ${position}`, 'Name the column')
    return { expression: item.expression, item: select.items.includes(item) ? item : undefined, inferred }
  }

  /** A select item sees no aliases, so a name that one reads is a column. */
  #isReadByItem(name: string): boolean {
    const reads = (token: Token, at: number, among: Tokens): boolean =>
      isOperand(token, at, among) && this.sameName(token.path?.at(-1), name)
    return this.#select.items.some(({ expression }) => hasOwn(expression, reads))
  }

  /** Inside an expression, some engines take a name for an alias if no table has it. */
  #withoutAliases(term: Tokens): Meaning {
    const { dialect } = this.#select
    if (!dialect.seesAliases.includes('order')) return this.selected(term)
    const expression = replaced(term, (token, at, among) => {
      const name = isOperand(token, at, among) ? bareName([token]) : undefined
      const item = this.itemsNamed(name).find(({ alias }) => alias)
      if (name === undefined || !item || this.#isReadByItem(name) || this.isColumn(name)) return undefined
      const grouped = this.groups.some((group) => this.same(group, item.expression))
      return inBrackets(grouped ? tokensOf(dialect.perGroup(item.expression), dialect.syntax) : item.expression)
    })
    return { ...this.selected(expression), inferred: expression !== term }
  }
}
