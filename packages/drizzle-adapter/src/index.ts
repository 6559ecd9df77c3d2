import { AwaitableShapedQuery, type Engine, installFetchUsing } from '@fetchmode/core/host'
import { MySqlSelectBase } from 'drizzle-orm/mysql-core'
import { PgSelectBase } from 'drizzle-orm/pg-core'
import { SQLiteSelectBase } from 'drizzle-orm/sqlite-core'
import type { Builder } from './internals.ts'
import { DrizzleSource } from './source.ts'
import './types.ts'

function install(prototype: object, engine: Engine): void {
  installFetchUsing(
    prototype,
    (builder: Builder, plan) => new AwaitableShapedQuery(new DrizzleSource(builder, engine), plan),
  )
}

install(PgSelectBase.prototype, 'postgres')
install(MySqlSelectBase.prototype, 'mysql')
install(SQLiteSelectBase.prototype, 'sqlite')
