import type { ColumnType } from '@fetchmode/core/host'

/** How a cell is read. A reader that meets anything unusual leaves the cell to the driver's parser. */
export const PARSED = 0
export const TEXT = 1
export const INTEGER = 2
export const DECIMAL = 3
export const BOOLEAN = 4
export const DAY = 5
export const MOMENT = 6
// For `values: 'stored'`: the server's text, with the JSON type that it has.
export const STORED_NUMBER = 7
export const STORED_BOOLEAN = 8
export const STORED_JSON = 9
export type Kind = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

export function storedKindOf({ type, array }: ColumnType): Kind {
  if (array) return TEXT
  if (type === 'integer' || type === 'int64' || type === 'float' || type === 'decimal') return STORED_NUMBER
  return type === 'boolean' ? STORED_BOOLEAN : type === 'json' ? STORED_JSON : TEXT
}
