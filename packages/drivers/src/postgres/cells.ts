/* Cells of postgres.js as its own values. */

import type { ColumnType, Detail, Needs, ReadSortValue } from '@fetchmode/core/host'
import { postgresSortValues } from '@fetchmode/core/sql'
import type { Column, Options, Parser, Query } from './api.ts'
import { detailOf, isCustom, keepsText, typeOf } from './columns.ts'
import { chooseParsers, hasOwnParsers } from './internals.ts'

export interface CellReader {
  detail(position: number): Detail | undefined
  sortValueReader(position: number): ReadSortValue | undefined
  /** Whether `detail` has texts that last only until the next row is parsed. */
  readonly notesTexts?: boolean
  want(wanted: readonly boolean[]): void
  /** The size of the row that was read last, where its cells do not show that. */
  rowBytes?(): number
  /** Takes a row with a cell for each column. */
  read(row: readonly unknown[]): readonly unknown[]
}

/** Asks a query for its rows in one of the two forms, and gives what makes their reader. */
export type Reading = (
  query: Query,
  options: Options | undefined,
  needs: Needs,
) => (columns: readonly Column[]) => CellReader

/** The types of which a parser may lose something. */
const LOSSY: readonly ColumnType['type'][] = ['int64', 'decimal', 'date', 'timestamp', 'instant', 'json']

/**
 * By position, the texts of the row that postgres.js has just parsed. They cannot travel in that row, because the user's
 * transforms get it before we do. postgres.js hands over each row before it parses another, so one array serves all
 * queries. A microtask empties it, so that no text outlives its query.
 */
const noted: string[] = []
const forgetNoted = (): void => void noted.splice(0)
const notingParsers = new WeakMap<Parser, Parser[]>()
const keepText: Parser = (text) => text

/** Version 4 compiles a reader for each new list of parsers, so these are made once and shared by all queries. */
function noting(parser: Parser, position: number): Parser {
  const known = notingParsers.get(parser) ?? []
  notingParsers.set(parser, known)
  const before = parser.array ? '{' : ''
  const note: Parser = (text) => {
    if (noted.length === 0) queueMicrotask(forgetNoted)
    noted[position] = before + text
    return parser(text)
  }
  known[position] ??= parser.array ? Object.assign(note, { array: true }) : note
  return known[position]
}

function isAmong(texts: NonNullable<Needs['texts']>, name: string, position: number): boolean {
  if (typeof texts === 'string') return texts === 'all' || position === 0
  return texts.some((key) => key === name || key.startsWith(`${name}.`))
}

/** The values of postgres.js's own parsers and transforms. For the columns in `texts`, the server's text is noted too. */
function ownValues(query: Query, options: Options | undefined, texts: Needs['texts']): ReturnType<Reading> {
  const transforms = options?.transform.value.from !== undefined
  const isNoted: boolean[] = []
  if (texts && !hasOwnParsers(query)) {
    chooseParsers(query, (column, position) => {
      isNoted[position] =
        LOSSY.includes(typeOf(column).type) &&
        (transforms || !keepsText(column)) &&
        isAmong(texts, column.name, position)
      return isNoted[position] ? noting(column.parser ?? keepText, position) : column.parser
    })
  }
  return (columns) => {
    let cells: readonly unknown[] = []
    const ownText = (position: number): string | undefined => {
      const cell = cells[position]
      return typeof cell === 'string' ? cell : undefined
    }
    return {
      notesTexts: isNoted.includes(true),
      detail(position) {
        const column = columns[position]
        if (!column) return undefined
        if (isNoted[position])
          return detailOf(column, options, () => (cells[position] === null ? undefined : noted[position]))
        return detailOf(column, options, () => (keepsText(column) ? ownText(position) : undefined))
      },
      sortValueReader(position) {
        const column = columns[position]
        const ofText = column && options && !transforms ? postgresSortValues(column.type) : undefined
        if (!column || !ofText) return undefined
        const isPlain = keepsText(column) || (typeOf(column).type === 'integer' && !isCustom(column, options))
        return isPlain ? () => (cells[position] === null ? null : ofText(String(cells[position]))) : undefined
      },
      want() {},
      read(row) {
        cells = row
        return row
      },
    }
  }
}

/** A `transform.row` may make a key of any column. */
export const asObjects: Reading = (query, options, { texts }) => ownValues(query, options, texts && 'all')

export const asValues: Reading = (query, options, { texts }) => {
  query.values()
  return ownValues(query, options, texts)
}
