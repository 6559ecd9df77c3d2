import { FetchModeError } from '../../base/errors.ts'
import type { Description } from './description.ts'

const MOST_BLANKS = 10_000_000
const MOST_BLANKS_A_CELL = 100

/** Declares that the caller spends time or memory on each of `count` columns for every row, present or not. */
export function requireDense({ objects, names }: Description, count: number): void {
  const sparse = objects?.sparse
  if (!sparse || sparse.rows * count <= Math.max(MOST_BLANKS, sparse.cells * MOST_BLANKS_A_CELL)) return
  throw new FetchModeError(
    'UNSUPPORTED',
    `The ${sparse.rows} rows have ${names.length} different properties between them, so nearly every cell would be ` +
      'empty. Choose the columns with "pick", or use the mode "row" and no CSV.',
  )
}
