import { list } from '../collect/list.ts'
import type { Mode } from '../mode.ts'
import { singleValue } from '../read/values.ts'

/** One cell of each row: PDO's FETCH_COLUMN. */
export const column: Mode = {
  name: 'column',
  options: ['value'],
  bind: (columns, options) => list(singleValue(columns, options)),
}
