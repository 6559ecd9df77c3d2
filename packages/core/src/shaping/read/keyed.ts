import { toList } from '../../base/guards.ts'
import type { Options } from '../options.ts'
import type { Columns } from './columns.ts'
import { cellAt, type Field, fieldOf, type Value } from './field.ts'
import { cellValue, chosenValue, firstCell, rowValue } from './values.ts'

/** How a keyed mode reads a row: one key a level of Maps, and the value under the last. */
export interface Keyed {
  readonly keys: readonly [Field, ...Field[]]
  readonly value: Value
}

function namedKeys(columns: Columns, { key }: Options): Keyed['keys'] | undefined {
  const [first, ...rest] = toList(key ?? []).map((reference) => fieldOf(columns, reference))
  return first && [first, ...rest]
}

/** The value is a row. A key read by position leaves the row, as in PDO; a named key stays in it. */
export function keyedRows(columns: Columns, options: Options): Keyed {
  const keys = namedKeys(columns, options)
  return {
    keys: keys ?? [firstCell(columns)],
    value: chosenValue(columns, options) ?? rowValue(columns, options, keys ? 0 : 1),
  }
}

/** The value is a cell. Whichever of key and value is not named takes the first column that the other leaves. */
export function keyedCells(columns: Columns, options: Options, mode: string, count: 'exactly' | 'at least'): Keyed {
  const named = namedKeys(columns, options)
  const value = chosenValue(columns, options)
  if (named && value) return { keys: named, value }

  const needed = new Set(named?.map((key) => key.position) ?? [0]).size + 1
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
  return { keys, value: value ?? cellValue(firstBeside(keys)) }
}
