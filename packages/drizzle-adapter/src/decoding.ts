import { Column } from 'drizzle-orm'
import type { Cells } from '../../core/src/mode.ts'
import type { Stage } from '../../core/src/sink.ts'
import { decoderOf, mapResultRow, type PreparedQuery, type SelectedField } from './internals.ts'

/** The properties of Drizzle's rows, in order. A nested selection is one of them. */
export function rowNames(fields: readonly SelectedField[]): string[] {
  return [...new Set(fields.map(({ path }) => path[0] ?? ''))]
}

/** Turns the driver's cells into those of Drizzle's rows, by Drizzle's own decoders. */
export function decodingStage(
  fields: readonly SelectedField[],
  notNullable: PreparedQuery['joinsNotNullableMap'],
): Stage {
  return (sink) => () => {
    const names = rowNames(fields)
    const intake = sink({ names })
    const wanted = fields.map(({ path }) => intake.wanted[names.indexOf(path[0] ?? '')] === true)
    const unchanged = ({ path, field }: SelectedField, at: number): boolean =>
      path.length === 1 && (!wanted[at] || decoderOf(field)?.mapFromDriverValue === Column.prototype.mapFromDriverValue)
    if (fields.every(unchanged)) return intake

    const readers = names.flatMap((name, column) =>
      intake.wanted[column] ? [{ column, read: readerOf(name, fields, notNullable) }] : [],
    )
    const decoded: unknown[] = names.map(() => null)
    return {
      ...intake,
      wanted,
      row(cells) {
        for (const { column, read } of readers) decoded[column] = read(cells)
        intake.row(decoded)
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
