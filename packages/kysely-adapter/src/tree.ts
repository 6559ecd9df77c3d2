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
  tokensOf,
} from '@fetchmode/core/sql'
import {
  AliasNode,
  type CollateNode,
  ColumnNode,
  createQueryId,
  DefaultQueryCompiler,
  IdentifierNode,
  type OperationNode,
  type OrderByItemNode,
  RawNode,
  ReferenceNode,
  type ReturningNode,
  type RootOperationNode,
  SelectAllNode,
  SelectQueryNode,
  TableNode,
  ValueNode,
} from 'kysely'

/** The parts that any kind of query may have. */
export interface QueryNode extends OperationNode, Partial<Omit<SelectQueryNode, 'kind'>> {
  readonly returning?: ReturningNode
  // The tables of a write.
  readonly into?: OperationNode
  readonly table?: OperationNode
  readonly using?: OperationNode
}

const AS = keyword('as')
const NO_NODES: readonly never[] = []

/** Spells a node out, with a token for each name, value and subquery in it. */
class Speller extends DefaultQueryCompiler {
  readonly #parts: Fragment[number][] = []
  readonly #tokenOf: (node: OperationNode) => Token | undefined
  readonly #dialect: Dialect

  constructor(tokenOf: (node: OperationNode) => Token | undefined, dialect: Dialect) {
    super()
    this.#tokenOf = tokenOf
    this.#dialect = dialect
  }

  spell(node: OperationNode): Fragment {
    this.compileQuery(node as RootOperationNode, createQueryId())
    return this.#parts
  }

  #add(node: OperationNode): void {
    this.#parts.push(this.#tokenOf(node) ?? '')
  }

  protected override append(text: string): void {
    this.#parts.push(text)
  }

  protected override appendValue(value: unknown): void {
    this.#add(ValueNode.create(value))
  }

  protected override visitValue(node: ValueNode): void {
    this.#add(node)
  }

  protected override visitIdentifier(node: IdentifierNode): void {
    this.#add(node)
  }

  /** Plugins leave the name of a collation alone, but would map its node once that stands by itself. */
  protected override visitCollate({ collation }: CollateNode): void {
    this.#parts.push('collate ', nameToken([collation.name], this.#dialect))
  }

  protected override visitReference(node: ReferenceNode): void {
    this.#add(node)
  }

  protected override visitSelectQuery(node: SelectQueryNode): void {
    if (this.parentNode) this.#add(node)
    else super.visitSelectQuery(node)
  }
}

/** Nothing for a node that is more than a column or a "*", with or without an alias. */
function plainText(node: OperationNode, nameOf: (name: string) => string): string | undefined {
  if (ReferenceNode.is(node)) {
    const name = SelectAllNode.is(node.column) ? '\x01*' : nameOf(node.column.column.name)
    if (!node.table) return name
    const { schema, identifier } = node.table.table
    return `${schema && nameOf(schema.name)}\x01${nameOf(identifier.name)}\x01${name}`
  }
  if (!AliasNode.is(node) || !IdentifierNode.is(node.alias)) return SelectAllNode.is(node) ? '\x01*' : undefined
  const own = plainText(node.node, nameOf)
  return own && `${own}\x02${nameOf(node.alias.name)}`
}

export interface TreeSettings {
  readonly dialect: Dialect
  readonly owner: object
  /** What the plugins will make of a name. */
  readonly nameOf?: ((name: string) => string) | undefined
}

/** Shows core a query's nodes. Those that it uses again come back as the same nodes. */
export class KyselyTree implements Tree {
  readonly dialect: Dialect
  readonly owner: object
  readonly kind: Tree['kind']
  readonly limit: number
  readonly skips: boolean
  readonly compound: boolean
  readonly #query: QueryNode
  readonly #nameOf: (name: string) => string

  constructor(query: QueryNode, { dialect, owner, nameOf = (name) => name }: TreeSettings) {
    const limit = query.limit?.limit
    this.dialect = dialect
    this.owner = owner
    this.kind = SelectQueryNode.is(query) ? 'select' : 'write'
    this.limit = !limit || ValueNode.is(limit) ? rowsOf(limit?.value) : this.#limitIn(limit)
    const offset = query.offset?.offset
    this.skips = Boolean((offset && !(ValueNode.is(offset) && offset.value === 0)) || query.fetch || query.top)
    this.compound = Boolean(query.setOperations?.length)
    this.#query = query
    this.#nameOf = nameOf
  }

  entries(): Entry[] {
    const { selections, returning } = this.#query
    return (returning?.selections ?? selections ?? NO_NODES).map(({ selection }) => ({
      sql: this.#expression(selection),
    }))
  }

