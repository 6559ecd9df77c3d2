export type { Query, QueryOptions, Result, Sql } from './api.ts'
export type { HostParsing } from './bytes.ts'
export {
  asSql,
  backendOf,
  isInactive,
  isPoolOfVersion3,
  isVersion3,
  reopen,
  requestCancel,
  warmUp,
  watchReservation,
} from './internals.ts'
export { send } from './send.ts'
export { postgresStandIn } from './stand-in.ts'
