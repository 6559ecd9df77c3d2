export { isRetired, noteFromPool } from './client-state.ts'
export { pgStandIn } from './stand-in.ts'
