import type { Cells, Description, Detail, Stage } from '@fetchmode/core/host'
import { Column, is } from 'drizzle-orm'
import { decoderOf, mapResultRow, type PreparedQuery, type SelectedField } from './internals.ts'

/** The properties of Drizzle's rows, in order. A nested selection is one of them. */
export function rowNames(fields: readonly SelectedField[]): string[] {
  return [...new Set(fields.map(({ path }) => path[0] ?? ''))]
}

/** What is known of each property of Drizzle's rows, from its schema and from the driver's columns. */
export function rowDetails(fields: readonly SelectedField[], ofDriver: Description['detail']): Description['detail'] {
  const detailOf = (field: SelectedField): Detail => {
    const decoder = decoderOf(field.field)
    const column = is(decoder, Column) ? decoder : undefined
    const known = ofDriver?.(fields.indexOf(field)) ?? {
      type: /^date(\[\])*$/.test(column?.getSQLType() ?? '') ? 'date' : 'other',
    }
    if (column?.dataType === 'date') return { ...known, custom: false, cure: "mode: 'string' on the column" }
    if (column?.dataType === 'number' && !column.columnType.startsWith('SQLite')) {
      return {
        ...known,
        cure: `mode: '${known.type === 'int64' ? 'bigint' : 'string'}' on the column${known.cure?.includes('Big') ? `, and ${known.cure}` : ''}`,
      }
    }
    return known
  }
  const under = (own: readonly SelectedField[], depth: number, name: string | undefined): Detail => {
    const inner = own.filter(({ path }) => path[depth] === name)
    if (inner[0]?.path.length === depth + 1) return detailOf(inner[0])
    return {
      type: 'other',
      parts: new Map(inner.map(({ path }) => [path[depth + 1] ?? '', under(inner, depth + 1, path[depth + 1])])),
    }
  }
  return (position) => under(fields, 0, rowNames(fields)[position])
}

/** Turns the driver's cells into those of Drizzle's rows, by Drizzle's own decoders. */
export function decodingStage(
  fields: readonly SelectedField[],
  notNullable: PreparedQuery['joinsNotNullableMap'],
): Stage {
  return (makeSink) => (description) => {
    const names = rowNames(fields)
    const sink = makeSink({ names, detail: rowDetails(fields, description.detail) })
    const wanted = fields.map(({ path }) => sink.wanted[names.indexOf(path[0] ?? '')] === true)
    const unchanged = ({ path, field }: SelectedField, at: number): boolean =>
      path.length === 1 && (!wanted[at] || decoderOf(field)?.mapFromDriverValue === Column.prototype.mapFromDriverValue)
    if (fields.every(unchanged)) return sink

    const readers = names.flatMap((name, column) =>
      sink.wanted[column] ? [{ column, read: readerOf(name, fields, notNullable) }] : [],
    )
    const decoded: unknown[] = names.map(() => null)
    return {
      ...sink,
      wanted,
      row(cells) {
        for (const { column, read } of readers) decoded[column] = read(cells)
        sink.row(decoded)
      },
    }
  }
}

function readerOf(name: string, fields: readonly SelectedField[], notNullable: object): (cells: Cells) => unknown {
  const own = fields.filter(({ path }) => path[0] === name)
  const start = fields.findIndex(({ path }) => path[0] === name)
  const [first] = own
  const decoder = first?.path.length === 1 ? decoderOf(first.field) : undefined
  if (!decoder) return (cells) => mapResultRow(own, cells.slice(start, start + own.length), notNullable)[name]
  return (cells) => (cells[start] === null ? null : decoder.mapFromDriverValue(cells[start]))
}
