export { declareKeepsDates } from './column-kinds.ts'
export { mysql2StandIn } from './fetch-mysql2.ts'
