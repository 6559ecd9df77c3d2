import { onePerKey } from '../collect/keyed.ts'
import type { Mode } from '../mode.ts'
import { keyedRows } from '../read/keyed.ts'

/** One row a key: PDO's FETCH_UNIQUE. */
export const unique: Mode = {
  name: 'unique',
  options: ['key', 'value', 'pick', 'omit', 'exclude', 'into', 'onDuplicate', 'as'],
  bind: (columns, options) => onePerKey(keyedRows(columns, options), options),
}
