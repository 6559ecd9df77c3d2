import { onePerKey } from '../collect/keyed.ts'
import type { Mode } from '../mode.ts'
import { keyedCells } from '../read/keyed.ts'

/** One cell a key: PDO's FETCH_KEY_PAIR. */
export const keyPair: Mode = {
  name: 'keyPair',
  options: ['key', 'value', 'onDuplicate', 'as'],
  bind: (columns, options) => onePerKey(keyedCells(columns, options, 'keyPair', 'exactly'), options),
}
