import type { CompiledQuery, KyselyPlugin, QueryExecutor, QueryExecutorProvider, RawBuilder } from 'kysely'
import { isObject } from '../../core/src/guards.ts'
import { invalidOption } from '../../core/src/options.ts'
import type { Plan } from '../../core/src/plan.ts'
import { Runner } from '../../core/src/run/runner.ts'
import type { Source } from '../../core/src/run/source.ts'
import { NODE_RUNTIME } from '../../drivers/src/node-runtime.ts'
import { tap } from './internals.ts'
import { engineOf, ShapingExecutor } from './shaping-executor.ts'

export interface Builder {
  withPlugin(plugin: KyselyPlugin): Builder
  compile(): CompiledQuery
  execute(): Promise<unknown>
}

export function builderSource(builder: Builder): Source {
  return {
    runtime: NODE_RUNTIME,
    run: (fetch, page) => builder.withPlugin(tap((executor) => new ShapingExecutor(executor, fetch, page))).execute(),
    statement() {
      let seen: QueryExecutor | undefined
      const remember = (executor: QueryExecutor): QueryExecutor => {
        seen = executor
        return executor
      }
      const { sql } = builder.withPlugin(tap(remember)).compile()
      return { sql, engine: seen && engineOf(seen.adapter), raw: false }
    },
  }
}

function templateSource(template: RawBuilder<unknown>, db: QueryExecutorProvider): Source {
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
    statement: () => ({ sql: template.compile(db).sql, engine: engineOf(db.getExecutor().adapter), raw: true }),
  }
}

/** A `sql` template belongs to no database, so each method takes one first. */
export function templateRunner(template: RawBuilder<unknown>, plan: Plan): object {
  const on = (db: QueryExecutorProvider): Runner => new Runner(templateSource(template, db), plan)
  return {
    execute: async (db: QueryExecutorProvider, ...args: Parameters<Runner['execute']>) => on(db).execute(...args),
    stream: (db: QueryExecutorProvider, ...args: Parameters<Runner['stream']>) => on(db).stream(...args),
    chunks: (db: QueryExecutorProvider, ...args: Parameters<Runner['chunks']>) => on(db).chunks(...args),
    export: (db: QueryExecutorProvider, ...args: Parameters<Runner['export']>) => on(db).export(...args),
  }
}
