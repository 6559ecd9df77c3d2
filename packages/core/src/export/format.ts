import type { Entries, WriteEntry } from '../shaping/mode.ts'
import type { Description } from '../shaping/read/description.ts'
import type { Purpose } from '../shaping/read/purpose.ts'
import type { CsvExportOptions, XlsxExportOptions } from '../types/shaped-query.ts'

export type FormatOptions = CsvExportOptions<string> & XlsxExportOptions<string>

export interface Format {
  /** Whether it tells numbers, times and text apart. */
  isTyped(options: FormatOptions): boolean
  /** Called at the first read, before the query starts. It may load a package. */
  prepare(options: FormatOptions): MakeWriter | Promise<MakeWriter>
}

export type MakeWriter = (entries: Entries, result: Description, purpose: Purpose) => Writer

/** Bytes, or the work that makes them. That is done in order, and only when the reader asks for them. */
export type Bytes = Uint8Array | (() => Promise<Uint8Array>)

/** Writes the entries of one export. */
export interface Writer {
  /** The first level of keys that the format writes as text. */
  readonly textFrom: number
  /** The columns that it writes from their bytes. */
  readonly copied: readonly number[]
  readonly write: WriteEntry
  /** Writes what closes the format. It is not called after an error, so a cut-off export stays open. */
  close(): void
  /** Gives what has been written since the last call. */
  take(): Bytes
}
