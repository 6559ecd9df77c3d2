import type { Fragment, Page } from '@fetchmode/core/host'
import {
  AliasNode,
  AndNode,
  ColumnNode,
  HavingNode,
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

/** Adds a page's clauses before the plugins see the query, so that they apply to each page as to any query. */
export function pagedNode(query: SelectQueryNode, page: Page): SelectQueryNode {
  const columns = page.columns.map((name) => expressionOf(query, name))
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
  const both = (own: OperationNode | undefined, added: Fragment): OperationNode =>
    own ? AndNode.create(ParensNode.create(own), ParensNode.create(node(added))) : ParensNode.create(node(added))
  // A plugin may add its own condition with a bare AND.
  const where = page.where ? both(query.where?.where, page.where) : query.where && ParensNode.create(query.where.where)
  return {
    ...query,
    selections: [...(query.selections ?? []), ...cursors],
    where: where && WhereNode.create(where),
    having: page.having ? HavingNode.create(both(query.having?.having, page.having)) : query.having,
    orderBy: page.orderBy ? OrderByNode.create([OrderByItemNode.create(node(page.orderBy))]) : query.orderBy,
    limit: LimitNode.create(page.binds ? ValueNode.create(page.limit) : ValueNode.createImmediate(page.limit)),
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
