export { declareKeepsDates } from './column-kinds.ts'
export { mysql2StandIn } from './stand-in.ts'
