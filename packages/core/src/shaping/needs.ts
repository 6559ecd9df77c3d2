/** What a sink needs of a driver. A driver reads this before it sends the statement, to choose how to read the rows. */
export interface Needs {
  /** Rows are wanted in batches, with `flush` between them, and not all at once. */
  readonly streaming: boolean
  /** The sink also gets the rows of other statements, as that of a page does. */
  readonly partial: boolean
  /** The sink may well fail long before the last row. */
  readonly stopsEarly: boolean
  readonly maxRows: number
  /**
   * The columns of which the sink may ask the server's text, because a driver may round their cells. A list has the
   * names of keys, which may be paths into a column.
   */
  readonly texts: 'all' | 'first' | readonly string[] | undefined
  /** The cells are written as text, and reach the user in no other form. */
  readonly exports: boolean
  /** For `values: 'stored'`: each cell is to be the server's own text, past all parsers. */
  readonly stored: boolean
  /**
   * Whether a row may come with a finished object of its cells, for the result to keep. `preferred` asks a driver to
   * make one if that is its fastest way. `accepted` takes one that exists anyway.
   */
  readonly objects: 'preferred' | 'accepted' | 'refused'
}

/** The needs of a sink that reads all rows, and takes cells as they come. */
export const NO_NEEDS: Needs = {
  streaming: false,
  partial: false,
  stopsEarly: false,
  maxRows: Number.POSITIVE_INFINITY,
  texts: undefined,
  exports: false,
  stored: false,
  objects: 'accepted',
}

/** For a stage that passes on each column and each cell as it is. */
export const sameNeeds = (behind: Needs): Needs => behind

/**
 * For a stage that renames, moves or changes cells. The driver's row objects would not show those changes, and the
 * driver cannot tell which of its columns become keys.
 */
export function changingCells(behind: Needs): Needs {
  return { ...behind, texts: behind.texts && 'all', objects: 'refused' }
}
