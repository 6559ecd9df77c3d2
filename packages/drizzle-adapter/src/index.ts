import { MySqlSelectBase } from 'drizzle-orm/mysql-core'
import { PgSelectBase } from 'drizzle-orm/pg-core'
import { SQLiteSelectBase } from 'drizzle-orm/sqlite-core'
import { installFetchUsing } from '../../core/src/run/install.ts'
import { AwaitableRunner } from '../../core/src/run/runner.ts'
import type { Engine } from '../../core/src/sql/tokens.ts'
import type { Builder } from './internals.ts'
import { DrizzleSource } from './source.ts'
import './types.ts'

function install(prototype: object, engine: Engine): void {
  installFetchUsing(
    prototype,
    (builder: Builder, plan) => new AwaitableRunner(new DrizzleSource(builder, engine), plan),
  )
}

install(PgSelectBase.prototype, 'postgres')
install(MySqlSelectBase.prototype, 'mysql')
install(SQLiteSelectBase.prototype, 'sqlite')
