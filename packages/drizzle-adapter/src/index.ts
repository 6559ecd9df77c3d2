import { AwaitableShapedQuery, type Engine, installFetchUsing } from '@fetchmode/core/host'
import { MySqlSelectBase } from 'drizzle-orm/mysql-core'
import { PgDeleteBase, PgInsertBase, PgSelectBase, PgUpdateBase } from 'drizzle-orm/pg-core'
import { SQLiteDeleteBase, SQLiteInsertBase, SQLiteSelectBase, SQLiteUpdateBase } from 'drizzle-orm/sqlite-core'
import { drizzleMismatch } from './check.ts'
import { drizzleFallback } from './fallback.ts'
import type { Builder } from './internals.ts'
import { DrizzleSource } from './source.ts'
import './types.ts'

const mismatch = drizzleMismatch()

function install(prototype: object, engine: Engine): void {
  installFetchUsing(prototype, (builder: Builder, plan) => {
    const source = mismatch === undefined ? new DrizzleSource(builder, engine) : drizzleFallback(builder, mismatch)
    return new AwaitableShapedQuery(source, plan)
  })
}

for (const { prototype } of [PgSelectBase, PgInsertBase, PgUpdateBase, PgDeleteBase]) install(prototype, 'postgres')
install(MySqlSelectBase.prototype, 'mysql')
for (const { prototype } of [SQLiteSelectBase, SQLiteInsertBase, SQLiteUpdateBase, SQLiteDeleteBase])
  install(prototype, 'sqlite')
