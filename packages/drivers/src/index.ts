/* What every adapter needs beside the entry points of its drivers. */
export { DeepCopier } from './deep-copy.ts'
export { Facade } from './facade.ts'
export { fallbackSource, requireUnchanged } from './fallback-source.ts'
export { InFlight } from './in-flight.ts'
export { type Expect, hostMismatchOf, methods, mismatchOf, oncePerClass, PRESENT } from './inner-parts.ts'
export { NODE_RUNTIME } from './node-runtime.ts'
export type { StandIn } from './stand-in.ts'
export { storedCell } from './wire/row-decoder.ts'
