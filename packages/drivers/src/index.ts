/* What every adapter needs beside the entry points of its drivers. */
export { DeepCopier } from './deep-copy.ts'
export { Facade } from './facade.ts'
export { InFlight } from './in-flight.ts'
export { type Expect, METHOD, methods, mismatchOf, oncePerClass, PRESENT } from './inner-parts.ts'
export { NODE_RUNTIME } from './node-runtime.ts'
export { portableSource, requireUnchanged } from './portable-source.ts'
export type { StandIn } from './stand-in.ts'
