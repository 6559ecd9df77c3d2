import {
  AliasNode,
  AndNode,
  ColumnNode,
  IdentifierNode,
  LimitNode,
  type OperationNode,
  OrderByItemNode,
  OrderByNode,
  ParensNode,
  RawNode,
  ReferenceNode,
  SelectAllNode,
  SelectionNode,
  type SelectQueryNode,
  sql,
  ValueNode,
  WhereNode,
} from 'kysely'
import type { Fragment, Page } from '../../core/src/keyset/page.ts'

/** Adds a page's clauses before the plugins see the query, so that they apply to each page as to any query. */
export function pagedNode(query: SelectQueryNode, page: Page): SelectQueryNode {
  const columns = page.by.map((name) => expressionOf(query, name))
  const node = (fragment: Fragment): OperationNode =>
    RawNode.createWithChildren(
      fragment.map((part) => {
        if (typeof part === 'string') return RawNode.createWithSql(part)
        return 'column' in part ? (columns[part.column] ?? RawNode.createWithSql('')) : ValueNode.create(part.value)
      }),
    )
  const cursors = page.select.map(({ alias, sql }) =>
    SelectionNode.create(AliasNode.create(node(sql), IdentifierNode.create(alias))),
  )
  const own = query.where && ParensNode.create(query.where.where)
  const added = page.where && ParensNode.create(node(page.where))
  const filter = own && added ? AndNode.create(own, added) : (own ?? added)
  return {
    ...query,
    selections: [...(query.selections ?? []), ...cursors],
    where: filter && WhereNode.create(filter),
    orderBy: OrderByNode.create(columns.map((column) => OrderByItemNode.create(column))),
    limit: LimitNode.create(ValueNode.create(page.limit)),
  }
}

/** WHERE cannot use an alias, so a selected name stands for its expression. Any other name is a table's column. */
function expressionOf({ selections = [] }: SelectQueryNode, name: string): OperationNode {
  for (const { selection } of selections.toReversed()) {
    if (AliasNode.is(selection) && IdentifierNode.is(selection.alias) && selection.alias.name === name)
      return selection.node
    if (ReferenceNode.is(selection) && ColumnNode.is(selection.column) && selection.column.column.name === name)
      return selection
  }
  // Beside a join, a bare name could be ambiguous although the result has it once.
  const [only, second] = selections.flatMap(({ selection }) =>
    ReferenceNode.is(selection) && SelectAllNode.is(selection.column) ? [selection.table] : [],
  )
  if (only && !second && !name.includes('.')) return ReferenceNode.create(ColumnNode.create(name), only)
  return sql.ref(name).toOperationNode()
}
