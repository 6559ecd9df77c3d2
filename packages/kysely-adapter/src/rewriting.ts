/* Shows core a query, and makes the changes that paging and `exclude` ask for. It is loaded with those. */
import type { Rewrite, Sql } from '@fetchmode/core/host'
import { type Changes, knownDialect, RawTree, rewrittenRaw, Select, type Tree, unquoted } from '@fetchmode/core/sql'
import {
  type CompiledQuery,
  type QueryExecutor,
  type QueryId,
  type RootOperationNode,
  type SelectQueryNode,
  sql,
} from 'kysely'
import { changedNode } from './changes.ts'
import { engineOf, nameMapper, onlyMapsNames } from './internals.ts'
import { KyselyTree, type QueryNode } from './tree.ts'

function treeOf(node: QueryNode, { adapter }: QueryExecutor, nameOf?: (name: string) => string): Tree {
  return new KyselyTree(node, { dialect: knownDialect(engineOf(adapter)), owner: adapter, nameOf })
}

export function rawTree(statement: Sql, executor: QueryExecutor): RawTree {
  const dialect = knownDialect(engineOf(executor.adapter))
  const nameOf = (name: string): string =>
    executor.plugins.length > 0 ? unquoted(sql.id(name).compile({ getExecutor: () => executor }).sql) : name
  return new RawTree(statement, dialect, { owner: executor.adapter, nameOf })
}

const mayRewrite = ({ plugins }: QueryExecutor): boolean => !plugins.every(onlyMapsNames)

export function builderTree(
  node: RootOperationNode & QueryNode,
  id: QueryId,
  executor: QueryExecutor,
  asSent: boolean,
): Tree {
  if (asSent) return treeOf(executor.transformQuery(node, id), executor)
  const nameOf = nameMapper(executor.plugins)
  if (!mayRewrite(executor)) return treeOf(node, executor, nameOf)
  // A plugin may give a query the limit or the order that it lacks.
  const { limit, offset, orderBy } = executor.transformQuery(node, id)
  return treeOf({ ...node, limit, offset, orderBy: node.orderBy ?? orderBy } as QueryNode, executor, nameOf)
}

/** The two steps of an executor that make one statement of a query, with a rewrite. */
export class RewritingSteps {
  readonly #inner: QueryExecutor
  readonly #rewrite: Rewrite
  #around: Changes['around']

  constructor(inner: QueryExecutor, rewrite: Rewrite) {
    this.#inner = inner
    this.#rewrite = rewrite
  }

  transformQuery(node: RootOperationNode, queryId: QueryId): RootOperationNode {
    const inner = this.#inner
    if (node.kind === 'RawNode') return inner.transformQuery(node, queryId)
    const { changes, verify, last } = this.#rewrite
    const own = node as SelectQueryNode
    const sent = inner.transformQuery(changes ? changedNode(own, changes) : own, queryId)
    if (verify && mayRewrite(inner)) verify(new Select(treeOf(sent, inner)))
    const final = last?.(new Select(treeOf(sent, inner)))
    this.#around = final?.around
    return final ? changedNode(sent, final) : sent
  }

  compileQuery(node: RootOperationNode, queryId: QueryId): CompiledQuery {
    const query = this.#inner.compileQuery(node, queryId)
    if (node.kind === 'RawNode') return { ...query, ...rewrittenRaw(rawTree(query, this.#inner), this.#rewrite) }
    return this.#around ? { ...query, ...this.#around(query) } : query
  }
}
