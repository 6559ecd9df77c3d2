import { FetchModeError, notStored } from '../../base/errors.ts'
import { isObject } from '../../base/guards.ts'
import { quoted } from '../../base/wording.ts'
import { Verbatim } from '../exact/cells.ts'
import type { Reference } from '../options.ts'
import type { Columns } from './columns.ts'
import type { Description, Detail } from './description.ts'
import type { Purpose } from './purpose.ts'
import type { Field, Read } from './readers.ts'

export function cellAt(columns: Columns, column: number): Field {
  const position = columns.want(column)
  const detail = (result: Description): Detail | undefined => result.detail?.(position)
  return corrected(columns, {
    name: columns.nameAt(column),
    position,
    whole: true,
    read: (cells) => cells[position],
    detail,
  })
}

function corrected(columns: Columns, field: Field): Field {
  const correct = columns.purpose.exports?.corrector(field.detail(columns.description), columns.purpose)
  const { read } = field
  return correct ? { ...field, read: (cells) => correct(read(cells)) } : field
}

export function fieldOf(
  columns: Columns,
  reference: Reference,
  missing = (name: string): Error => columns.missing(name),
): Field {
  if (columns.unknown) return { ...cellAt(columns, 0), name: String(reference) }
  if (typeof reference === 'number') {
    columns.requireOrder()
    if (reference < columns.names.length) return cellAt(columns, reference)
    throw new FetchModeError(
      'UNKNOWN_COLUMN',
      `The result has no column at position ${reference}. Counting from 0, its columns are ${quoted(columns.listed)}.`,
    )
  }
  // The longest column name wins, so "a.b" is a column before it is a path into "a".
  for (let end = reference.length; end >= 0; end = end === 0 ? -1 : reference.lastIndexOf('.', end - 1)) {
    const position = columns.find(reference.slice(0, end))
    if (position < 0) continue
    if (end === reference.length) return cellAt(columns, position)
    return corrected(
      columns,
      pathInto(cellAt(columns, position), reference, reference.slice(end + 1).split('.'), columns.purpose),
    )
  }
  throw missing(reference)
}

function pathInto({ position, detail: outer }: Field, name: string, steps: readonly string[], purpose: Purpose): Field {
  /** The cell that was read last, if it was JSON as text. */
  let unparsed: string | undefined
  const read: Read = (cells) => {
    const cell = cells[position]
    unparsed = typeof cell === 'string' ? cell : undefined
    let node = parsed(cell)
    for (const step of steps) {
      if (!isObject(node) || !Object.hasOwn(node, step)) return null
      node = node[step]
    }
    return node ?? null
  }
  const detail = (result: Description): Detail | undefined =>
    purpose.details?.ofPath(outer(result), steps, () => unparsed)
  return { name, position, whole: false, read, detail }
}

/** SQLite, and MariaDB with most drivers, hand JSON over as text. Text that is not JSON has no steps. */
function parsed(cell: unknown): unknown {
  // Parsing would round the numbers that are to be kept, and miss the names that a plugin gives.
  if (cell instanceof Verbatim) throw notStored('a JSON path needs a parsed cell')
  if (typeof cell !== 'string') return cell
  try {
    return JSON.parse(cell)
  } catch {
    return null
  }
}
