import { list } from '../collect/list.ts'
import type { Mode } from '../mode.ts'
import { chosenValue, rowValue } from '../read/values.ts'

/** One object a row: PDO's FETCH_ASSOC. */
export const row: Mode = {
  name: 'row',
  options: ['value', 'pick', 'omit', 'exclude', 'into'],
  bind: (columns, options) => list(chosenValue(columns, options) ?? rowValue(columns, options)),
}
