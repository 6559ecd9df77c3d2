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
} from '../sql/expressions.ts'
import { type ColumnsOf, type Item, nameToken, type Select } from '../sql/select.ts'
import { type Token, type Tokens, tokensOf } from '../sql/tokens.ts'

/** What a term of ORDER BY, or a name in `by`, stands for. */
export interface Meaning {
  /** As WHERE and the select list read it. Those see no aliases and no positions. */
  readonly expression: Tokens
  /** The select item that has its value. */
  readonly item?: Item | undefined
  /** Set where this rests on more than the query says, so that ORDER BY has to say the same. */
  readonly inferred?: boolean
}

const inBrackets = (inner: Tokens): Token => ({ kind: 'group', text: '(', gap: ' ', inner })

function unclear(what: string, remedy: string): FetchModeError {
  return new FetchModeError('UNSUPPORTED', `Paging cannot tell what ${what} means in this query. ${remedy}.`)
}

/** Reads names as the engine does. Where that depends on the columns of a table, it asks `columnsOf`. */
export class Names {
  readonly #select: Select
  readonly #columnsOf: ColumnsOf
  #groups: readonly Tokens[] | undefined

  constructor(select: Select, columnsOf: ColumnsOf) {
    this.#select = select
    this.#columnsOf = columnsOf
  }

  same(a: Tokens, b: Tokens): boolean {
    return sameExpression(a, b, this.#select.dialect.fold)
  }

  /** The expressions that the query groups by. */
  get groups(): readonly Tokens[] {
    this.#groups ??= this.#select.groups.map((group) => {
      const [position, name] = [positionIn(group), bareName(group)]
      if (position !== undefined) return this.#atPosition(position).expression
      // Here a column goes before an alias.
      return (name !== undefined && !this.#isReadByItem(name) && this.itemsNamed(name)[0]?.expression) || group
    })
    return this.#groups
  }

  itemsNamed(name: string): Item[] {
    const select = this.#select
    const { fold } = select.dialect
    const folded = fold(name)
    return select.items.filter((item) => {
      const own = select.nameOf(item)
      return own !== undefined && own.length === name.length && fold(own) === folded
    })
  }

  ofTerm(term: Tokens): Meaning {
    const { dialect, tree } = this.#select
    const [base, collation] = dialect.takesFirstName || tree.compound ? withoutCollation(term) : [term, []]
    const [position, name] = [positionIn(base), bareName(base)]
    const found =
      position !== undefined ? this.#atPosition(position) : name === undefined ? undefined : this.ofName(name)
    if (!found) return name === undefined ? this.#withoutAliases(term) : this.selected(term)
    // The engine may have read such a name as a string.
    const inferred = found.inferred || (dialect.syntax.backslashes && base[0]?.text.startsWith('"') === true)
    if (collation.length === 0) return { ...found, inferred }
    return {
      expression: [inBrackets(found.expression), ...collation],
      item: tree.compound ? found.item : undefined,
      inferred,
    }
  }

  /** The column of the result that has a name, as far as the name alone would not find it in the tables. */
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

  selected(expression: Tokens): Meaning {
    return { expression, item: this.#select.items.find((item) => !item.star && this.same(item.expression, expression)) }
  }

  /** An expression as a term of ORDER BY, where a bare name or number would mean a select item. */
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
    const [table, second] = select.from.items
    if (table && !second) return [nameToken([table.label, name], dialect)]
    throw unclear(`${quoted([name])}, which is both a column and the alias of something else,`, 'Rename the alias')
  }

  #has(table: Token, name: string): boolean {
    const { fold } = this.#select.dialect
    return this.#columnsOf(table)?.some((column) => fold(column) === fold(name)) ?? false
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
    const { dialect, items } = this.#select
    const reads = (token: Token, at: number, among: Tokens): boolean =>
      isOperand(token, at, among) && dialect.fold(token.path?.at(-1) ?? '') === dialect.fold(name)
    return items.some(({ expression }) => hasOwn(expression, reads))
  }

  /** Inside an expression, some engines take a name for an alias if no table has it. */
  #withoutAliases(term: Tokens): Meaning {
    const select = this.#select
    const { dialect } = select
    if (!dialect.seesAliases.includes('order')) return this.selected(term)
    const expression = replaced(term, (token, at, among) => {
      const name = isOperand(token, at, among) ? bareName([token]) : undefined
      const item = name === undefined ? undefined : this.itemsNamed(name).find(({ alias }) => alias)
      if (name === undefined || !item || this.#isReadByItem(name)) return undefined
      if (select.from.items.some(({ label }) => this.#has(nameToken([label], dialect), name))) return undefined
      const grouped = this.groups.some((group) => this.same(group, item.expression))
      return inBrackets(grouped ? tokensOf(dialect.perGroup(item.expression), dialect.syntax) : item.expression)
    })
    return { ...this.selected(expression), inferred: expression !== term }
  }
}
