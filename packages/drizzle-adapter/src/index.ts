import { AwaitableShapedQuery, type Engine, FetchModeError, installFetchUsing, type Plan } from '@fetchmode/core/host'
import { MySqlRelationalQuery } from 'drizzle-orm/mysql-core/query-builders/query'
import { PgDeleteBase, PgInsertBase, PgUpdateBase } from 'drizzle-orm/pg-core'
import { PgRelationalQuery } from 'drizzle-orm/pg-core/query-builders/query'
import { TypedQueryBuilder } from 'drizzle-orm/query-builders/query-builder'
import { SQLiteDeleteBase } from 'drizzle-orm/sqlite-core/query-builders/delete'
import { SQLiteInsertBase } from 'drizzle-orm/sqlite-core/query-builders/insert'
import { SQLiteRelationalQuery } from 'drizzle-orm/sqlite-core/query-builders/query'
import { SQLiteUpdateBase } from 'drizzle-orm/sqlite-core/query-builders/update'
import { drizzleMismatch, relationalMismatch } from './check.ts'
import { drizzleFallback } from './fallback.ts'
import { type Builder, kindOf, type RelationalQuery, type Runnable } from './internals.ts'
import { RelationalSource } from './relational-source.ts'
import { DrizzleSource } from './source.ts'
import './types.ts'

const mismatch = drizzleMismatch()

const ENGINES = [
  ['Pg', 'postgres'],
  ['MySql', 'mysql'],
  ['SQLite', 'sqlite'],
] as const

/** The name of each class of Drizzle's starts with that of its engine. */
function engineOf(query: Runnable): Engine {
  const kind = String(kindOf(query))
  for (const [start, engine] of ENGINES) if (kind.startsWith(start)) return engine
  throw new FetchModeError(
    'UNSUPPORTED',
    'fetchUsing needs a Drizzle database for PostgreSQL, MySQL or SQLite. Use shape() or from().',
  )
}

/** A builder of `QueryBuilder` has no database, and one of Drizzle's Effect drivers gives no promise. */
function requireRunnable(query: Runnable): void {
  if (query.session && 'then' in query) return
  throw new FetchModeError(
    'UNSUPPORTED',
    'fetchUsing needs a query that can be awaited. Build it from a Drizzle database whose driver gives promises.',
  )
}

function shapeBuilder(builder: Builder, plan: Plan): object {
  if (mismatch !== undefined) return new AwaitableShapedQuery(drizzleFallback(builder, mismatch), plan)
  requireRunnable(builder)
  return new AwaitableShapedQuery(new DrizzleSource(builder, engineOf(builder)), plan)
}

function shapeRelational(query: RelationalQuery, plan: Plan): object {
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
  return new AwaitableShapedQuery(new RelationalSource(query, engineOf(query)), plan)
}

// Only the files that have these classes are imported: the whole of each engine would double Drizzle's time to load.
for (const { prototype } of [PgRelationalQuery, MySqlRelationalQuery, SQLiteRelationalQuery])
  installFetchUsing(prototype, shapeRelational)
const WRITES = [PgInsertBase, PgUpdateBase, PgDeleteBase, SQLiteInsertBase, SQLiteUpdateBase, SQLiteDeleteBase]
for (const { prototype } of [TypedQueryBuilder, ...WRITES]) installFetchUsing(prototype, shapeBuilder)
