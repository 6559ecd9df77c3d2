export { mysql2StandIn } from './stand-in.ts'
