import type { Needs } from './needs.ts'
import type { Cells, Description } from './read/description.ts'

/**
 * A reducer for one result, with what a driver has to know of it. Its functions need no `this`, so a stage may
 * spread it and replace some.
 */
export interface Sink {
  /** By position, the cells that `row` reads. The others need not be decoded. */
  readonly wanted: readonly boolean[]
  readonly row: (cells: Cells) => void
  /** Set where the result is just the cells of the first column, in an array. */
  readonly isFirstColumn?: boolean | undefined
  /** Rows that agree in the cells at these positions have one parent. Behind a hook, that is known only at the end. */
  readonly parentCells?: (() => readonly number[]) | undefined
  /** Called between batches of a stream. The next batch waits for the promise, if there is one. */
  readonly flush?: () => Promise<void> | undefined
  /** Gives the result, or a promise of it if a host's hook has yet to finish. */
  readonly end: () => unknown
}

export type MakeSink = (description: Description) => Sink

/** Changes names, cells or rows on their way into a sink. `behind` is what that sink needs. */
export interface Stage {
  /** What the stage and its sink together need of the driver. */
  readonly needs: (behind: Needs) => Needs
  readonly wrap: (makeSink: MakeSink, behind: Needs) => MakeSink
}
