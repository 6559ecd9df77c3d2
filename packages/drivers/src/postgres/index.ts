export type { Query, QueryOptions, Result, Sql } from './api.ts'
export type { HostParsing } from './bytes.ts'
export {
  asSql,
  backendOf,
  connectionClosed,
  endsSession,
  isInactive,
  isVersion3,
  reopen,
  requestCancel,
  warmUp,
} from './internals.ts'
export { type Reservation, reserve } from './reservation.ts'
export { send } from './send.ts'
export { postgresStandIn } from './stand-in.ts'
