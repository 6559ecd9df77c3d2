/* Shows core a query, and makes the changes that paging and `exclude` ask for. It is loaded with those. */
import type { Rewrite, Sql } from '@fetchmode/core/host'
import { rewrittenRaw, Select } from '@fetchmode/core/sql'
import { change } from './changes.ts'
import { type Builder, type BuilderStatement, copyState, isOrder, type QueryObject, withState } from './internals.ts'
import { KnexTree, rawTree } from './tree.ts'

export { KnexTree, rawTree }

function withSql(query: QueryObject, { sql, parameters }: Sql): QueryObject {
  return Object.assign(query, { sql, bindings: [...parameters] })
}

/** By now the hooks have run, so the changes go around their filters too. `own` is what the builder had before. */
export function rewritten(
  builder: Builder,
  compile: () => QueryObject,
  rewrite: Rewrite,
  own: BuilderStatement[],
): QueryObject {
  const { changes, verify, last } = rewrite
  if (!builder._statements) {
    const query = compile()
    return withSql(query, rewrittenRaw(rawTree({ sql: query.sql, parameters: query.bindings }, builder), rewrite))
  }
  const reordered =
    builder._statements.filter(isOrder).some((statement, index) => statement !== own[index]) ||
    !own.every((statement) => builder._statements?.includes(statement))
  return withState(builder, copyState(builder), () => {
    const select = (): Select => new Select(new KnexTree(builder, copyState(builder)))
    if (changes) change(builder, changes)
    if (reordered) verify?.(select())
    const final = last?.(select())
    if (final) change(builder, final)
    const query = compile()
    if (!final?.around) return query
    return Object.assign(withSql(query, final.around({ sql: query.sql, parameters: query.bindings })), {
      method: 'select',
    })
  })
}
