/* What every adapter needs beside the entry points of its drivers. */
export { Facade } from './facade.ts'
export { NODE_RUNTIME } from './node-runtime.ts'
export type { StandIn } from './stand-in.ts'
