/* The type of a column of postgres.js, and what its parser does. */
import { type ColumnType, type Detail, isList, type Origin, postgresType } from '@fetchmode/core/host'
import type { Zone } from '../wire/cell-time.ts'
import * as wire from '../wire/row-decoder.ts'
import type { Column, Options, Parser } from './api.ts'

/** What a parser does: it decodes as one of our own kinds does, or it makes Dates, by type in the zone that is given. */
type ParserKind = wire.Kind | Partial<Record<ColumnType['type'], Zone>>

/** The parsers of postgres.js and of Drizzle, with the blanks taken out. Neither exports them. */
const SOURCES: readonly (readonly [RegExp, ParserKind])[] = [
  [/^\(?([\w$]+)\)?=>\1$/, wire.TEXT],
  [/^\(?([\w$]+)\)?=>\+\1$/, wire.DECIMAL],
  [/^\(?([\w$]+)\)?=>\1===(["'])t\2$/, wire.BOOLEAN],
  [/^\(?([\w$]+)\)?=>newDate\(\1\)$/, { date: 0, timestamp: 'local', instant: 0 }],
  [/^functionparseDate\(x\)\{constp=infinite\(x\)\|\|parts\(x\)/, { date: 0, timestamp: 0 }],
  [/^functionparseTimestamp\(x\)\{constp=infinite\(x\)\|\|parts\(x\)/, { timestamp: 'local' }],
  [/^functionparseTimestamptz\(x\)\{if\(plain\(x\)\)/, { instant: 0 }],
]
const parserKinds = new WeakMap<Parser, ParserKind>()

function parserKindOf({ parser }: Column): ParserKind {
  if (!parser) return wire.TEXT
  let kind = parserKinds.get(parser)
  if (kind === undefined) {
    const source = Function.prototype.toString.call(parser).replace(/\s/g, '')
    kind = SOURCES.find(([pattern]) => pattern.test(source))?.[1] ?? wire.PARSED
    parserKinds.set(parser, kind)
  }
  return kind
}

export const typeOf = (column: Column): ColumnType => postgresType(column.type)

export const originOf = ({ table, number }: Column): Origin | undefined =>
  table ? { table, column: number } : undefined

export const keepsText = (column: Column): boolean => parserKindOf(column) === wire.TEXT

/** Nothing unless the column's parser is known to make Dates of its cells. */
export function zoneOf(column: Column): Zone | undefined {
  const [kind, { type, array }] = [parserKindOf(column), typeOf(column)]
  return typeof kind === 'number' || array ? undefined : kind[type]
}

export function kindOf(column: Column): wire.Kind {
  const [kind, { type }] = [parserKindOf(column), typeOf(column)]
  if (typeof kind === 'number') return kind === wire.DECIMAL && type === 'integer' ? wire.INTEGER : kind
  return zoneOf(column) === undefined ? wire.PARSED : type === 'date' ? wire.DAY : wire.MOMENT
}

/** Without the options, a parser is the user's if we do not know it. */
export function isCustom(column: Column, options: Options | undefined): boolean {
  const { type, parser } = column
  if (!options) return !parser?.array && parserKindOf(column) === wire.PARSED
  return Object.values(options.types).some(({ from }) => (isList(from) ? from.includes(type) : from === type))
}

export function detailOf(column: Column, options: Options | undefined, text: Detail['text']): Detail {
  const cure = `types: { exact: { from: [${column.type}], parse: String } } in the options of postgres.js`
  return { ...typeOf(column), text, custom: isCustom(column, options), cure }
}
