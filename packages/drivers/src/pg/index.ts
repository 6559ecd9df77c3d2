export { isRetired, noteFromPool } from './client-state.ts'
export { pgStandIn } from './fetch-pg.ts'
