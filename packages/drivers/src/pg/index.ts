export { isRetired, noteFromPool } from './client-state.ts'
export { pgStandIn as standIn } from './stand-in.ts'
