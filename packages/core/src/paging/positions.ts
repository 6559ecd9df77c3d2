/*
 * Reads the position of each row. The server writes marks into added columns, which costs it time. Where the keys are
 * selected anyway and a driver of ours is seen to make the same marks of their cells, later statements add nothing.
 */
import { FetchModeError } from '../base/errors.ts'
import type { Cells, Description, Marker } from '../shaping/read/description.ts'
import type { Dialect, Mark } from '../sql/dialects/dialect.ts'
import { addedAlias } from '../sql/select.ts'
import type { Position } from './cursor.ts'

/** Where a key may be found in the result. */
export interface Whereabouts {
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

function addedAt(names: readonly string[], kind: 'mark' | 'key', index: number): number {
  const alias = addedAlias(kind, index)
  return names.findLastIndex((name) => name.length === alias.length && name.toLowerCase() === alias)
}

/** -1 unless exactly one column can be the key. `own` is how many are the query's own. */
function selectedAt(names: readonly string[], own: number, { name, position, width }: Whereabouts): number {
  if (position >= 0 && width === own && (name === undefined || names[position] === name)) return position
  const first = name === undefined ? -1 : names.indexOf(name)
  return first >= 0 && first === names.lastIndexOf(name ?? '') ? first : -1
}

function readerOf(markers: readonly Marker[]): PositionReader['read'] {
  return (cells) => {
    const position = new Array<Mark>(markers.length)
    for (let index = 0; index < markers.length; index++) {
      const mark = markers[index]?.(cells)
      if (mark === undefined) return undefined
      position[index] = mark
    }
    return position
  }
}

/** Nothing if the driver cannot make the marks of these columns. */
export function fromCells(
  { names, marker }: Description,
  own: number,
  keys: readonly Whereabouts[],
): PositionReader | undefined {
  const columns = keys.map((key) => selectedAt(names, own, key))
  const markers = columns.map((column) => (column < 0 ? undefined : marker?.(column)))
  return markers.every((each) => each !== undefined) ? { columns, typed: true, read: readerOf(markers) } : undefined
}

export function fromMarks(
  { names, detail }: Description,
  own: number,
  keys: readonly Whereabouts[],
  dialect: Dialect,
): PositionReader {
  const columns = keys.map((_, index) => addedAt(names, 'mark', index))
  if (names.length > 0 && columns.includes(-1))
    throw new FetchModeError('UNSUPPORTED', 'A hook of the host removed the columns that paging adds. Use "offset".')
  const types = keys.map((key, index) => {
    const sample = dialect.wantsType
      ? [addedAt(names, 'key', index), selectedAt(names, own, key)].find((at) => at >= 0)
      : undefined
    const known = sample === undefined ? undefined : detail?.(sample)
    // Only a driver's own word counts, and that comes with the text.
    return known?.text && known.type
  })
  const markers = columns.map(
    (column, index): Marker =>
      (cells) => {
        const written = cells[column]
        return written === null || written === undefined ? null : dialect.finish(String(written), types[index])
      },
  )
  return { columns, typed: !types.includes(undefined), read: readerOf(markers) }
}
