import { Column, is } from 'drizzle-orm'
import { type Dialect, dataTypeOf } from './internals.ts'

/** What Drizzle sends for a value of a column. A string may be more exact than a Date or a number, so it passes. */
export function encoded(column: unknown, value: unknown, { codecs }: Dialect): unknown {
  if (!is(column, Column)) return value
  if (typeof value === 'string' && ['date', 'number', 'bigint'].includes(dataTypeOf(column))) return value
  const mapped = column.mapToDriverValue(value)
  return codecs && mapped !== null ? codecs.apply(column, 'normalizeParam', mapped) : mapped
}
