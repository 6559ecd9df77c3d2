import { groups } from '../collect/keyed.ts'
import type { Mode } from '../mode.ts'
import { keyedRows } from '../read/keyed.ts'

/** An array of rows a key: PDO's FETCH_GROUP. */
export const group: Mode = {
  name: 'group',
  options: ['key', 'value', 'pick', 'omit', 'exclude', 'into', 'as', 'dropNulls'],
  gathers: true,
  bind: (columns, options) => groups(keyedRows(columns, options), options),
}
