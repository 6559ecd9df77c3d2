/* Shows core a query, and makes the changes that paging and `exclude` ask for. It is loaded with those. */
import type { Engine, Rewrite } from '@fetchmode/core/host'
import { type Changes, dialectOf, Select, type Tree } from '@fetchmode/core/sql'
import { changedConfig, fieldsLeft } from './changes.ts'
import { type Builder, copyWith, type Dialect, type SelectedField } from './internals.ts'
import { DrizzleTree } from './tree.ts'

export { describeSql, rewrittenRaw } from '@fetchmode/core/sql'
export { RelationalTree } from './relational-tree.ts'

export const treeOf = (builder: Builder, engine: Engine): Tree => new DrizzleTree(builder, dialectOf(engine))

export interface Rewritten {
  readonly builder: Builder
  /** The fields whose cells reach the rows. */
  readonly fields: readonly SelectedField[]
  /** Whether it still reads the query's own rows, which Drizzle's cache may then hold. */
  readonly sameRows: boolean
  /** Set where it reads no row, and is sent to learn the columns of a table. */
  readonly asksForNames?: boolean
}

export function rewritten(own: Builder, engine: Engine, fields: readonly SelectedField[], rewrite: Rewrite): Rewritten {
  const changed = rewrite.changes ? copyWith(own, { config: changedConfig(own, rewrite.changes) }) : own
  const final = rewrite.last?.(new Select(treeOf(changed, engine)))
  if (!final) return { builder: changed, fields, sameRows: !rewrite.changes }
  const { columns, around, limit } = final
  const dialect = around ? surrounding(own.dialect, around) : own.dialect
  return {
    builder: copyWith(own, { config: changedConfig(changed, final), dialect }),
    fields: columns && !around ? fieldsLeft(own, fields, columns) : fields,
    sameRows: !rewrite.changes && !around,
    asksForNames: limit === 0,
  }
}

function surrounding(dialect: Dialect, around: NonNullable<Changes['around']>): Dialect {
  const sqlToQuery: typeof dialect.sqlToQuery = (statement) => {
    const query = dialect.sqlToQuery(statement)
    const changed = around({ sql: query.sql, parameters: query.params })
    return { ...query, sql: changed.sql, params: [...changed.parameters] }
  }
  return copyWith(dialect, { sqlToQuery })
}
