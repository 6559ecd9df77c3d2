import { FetchModeError, notStored } from '../../base/errors.ts'
import { isList, isObject } from '../../base/guards.ts'
import { quoted } from '../../base/wording.ts'
import type { ColumnType } from '../../sql/column-types.ts'
import { elementsOf } from '../exact/array-text.ts'
import { Verbatim } from '../exact/cells.ts'
import type { Reference } from '../options.ts'
import type { Columns } from './columns.ts'
import type { Cells, Description, Detail } from './description.ts'
import { corrector } from './exported.ts'
import { partOf } from './parts.ts'

export type Read = (cells: Cells) => unknown

/** One cell of a row, or a part of a JSON cell. */
export interface Field {
  readonly name: string
  readonly position: number
  /** False for a JSON path. */
  readonly whole: boolean
  readonly read: Read
  /** A field may serve many results with the same names, and each has its own details. */
  readonly detail: (result: Description) => Detail | undefined
}

/** The type of the column that a property has its name from. */
export type TypeOf = (name: string) => ColumnType | undefined

/** What a table needs to know of a value to spread it over columns. */
export type Layout =
  | { readonly form: 'cell' | 'tuple'; readonly fields: readonly Field[] }
  | {
      readonly form: 'row'
      readonly names: readonly string[]
      readonly typeOf: TypeOf
      readonly fields?: readonly Field[] | undefined
    }
  /** The user's code makes the value. `names` is a guess, for the header of an empty export. */
  | { readonly form: 'custom'; readonly names: readonly string[]; readonly typeOf: TypeOf }

/** What a row becomes. */
export type Value = Layout & { readonly read: Read }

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
  const correct = columns.purpose.exports ? corrector(field.detail(columns.description), columns.purpose) : undefined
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
    return corrected(columns, pathInto(cellAt(columns, position), reference, reference.slice(end + 1).split('.')))
  }
  throw missing(reference)
}

function pathInto({ position, detail: outer }: Field, name: string, steps: readonly string[]): Field {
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
  const detail = (result: Description): Detail | undefined => {
    const whole = outer(result)
    let part = whole
    let taken = 0
    while (part?.parts && taken < steps.length) part = partOf(part, steps[taken++] ?? '')
    if (taken === steps.length) return part
    const within = steps.slice(taken)
    if (part?.array) return elementDetail(part, within)
    const text = part?.type === 'json' ? part.text : undefined
    return {
      type: 'json',
      within: [...(part?.within ?? []), ...within],
      text: (optional) => unparsed ?? text?.(optional),
      cure: part?.cure,
    }
  }
  return { name, position, whole: false, read, detail }
}

/** An element of an array has the array's type. In an array of JSON, further steps may lead into the element. */
function elementDetail(array: Detail, steps: readonly string[]): Detail {
  const text = (): string | undefined => {
    let element: unknown = elementsOf(array.text?.(true) ?? '')
    for (const step of steps) if (isList(element)) element = element[Number(step)]
    return typeof element === 'string' ? element : undefined
  }
  return { ...array, array: false, text, within: steps.slice(1), wireCell: undefined }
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
