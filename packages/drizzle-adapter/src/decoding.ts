import { type Cells, changingCells, type Description, type Stage } from '@fetchmode/core/host'
import { dateOf, describeSelection, readsAsUtc, type TableOf } from './details.ts'
import { decodeOf, keepsCell, type SelectedField, utcTypeOf } from './internals.ts'
import type { Nest } from './nesting.ts'

/** Turns the driver's cells into those of Drizzle's rows, by Drizzle's own decoders. */
export function decodingStage(fields: readonly SelectedField[], tableOf?: TableOf, nest?: Nest): Stage {
  const wrap: Stage['wrap'] = (makeSink) => (description) => {
    let current: Cells = []
    const rows = describeSelection(fields, tableOf, { detail: description.detail, cellAt: (at) => current[at] })
    const { names } = rows
    const sink = makeSink(rows)
    const wanted = fields.map(({ path }) => sink.wanted[names.indexOf(path[0] ?? '')] === true)
    const unchanged = (field: SelectedField, at: number): boolean =>
      field.path.length === 1 && (!wanted[at] || keepsCell(field))
    if (fields.every(unchanged)) return sink

    const readers = names.flatMap((name, column) =>
      sink.wanted[column] ? [{ column, read: readerOf(name, fields, nest, description) }] : [],
    )
    const decoded: unknown[] = names.map(() => null)
    return {
      ...sink,
      wanted,
      parentCells() {
        const ofParent = sink.parentCells?.().map((column) => names[column]) ?? []
        return [...fields.keys()].filter((at) => ofParent.includes(fields[at]?.path[0]))
      },
      row(cells) {
        current = cells
        for (const { column, read } of readers) decoded[column] = read(cells)
        sink.row(decoded)
      },
    }
  }
  return { needs: changingCells, wrap }
}

function readerOf(
  name: string,
  fields: readonly SelectedField[],
  nest: Nest | undefined,
  { detail }: Description,
): (cells: Cells) => unknown {
  const own = fields.filter(({ path }) => path[0] === name)
  const start = fields.findIndex(({ path }) => path[0] === name)
  const [first] = own
  if (first?.path.length !== 1) {
    const build = nest?.(name, own)
    return (cells) => build?.(cells.slice(start, start + own.length))
  }
  if (keepsCell(first)) return (cells) => cells[start]
  const decode = decodeOf(first)
  const ofDriver = utcTypeOf(first).length > 0 ? detail?.(start) : undefined
  if (ofDriver && readsAsUtc(first, ofDriver)) return (cells) => dateOf(decode, cells[start])
  return (cells) => (cells[start] === null ? null : decode(cells[start]))
}
