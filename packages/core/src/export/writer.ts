import type { WriteEntry } from '../shaping/mode.ts'

/** Writes the entries of one export to an output. */
export interface Writer {
  /** The first level of keys that the format writes as text. */
  readonly textFrom: number
  /** The columns that it writes from their bytes. */
  readonly copied: readonly number[]
  readonly write: WriteEntry
  /** Writes out what it has held back. */
  flush(): void
  /** Writes what closes the format. It is not called after an error, so a cut-off export stays open. */
  close(): void
}
