import { toList } from '../../base/guards.ts'
import type { Options } from '../options.ts'
import type { Columns } from './columns.ts'
import { cellAt, fieldOf } from './field.ts'
import type { Field, Read, Value } from './readers.ts'
import { cellValue, chosenValue, computedKey, firstCell, keptSlots, rowValue } from './values.ts'

/** How a keyed mode reads a row: one key a level of Maps, and the value under the last. */
export interface Keyed {
  readonly keys: readonly [Field, ...Field[]]
  readonly value: Value
  /** With `dropNulls`: gives the value of a row, or null for one to leave out. */
  readonly unlessNull?: Read | undefined
}

export function namedKeys(columns: Columns, key: Options['key']): Keyed['keys'] | undefined {
  const [first, ...rest] = toList(key ?? []).map((each, level) =>
    typeof each === 'function' ? computedKey(columns, each, level) : fieldOf(columns, each),
  )
  return first && [first, ...rest]
}

function keyed(columns: Columns, options: Options, keys: Keyed['keys'], value: Value): Keyed {
  if (!options.dropNulls) return { keys, value }
  const { read } = value
  const sources =
    value.form === 'cell' || value.form === 'tuple'
      ? value.fields
      : keptSlots(columns, options).map(([, position]) => cellAt(columns, position))
  const beside = sources.filter((field) =>
    keys.every((key) => key.name !== field.name || key.position !== field.position),
  )
  const isBlank: Read = (cells) => beside.length > 0 && beside.every((field) => field.read(cells) == null)
  return { keys, value, unlessNull: (cells) => (isBlank(cells) ? null : read(cells)) }
}

/** The value is a row. A key read by position leaves the row, as in PDO; a named key stays in it. */
export function keyedRows(columns: Columns, options: Options): Keyed {
  const keys = namedKeys(columns, options.key)
  const value = chosenValue(columns, options) ?? rowValue(columns, options, keys ? 0 : 1)
  return keyed(columns, options, keys ?? [firstCell(columns)], value)
}

/** The value is a cell. Whichever of key and value is not named takes the first column that the other leaves. */
export function keyedCells(columns: Columns, options: Options, mode: string, count: 'exactly' | 'at least'): Keyed {
  const named = namedKeys(columns, options.key)
  const value = chosenValue(columns, options)
  if (named && value) return keyed(columns, options, named, value)

  const needed = new Set(named?.map((key) => key.position).filter((position) => position >= 0) ?? [0]).size + 1
  columns.requireCount(
    needed,
    count === 'exactly' ? needed : Number.POSITIVE_INFINITY,
    `"${mode}" reads ${count} ${needed} columns, unless "key" and "value" are both named.`,
  )
  const firstBeside = (taken: readonly Field[]): Field => {
    const free = columns.names.findIndex((_, position) => taken.every((field) => field.position !== position))
    return cellAt(columns, Math.max(free, 0))
  }
  const keys = named ?? [firstBeside(value?.form === 'cell' ? value.fields : [])]
  return keyed(columns, options, keys, value ?? cellValue(firstBeside(keys)))
}
