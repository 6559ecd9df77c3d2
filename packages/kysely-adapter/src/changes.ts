import { type Changes, type Fragment, flattened } from '@fetchmode/core/sql'
import {
  AliasNode,
  AndNode,
  GroupByItemNode,
  GroupByNode,
  HavingNode,
  IdentifierNode,
  LimitNode,
  OffsetNode,
  type OperationNode,
  OrderByItemNode,
  OrderByNode,
  ParensNode,
  RawNode,
  ReturningNode,
  SelectionNode,
  ValueNode,
  WhereNode,
} from 'kysely'
import type { QueryNode } from './tree.ts'

function nodeOf(sql: Fragment): RawNode {
  const [texts, children]: [string[], OperationNode[]] = [[], []]
  for (const part of flattened(sql)) {
    if (typeof part === 'string') texts.push(part)
    else children.push((part.node as OperationNode | undefined) ?? ValueNode.create(part.value))
  }
  return RawNode.create(texts, children)
}

/** A plugin may add its own condition with a bare AND. */
function both(own: OperationNode | undefined, added: Fragment | undefined): OperationNode | undefined {
  const [first, second] = [own && ParensNode.create(own), added && ParensNode.create(nodeOf(added))]
  return first && second ? AndNode.create(first, second) : (first ?? second)
}

export function changedNode<Query extends QueryNode>(query: Query, changes: Changes): Query {
  const { columns, add, where, having, groupBy, orderBy, limit, offset, unlocks } = changes
  const node: { -readonly [Part in keyof QueryNode]: QueryNode[Part] | undefined } = { ...query }
  if (columns || add?.length) {
    const selections = [
      ...(columns?.map(({ sql }) => SelectionNode.create(nodeOf(sql) as never)) ?? query.selections ?? []),
      ...(add ?? []).map(({ alias, sql }) =>
        SelectionNode.create(AliasNode.create(nodeOf(sql), IdentifierNode.create(alias))),
      ),
    ]
    if (query.returning) node.returning = ReturningNode.create(selections)
    else node.selections = selections
  }
  const filter = limit === undefined ? undefined : both(query.where?.where, where)
  if (filter) node.where = WhereNode.create(filter)
  const condition = having?.length ? both(query.having?.having, having) : undefined
  if (having) node.having = condition && HavingNode.create(condition)
  if (groupBy)
    node.groupBy = groupBy.length > 0 ? GroupByNode.create([GroupByItemNode.create(nodeOf(groupBy))]) : undefined
  if (orderBy)
    node.orderBy = orderBy.length > 0 ? OrderByNode.create([OrderByItemNode.create(nodeOf(orderBy))]) : undefined
  if (limit !== undefined) {
    node.limit = Number.isFinite(limit) ? LimitNode.create(ValueNode.createImmediate(limit)) : undefined
    node.fetch = undefined
  }
  if (offset !== undefined) node.offset = offset > 0 ? OffsetNode.create(ValueNode.createImmediate(offset)) : undefined
  if (unlocks) node.endModifiers = undefined
  return node as Query
}
