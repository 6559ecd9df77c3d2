import { AwaitableShapedQuery, type Engine, FetchModeError, installFetchUsing, type Plan } from '@fetchmode/core/host'
import { MySqlSelectBase } from 'drizzle-orm/mysql-core'
import { MySqlRelationalQuery } from 'drizzle-orm/mysql-core/query-builders/query'
import { PgDeleteBase, PgInsertBase, PgSelectBase, PgUpdateBase } from 'drizzle-orm/pg-core'
import { PgRelationalQuery } from 'drizzle-orm/pg-core/query-builders/query'
import { SQLiteDeleteBase, SQLiteInsertBase, SQLiteSelectBase, SQLiteUpdateBase } from 'drizzle-orm/sqlite-core'
import { SQLiteRelationalQuery } from 'drizzle-orm/sqlite-core/query-builders/query'
import { drizzleMismatch, relationalMismatch } from './check.ts'
import { drizzleFallback } from './fallback.ts'
import type { Builder, RelationalQuery, Runnable } from './internals.ts'
import { RelationalSource } from './relational-source.ts'
import { DrizzleSource } from './source.ts'
import './types.ts'

const mismatch = drizzleMismatch()

/** A builder of `QueryBuilder` has no database, and one of Drizzle's Effect drivers gives no promise. */
function requireRunnable(query: Runnable): void {
  if (query.session && 'then' in query) return
  throw new FetchModeError(
    'UNSUPPORTED',
    'fetchUsing needs a query that can be awaited. Build it from a Drizzle database whose driver gives promises.',
  )
}

function shapeBuilder(builder: Builder, plan: Plan, engine: Engine): object {
  if (mismatch !== undefined) return new AwaitableShapedQuery(drizzleFallback(builder, mismatch), plan)
  requireRunnable(builder)
  return new AwaitableShapedQuery(new DrizzleSource(builder, engine), plan)
}

function shapeRelational(query: RelationalQuery, plan: Plan, engine: Engine): object {
  if (query.mode === 'first' || query.queryMode === 'first')
    throw new FetchModeError(
      'UNSUPPORTED',
      'findFirst gives one object, and fetchUsing shapes rows. Use findMany({ limit: 1 }).',
    )
  if (plan.exclude)
    throw new FetchModeError(
      'UNSUPPORTED',
      '"exclude" cannot change a relational query. Use its own "columns", or "omit".',
    )
  const changed = mismatch ?? relationalMismatch(query)
  if (changed !== undefined) return new AwaitableShapedQuery(drizzleFallback(query, changed, 'relational'), plan)
  requireRunnable(query)
  return new AwaitableShapedQuery(new RelationalSource(query, engine), plan)
}

function install(engine: Engine, relational: { prototype: object }, builders: { prototype: object }[]): void {
  installFetchUsing(relational.prototype, (query: RelationalQuery, plan) => shapeRelational(query, plan, engine))
  for (const { prototype } of builders)
    installFetchUsing(prototype, (builder: Builder, plan) => shapeBuilder(builder, plan, engine))
}

install('postgres', PgRelationalQuery, [PgSelectBase, PgInsertBase, PgUpdateBase, PgDeleteBase])
install('mysql', MySqlRelationalQuery, [MySqlSelectBase])
install('sqlite', SQLiteRelationalQuery, [SQLiteSelectBase, SQLiteInsertBase, SQLiteUpdateBase, SQLiteDeleteBase])
