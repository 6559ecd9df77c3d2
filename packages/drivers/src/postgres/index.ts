export type { Query, QueryOptions, Result, Sql } from './api.ts'
export { asSql, backendOf, isVersion3, reopen, requestCancel, warmUp } from './internals.ts'
export { send } from './send.ts'
export { postgresStandIn } from './stand-in.ts'
