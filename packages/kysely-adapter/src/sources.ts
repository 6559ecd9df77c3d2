import type { CompiledQuery, KyselyPlugin, QueryExecutor, QueryExecutorProvider, RawBuilder } from 'kysely'
import { isObject } from '../../core/src/guards.ts'
import type { Page } from '../../core/src/keyset/page.ts'
import { invalidOption } from '../../core/src/options.ts'
import type { Plan } from '../../core/src/plan.ts'
import { Runner } from '../../core/src/run/runner.ts'
import type { Source } from '../../core/src/run/source.ts'
import { NODE_RUNTIME } from '../../drivers/src/node-runtime.ts'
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
    run: (fetch, page) => builder.withPlugin(tap((executor) => new ShapingExecutor(executor, fetch, page))).execute(),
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
export function templateRunner(template: RawBuilder<unknown>, plan: Plan): object {
  const on = (db: QueryExecutorProvider): Runner => new Runner(templateSource(template, db), plan)
  return {
    execute: async (db: QueryExecutorProvider, ...args: Parameters<Runner['execute']>) => on(db).execute(...args),
    stream: (db: QueryExecutorProvider, ...args: Parameters<Runner['stream']>) => on(db).stream(...args),
    chunks: (db: QueryExecutorProvider, ...args: Parameters<Runner['chunks']>) => on(db).chunks(...args),
    page: async (db: QueryExecutorProvider, ...args: Parameters<Runner['page']>) => on(db).page(...args),
    export: (db: QueryExecutorProvider, ...args: Parameters<Runner['export']>) => on(db).export(...args),
  }
}