  clause(name: ClauseName): Fragment {
    const query = this.#query
    const spelled = (nodes: readonly (OperationNode | undefined)[] = NO_NODES, separator = ' '): Fragment =>
      joined(
        nodes.flatMap((node) => (node ? [this.#spelled(node)] : [])),
        separator,
      )
    switch (name) {
      case 'order':
        return joined(query.orderBy?.items.map((item) => this.#term(item)) ?? NO_NODES, ', ')
      case 'group':
        return joined(query.groupBy?.items.map(({ groupBy }) => this.#expression(groupBy)) ?? NO_NODES, ', ')
      case 'from': {
        const tables = spelled([query.into, query.table, ...(query.from?.froms ?? NO_NODES)], ', ')
        return query.joins || query.using
          ? [...tables, query.using ? ', other ' : ' ', ...spelled(query.joins)]
          : tables
      }
      case 'modifiers':
        return query.distinctOn
          ? ['distinct on (', ...spelled(query.distinctOn, ', '), ')']
          : spelled(query.frontModifiers)
      case 'end':
        return spelled(query.endModifiers)
      default:
        return query[name] ? spelled([query[name]]) : NO_NODES
    }
  }

  signature(): string | undefined {
    const {
      selections = NO_NODES,
      orderBy,
      from,
      joins,
      groupBy,
      frontModifiers,
      distinctOn,
      endModifiers,
    } = this.#query
    const table = from?.froms[0]
    if (
      joins ||
      groupBy ||
      frontModifiers ||
      distinctOn ||
      endModifiers ||
      this.#query.with ||
      this.skips ||
      this.compound
    )
      return undefined
    if (this.kind !== 'select' || !table || !TableNode.is(table) || from.froms.length > 1) return undefined
    const nameOf = this.#nameOf
    let text = nameOf(table.table.identifier.name)
    for (const { selection } of selections) {
      const part = plainText(selection, nameOf)
      if (part === undefined) return undefined
      text += `\0${part}`
    }
    for (const { orderBy: column, direction, nulls, collation } of orderBy?.items ?? NO_NODES) {
      const part = collation ? undefined : plainText(column, nameOf)
      if (part === undefined || (direction && !(RawNode.is(direction) && direction.parameters.length === 0)))
        return undefined
      text += `\0\0${part}\0${direction && RawNode.is(direction) ? direction.sqlFragments[0] : ''} ${nulls}`
    }
    return text
  }

  column(name: string): Token {
    const [column = '', table, schema] = name.split('.').reverse()
    const qualifier =
      table === undefined ? undefined : schema ? TableNode.createWithSchema(schema, table) : TableNode.create(table)
    return this.#reference(ReferenceNode.create(ColumnNode.create(column), qualifier))
  }

  #limitIn(node: OperationNode): number {
    const [text, more] = RawNode.is(node) ? node.sqlFragments : []
    const [only, second] = RawNode.is(node) && node.sqlFragments.join('').trim() === '' ? node.parameters : []
    if (only && !second) return ValueNode.is(only) ? rowsOf(only.value) : this.#limitIn(only)
    return text && more === undefined ? rowsOf(text.trim().toLowerCase() === 'all' ? null : text) : Number.NaN
  }

  #term({ orderBy, collation, direction, nulls }: OrderByItemNode): Fragment {
    const term = [...this.#expression(orderBy)]
    if (collation) term.push(' ', ...this.#spelled(collation))
    if (direction) term.push(' ', ...this.#expression(direction))
    return nulls ? [...term, ` nulls ${nulls}`] : term
  }

  /** Raw SQL has to be read. Any other node is one operand, whose content is spelled out only if core asks. */
  #expression(node: OperationNode): Fragment {
    const token = this.#tokenOf(node)
    if (token) return [token]
    if (SelectAllNode.is(node)) return ['*']
    if (AliasNode.is(node)) return [...this.#expression(node.node), AS, ' ', ...this.#expression(node.alias)]
    if (!RawNode.is(node)) return [this.#group(node, '')]
    return node.sqlFragments.flatMap((text, index) => {
      const child = node.parameters[index]
      return child ? [text, ...this.#expression(child)] : [text]
    })
  }

  #spelled(node: OperationNode): Fragment {
    const token = SelectQueryNode.is(node) ? undefined : this.#tokenOf(node)
    if (token) return [token]
    return new Speller((inner) => this.#tokenOf(inner), this.dialect).spell(node)
  }

  #tokenOf(node: OperationNode): Token | undefined {
    if (ReferenceNode.is(node)) return this.#reference(node)
    if (IdentifierNode.is(node)) return { kind: 'name', text: '', path: [this.#nameOf(node.name)], node }
    if (TableNode.is(node)) return { kind: 'name', text: '', path: this.#pathOf(node), node }
    if (SelectQueryNode.is(node)) return this.#group(node, '(')
    if (!ValueNode.is(node)) return undefined
    if (!node.immediate) return { kind: 'value', text: '', value: node.value, node }
    return { kind: typeof node.value === 'number' ? 'number' : 'string', text: String(node.value), node }
  }

  #reference(node: ReferenceNode): Token {
    const name = SelectAllNode.is(node.column) ? '*' : this.#nameOf(node.column.column.name)
    return { kind: 'name', text: '', path: node.table ? [...this.#pathOf(node.table), name] : [name], node }
  }

  #pathOf({ table: { schema, identifier } }: TableNode): string[] {
    return (schema ? [schema, identifier] : [identifier]).map(({ name }) => this.#nameOf(name))
  }

  #group(node: OperationNode, text: string): Token {
    let inner: Token['inner']
    const read = (): Token['inner'] => {
      inner ??= tokensOf(this.#spelled(node), this.dialect.syntax)
      return inner
    }
    return {
      kind: 'group',
      text,
      node,
      get inner() {
        return read()
      },
    }
  }
}
