import { invalidOption, isObject, type Page, type Plan, ShapedQuery, type Source } from '@fetchmode/core/host'
import { NODE_RUNTIME } from '@fetchmode/drivers'
import type { CompiledQuery, KyselyPlugin, QueryExecutor, QueryExecutorProvider, RawBuilder } from 'kysely'
import { tap } from './internals.ts'
import { pagedNode } from './paging.ts'
import { engineOf, ShapingExecutor } from './shaping-executor.ts'

export interface Builder {
  withPlugin(plugin: KyselyPlugin): Builder
  compile(): CompiledQuery
  execute(): Promise<unknown>
}

export function builderSource(builder: Builder): Source<Page> {
  return {
    runtime: NODE_RUNTIME,
    run: (fetch, page, edit) =>
      builder.withPlugin(tap((executor) => new ShapingExecutor(executor, fetch, page, edit))).execute(),
    statement(page) {
      let seen: QueryExecutor | undefined
      const remember = (executor: QueryExecutor): QueryExecutor => {
        seen = executor
        return page ? executor.withPluginAtFront(paging(page)) : executor
      }
      const { sql, parameters } = builder.withPlugin(tap(remember)).compile()
      return { sql, parameters, engine: seen && engineOf(seen.adapter), raw: false }
    },
  }
}

function paging(page: Page): KyselyPlugin {
  return {
    transformQuery: ({ node }) => (node.kind === 'SelectQueryNode' ? pagedNode(node, page) : node),
    transformResult: async ({ result }) => result,
  }
}

function templateSource(template: RawBuilder<unknown>, db: QueryExecutorProvider): Source<Page> {
  if (!isObject(db) || typeof db.getExecutor !== 'function') {
    throw invalidOption(
      'On a `sql` template, each method takes the Kysely instance or transaction first, as in execute(db).',
    )
  }
  return {
    runtime: NODE_RUNTIME,
    run(fetch, page) {
      const plugin = tap((executor) => new ShapingExecutor(executor, fetch, page))
      return template.execute({ getExecutor: () => db.getExecutor().withPlugin(plugin) })
    },
    statement: () => ({ ...template.compile(db), engine: engineOf(db.getExecutor().adapter), raw: true }),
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
