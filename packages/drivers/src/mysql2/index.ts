export { declareKeepsDates } from './column-kinds.ts'
export { mysql2StandIn as standIn } from './stand-in.ts'
