import type { Cells, Description, Stage } from '@fetchmode/core/host'
import { dateOf, describeSelection, readsAsUtc } from './details.ts'
import { decoderOf, keepsCell, mapResultRow, type SelectConfig, type SelectedField, utcTypeOf } from './internals.ts'

/** Turns the driver's cells into those of Drizzle's rows, by Drizzle's own decoders. */
export function decodingStage(
  fields: readonly SelectedField[],
  notNullable: object | undefined,
  config: SelectConfig,
): Stage {
  return (makeSink) => (description) => {
    let current: Cells = []
    const rows = describeSelection(fields, description.detail, config, (position) => current[position])
    const { names } = rows
    const sink = makeSink(rows)
    const wanted = fields.map(({ path }) => sink.wanted[names.indexOf(path[0] ?? '')] === true)
    const unchanged = ({ path, field }: SelectedField, at: number): boolean =>
      path.length === 1 && (!wanted[at] || keepsCell(decoderOf(field)))
    if (fields.every(unchanged)) return sink

    const readers = names.flatMap((name, column) =>
      sink.wanted[column] ? [{ column, read: readerOf(name, fields, notNullable, description) }] : [],
    )
    const decoded: unknown[] = names.map(() => null)
    return {
      ...sink,
      wanted,
      row(cells) {
        current = cells
        for (const { column, read } of readers) decoded[column] = read(cells)
        sink.row(decoded)
      },
    }
  }
}

function readerOf(
  name: string,
  fields: readonly SelectedField[],
  notNullable: object | undefined,
  { detail }: Description,
): (cells: Cells) => unknown {
  const own = fields.filter(({ path }) => path[0] === name)
  const start = fields.findIndex(({ path }) => path[0] === name)
  const [first] = own
  const decoder = first?.path.length === 1 ? decoderOf(first.field) : undefined
  if (!decoder) return (cells) => mapResultRow(own, cells.slice(start, start + own.length), notNullable)[name]
  if (keepsCell(decoder)) return (cells) => cells[start]
  const ofDriver = utcTypeOf(decoder).length > 0 ? detail?.(start) : undefined
  if (ofDriver && readsAsUtc(decoder, ofDriver)) return (cells) => dateOf(decoder, cells[start])
  return (cells) => (cells[start] === null ? null : decoder.mapFromDriverValue(cells[start]))
}
