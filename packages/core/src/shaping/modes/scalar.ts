import { FetchModeError } from '../../base/errors.ts'
import { whole } from '../collect/whole.ts'
import type { Mode, Reducer } from '../mode.ts'
import type { Read } from '../read/readers.ts'
import { singleValue } from '../read/values.ts'

/** One cell of the only row: PDO's fetchColumn(), but strict about the number of rows. */
export const scalar: Mode = {
  name: 'scalar',
  options: ['value', 'optional'],
  refuses: { methods: ['stream', 'chunks', 'page', 'export'], remedy: 'Use execute(), or the mode "column".' },
  stopsEarly: true,
  bind(columns, options) {
    const { read } = singleValue(columns, options)
    return whole(() => onlyRow(read, options.optional === true))
  },
}

function onlyRow(read: Read, optional: boolean): Reducer<unknown> {
  const values: unknown[] = []
  const wrongCount = (found: string, remedy: string): FetchModeError =>
    new FetchModeError('ROW_COUNT', `"scalar" needs exactly one row, but the result has ${found}. ${remedy}`)
  return {
    row(cells) {
      if (values.length > 0) throw wrongCount('more than one', 'Add a LIMIT, or use "column".')
      values.push(read(cells))
    },
    end() {
      if (values.length === 0 && !optional) throw wrongCount('none', 'Set "optional" where there may be no row.')
      return values[0]
    },
  }
}
