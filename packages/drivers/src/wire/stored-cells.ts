import { type ColumnType, Verbatim } from '@fetchmode/core/host'
import { STORED_BOOLEAN, STORED_JSON, storedKindOf, TEXT } from './kinds.ts'

export const [TRUE, FALSE] = [new Verbatim('boolean', 't', 'true'), new Verbatim('boolean', 'f', 'false')]

/** For `values: 'stored'`: the cell for the text that PostgreSQL has written. */
export function storedCell(text: string, type: ColumnType): unknown {
  const kind = storedKindOf(type)
  if (kind === STORED_BOOLEAN) return text === 't' ? TRUE : FALSE
  return kind === TEXT ? text : kind === STORED_JSON ? Verbatim.json(text) : Verbatim.number(text)
}
