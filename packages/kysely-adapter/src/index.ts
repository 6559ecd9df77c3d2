import { DeleteQueryBuilder, InsertQueryBuilder, UpdateQueryBuilder } from 'kysely'
import { installFetchUsing } from '../../core/src/run/install.ts'
import { Runner } from '../../core/src/run/runner.ts'
import { installTap, RAW_PROTOTYPE, SELECT_PROTOTYPE } from './internals.ts'
import { type Builder, builderSource, templateRunner } from './sources.ts'
import './types.ts'

export { MysqlDialect, PostgresDialect, SqliteDialect } from './dialects.ts'
export { keepsRows } from './plugins.ts'

installTap()
installFetchUsing(RAW_PROTOTYPE, templateRunner)
for (const prototype of [
  SELECT_PROTOTYPE,
  InsertQueryBuilder.prototype,
  UpdateQueryBuilder.prototype,
  DeleteQueryBuilder.prototype,
]) {
  installFetchUsing(prototype, (builder: Builder, plan) => new Runner(builderSource(builder), plan))
}
