import { installFetchUsing, ShapedQuery } from '@fetchmode/core/host'
import { DeleteQueryBuilder, InsertQueryBuilder, UpdateQueryBuilder } from 'kysely'
import { RAW_PROTOTYPE, SELECT_PROTOTYPE } from './internals.ts'
import { type Builder, builderSource, prepareKysely, shapedTemplate } from './sources.ts'
import './types.ts'

export { MysqlDialect, PostgresDialect, SqliteDialect } from './dialects.ts'
export { keepsRows } from './keeps-rows.ts'
export { PostgresJSDialect } from './postgres-js-dialect.ts'

prepareKysely()
installFetchUsing(RAW_PROTOTYPE, shapedTemplate)
for (const prototype of [
  SELECT_PROTOTYPE,
  InsertQueryBuilder.prototype,
  UpdateQueryBuilder.prototype,
  DeleteQueryBuilder.prototype,
]) {
  installFetchUsing(prototype, (builder: Builder, plan) => new ShapedQuery(builderSource(builder), plan))
}
