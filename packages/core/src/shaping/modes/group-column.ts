import { groups } from '../collect/keyed.ts'
import type { Mode } from '../mode.ts'
import { keyedCells } from '../read/keyed.ts'

/** An array of cells a key: PDO's FETCH_GROUP | FETCH_COLUMN. */
export const groupColumn: Mode = {
  name: 'groupColumn',
  options: ['key', 'value', 'as', 'dropNulls'],
  gathers: true,
  bind: (columns, options) => groups(keyedCells(columns, options, 'groupColumn', 'at least'), options),
}
