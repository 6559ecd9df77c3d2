import { invalidOption } from '@fetchmode/core/host'
import type { Token } from '@fetchmode/core/sql'
import { Column, is } from 'drizzle-orm'
import { type Dialect, dataTypeOf, nameOf } from './internals.ts'

/** The column that a name of the query stands for. One that was read from text is looked up among `columns`. */
export function columnBehind({ value, path }: Token, columns: readonly unknown[], dialect: Dialect): unknown {
  return value ?? columns.find((column) => is(column, Column) && nameOf(column, dialect) === path?.at(-1))
}

/** What Drizzle sends for a value of a column. A string may be more exact than a Date or a number, so it passes. */
export function encoded(column: unknown, given: unknown, { codecs }: Dialect): unknown {
  if (!is(column, Column)) return given
  const type = dataTypeOf(column)
  const isText = typeof given === 'string'
  const value = isText && type === 'date' && column.getSQLType() === 'integer' ? storedTime(given, column) : given
  if (type === 'date' ? !(value instanceof Date) : isText && (type === 'number' || type === 'bigint')) return value
  const mapped = column.mapToDriverValue(value)
  return codecs && mapped !== null ? codecs.apply(column, 'normalizeParam', mapped) : mapped
}

/** A day, or a time with its offset. Any other text would be read in the zone of the process. */
const ISO_TIME = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/

/** SQLite keeps a time as a number, and holds any text to be greater than all numbers. */
function storedTime(text: string, { name }: Column): unknown {
  if (/^-?\d+$/.test(text)) return text
  if (ISO_TIME.test(text) && !Number.isNaN(Date.parse(text))) return new Date(text)
  throw invalidOption(
    `The value of "after" for ${JSON.stringify(name)} must be a Date, or ISO text with an offset such as "2024-03-01T09:00:00Z".`,
  )
}
