import { invalidOption, isObject, type Plan, ShapedQuery, type Source } from '@fetchmode/core/host'
import type { Tree } from '@fetchmode/core/sql'
import { fallbackSource, NODE_RUNTIME } from '@fetchmode/drivers'
import type { CompiledQuery, KyselyPlugin, QueryExecutorProvider, QueryId, RawBuilder, RootOperationNode } from 'kysely'
import { kyselyMismatch } from './check.ts'
import { installTap, tap } from './internals.ts'
import { REWRITER, requireReturningRows, ShapingExecutor } from './shaping-executor.ts'
import type { QueryNode } from './tree.ts'

export interface Builder {
  withPlugin(plugin: KyselyPlugin): Builder
  toOperationNode(): unknown
  compile(): CompiledQuery
  execute(): Promise<unknown[]>
}

let mismatch: string | undefined

export function prepareKysely(): void {
  installTap()
  mismatch = kyselyMismatch()
}

export function builderSource(builder: Builder): Source {
  if (mismatch !== undefined) {
    return fallbackSource(mismatch, undefined, async () => {
      const query = builder.compile()
      requireReturningRows(query)
      return { rows: await builder.execute(), sql: query.sql }
    })
  }
  return {
    runtime: NODE_RUNTIME,
    rewriter: REWRITER,
    run: (fetch, rewrite) =>
      builder.withPlugin(tap((executor) => new ShapingExecutor(executor, fetch, rewrite))).execute(),
    tree(asSent = false) {
      // `toOperationNode()` returns whatever the executor's `transformQuery` returns, so we return the Tree there.
      const reading = tap((executor) => ({
        transformQuery: (node: RootOperationNode & QueryNode, id: QueryId) =>
          REWRITER.loaded.builderTree(node, id, executor, asSent),
      }))
      return builder.withPlugin(reading).toOperationNode() as Tree
    },
  }
}

function templateSource(template: RawBuilder<unknown>, db: QueryExecutorProvider): Source {
  if (!isObject(db) || (mismatch === undefined && typeof db.getExecutor !== 'function')) {
    throw invalidOption(
      'On a `sql` template, each method takes the Kysely instance or transaction first, as in execute(db).',
    )
  }
  if (mismatch !== undefined)
    return fallbackSource(mismatch, undefined, async () => ({
      ...(await template.execute(db)),
      sql: template.compile(db).sql,
    }))
  return {
    runtime: NODE_RUNTIME,
    rewriter: REWRITER,
    run(fetch, rewrite) {
      const plugin = tap((executor) => new ShapingExecutor(executor, fetch, rewrite))
      return template.execute({ getExecutor: () => db.getExecutor().withPlugin(plugin) })
    },
    tree: () => REWRITER.loaded.rawTree(template.compile(db), db.getExecutor()),
  }
}

/** A `sql` template belongs to no database, so each method takes one first. */
export function shapedTemplate(template: RawBuilder<unknown>, plan: Plan): object {
  const on = (db: QueryExecutorProvider): ShapedQuery => new ShapedQuery(templateSource(template, db), plan)
  return {
    execute: async (db: QueryExecutorProvider, ...args: Parameters<ShapedQuery['execute']>) => on(db).execute(...args),
    stream: (db: QueryExecutorProvider, ...args: Parameters<ShapedQuery['stream']>) => on(db).stream(...args),
    chunks: (db: QueryExecutorProvider, ...args: Parameters<ShapedQuery['chunks']>) => on(db).chunks(...args),
    page: async (db: QueryExecutorProvider, ...args: Parameters<ShapedQuery['page']>) => on(db).page(...args),
    export: (db: QueryExecutorProvider, ...args: Parameters<ShapedQuery['export']>) => on(db).export(...args),
  }
}
