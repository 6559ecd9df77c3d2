export { isRetired, noteFromPool } from './internals.ts'
export { pgStandIn } from './stand-in.ts'
