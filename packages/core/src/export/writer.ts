import type { WriteEntry } from '../mode.ts'

/** Writes the entries of one export as text. */
export interface Writer {
  /** The first level of keys that the format writes as text. */
  readonly textFrom: number
  readonly write: WriteEntry
  /** Gives the text written since the last call. */
  take(): string
  /** Writes what closes the format. It is not called after an error, so a cut-off export stays open. */
  close(): void
}
