/*
 * A driver has the server's text of a cell only while it delivers that row. Whatever passes a row on later holds it
 * with `holdRow`, and gives its sink details from `heldDetail`. Rows that go straight through copy no text.
 */
import type { Cells, Detail } from '../../shaping/read/description.ts'

/** A copy of a row, with the server's texts beside its cells. */
export interface HeldRow {
  readonly cells: Cells
  /** By position. */
  readonly texts: readonly (string | undefined)[]
}

const NO_TEXTS: HeldRow['texts'] = []
const textOf = (detail: Detail | undefined): string | undefined => detail?.text?.()

/** Copies the row that is being delivered. `details` has, by position, those of the columns whose text is to be kept. */
export function holdRow(cells: Cells, details: readonly (Detail | undefined)[]): HeldRow {
  return { cells: cells.slice(), texts: details.length > 0 ? details.map(textOf) : NO_TEXTS }
}

/** The detail of a column for a sink that may get held rows. The driver no longer has their bytes. */
export function heldDetail(detail: Detail, text: Detail['text'], readAsUtc?: Detail['readAsUtc']): Detail {
  return { ...detail, text: detail.text && text, readAsUtc: detail.readAsUtc && readAsUtc, wireCell: undefined }
}
