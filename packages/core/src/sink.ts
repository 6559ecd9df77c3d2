import type { Cells } from './mode.ts'
import type { Description } from './read/description.ts'

/** Takes the rows of one result. Its functions need no `this`, so a wrapper may spread it and replace some. */
export interface Intake {
  /** By position, the cells that `row` reads. The others need not be decoded. */
  readonly wanted: readonly boolean[]
  readonly row: (cells: Cells) => void
  /** Set where the result is just the cells of the first column, in an array. */
  readonly isFirstColumn?: boolean | undefined
  /** Called between batches of a stream. The next batch waits for the promise, if there is one. */
  readonly flush?: () => Promise<void> | undefined
  /** Gives the result, or a promise of it if a host's hook has yet to finish. */
  readonly end: () => unknown
}

/** Learns the columns of a result, once. */
export type Sink = (description: Description) => Intake

/** Changes names, cells or rows on their way into a sink. */
export type Stage = (sink: Sink) => Sink
