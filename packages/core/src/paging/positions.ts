/*
 * Reads the position of each row. The server writes sort values into added columns, which costs it time. Where the keys
 * are selected anyway and a driver of ours is seen to make the same sort values of their cells, later statements add
 * nothing.
 */
import { FetchModeError } from '../base/errors.ts'
import type { Cells, Description, ReadSortValue } from '../shaping/read/description.ts'
import type { Dialect, SortValue } from '../sql/dialects/dialect.ts'
import { addedAlias } from '../sql/select.ts'
import type { Position } from './cursor.ts'

/** Where a key may be found in the result. */
export interface KeyColumn {
  readonly name: string | undefined
  /** Its position, if the select list has `width` items. */
  readonly position: number
  readonly width: number
}

export interface PositionReader {
  /** The columns that it reads. */
  readonly columns: readonly number[]
  /** Whether the driver has told the types of the keys. */
  readonly typed: boolean
  /** Gives nothing for a row whose cells are not exact. */
  readonly read: (cells: Cells) => Position | undefined
}

function addedAt(names: readonly string[], kind: 'sort' | 'key', index: number): number {
  const alias = addedAlias(kind, index)
  return names.findLastIndex((name) => name.length === alias.length && name.toLowerCase() === alias)
}

/** -1 unless exactly one column can be the key. `own` is how many are the query's own. */
function selectedAt(names: readonly string[], own: number, { name, position, width }: KeyColumn): number {
  if (position >= 0 && width === own && (name === undefined || names[position] === name)) return position
  const first = name === undefined ? -1 : names.indexOf(name)
  return first >= 0 && first === names.lastIndexOf(name ?? '') ? first : -1
}

function readerOf(readers: readonly ReadSortValue[]): PositionReader['read'] {
  return (cells) => {
    const position = new Array<SortValue>(readers.length)
    for (let index = 0; index < readers.length; index++) {
      const sortValue = readers[index]?.(cells)
      if (sortValue === undefined) return undefined
      position[index] = sortValue
    }
    return position
  }
}

/** Nothing if the driver cannot make the sort values of these columns. */
export function fromCells(
  { names, sortValueReader }: Description,
  own: number,
  keys: readonly KeyColumn[],
): PositionReader | undefined {
  const columns = keys.map((key) => selectedAt(names, own, key))
  const readers = columns.map((column) => (column < 0 ? undefined : sortValueReader?.(column)))
  return readers.every((each) => each !== undefined) ? { columns, typed: true, read: readerOf(readers) } : undefined
}

export function fromAddedColumns(
  { names, detail }: Description,
  own: number,
  keys: readonly KeyColumn[],
  dialect: Dialect,
): PositionReader {
  const columns = keys.map((_, index) => addedAt(names, 'sort', index))
  if (names.length > 0 && columns.includes(-1))
    throw new FetchModeError('UNSUPPORTED', 'A hook of the host removed the columns that paging adds. Use "offset".')
  const types = keys.map((key, index) => {
    const sample = dialect.wantsType
      ? [addedAt(names, 'key', index), selectedAt(names, own, key)].find((at) => at >= 0)
      : undefined
    const known = sample === undefined ? undefined : detail?.(sample)
    // Trust only a type that the driver itself reports. Such a column also has the server's text.
    return known?.text && known.type
  })
  const readers = columns.map(
    (column, index): ReadSortValue =>
      (cells) => {
        const written = cells[column]
        return written === null || written === undefined ? null : dialect.finish(String(written), types[index])
      },
  )
  return { columns, typed: !types.includes(undefined), read: readerOf(readers) }
}
