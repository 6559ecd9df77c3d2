import { bytesAwaited, type Connection, type PacketParser } from './internals.ts'

/** Every packet is a length of three bytes and a sequence number, then its payload. */
const HEADER = 4
/** A payload of this length continues in the next packet. */
const LONGEST = 0xffffff
/** A payload that starts with this byte or the next is the end of the rows, an error, or a cell of over 16 MB. */
const EOF = 0xfe

export interface RowTarget {
  /** Whether the next packet belongs to the rows of our result. */
  readonly amongRows: boolean
  row(bytes: Buffer, start: number, end: number): void
}

/**
 * Takes the place of a connection's packet parser for the rows of a result. It takes the row packets that lie
 * whole in a chunk, which saves four calls a row, and leaves all else to mysql2.
 */
export class PacketSplitter {
  readonly #connection: Connection
  readonly #parser: PacketParser
  readonly #target: RowTarget

  constructor(connection: Connection, parser: PacketParser, target: RowTarget) {
    this.#connection = connection
    this.#parser = parser
    this.#target = target
  }

  execute(chunk: Buffer): void {
    const awaited = bytesAwaited(this.#parser)
    if (awaited === undefined || awaited >= chunk.length) {
      this.#parser.execute(chunk)
      return
    }
    if (awaited > 0) this.#parser.execute(chunk.subarray(0, awaited))
    const at = this.#target.amongRows && bytesAwaited(this.#parser) === 0 ? this.#takeRows(chunk, awaited) : awaited
    if (at < chunk.length) this.#parser.execute(chunk.subarray(at))
  }

  #takeRows(bytes: Buffer, start: number): number {
    const target = this.#target
    let sequence = this.#connection.sequenceId
    let at = start
    while (at + HEADER < bytes.length) {
      const length = (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16)
      const end = at + HEADER + length
      if (end > bytes.length || length === LONGEST || bytes[at + 3] !== sequence || (bytes[at + HEADER] ?? EOF) >= EOF)
        break
      sequence = (sequence + 1) & 0xff
      target.row(bytes, at + HEADER, end)
      at = end
    }
    this.#connection.sequenceId = sequence
    return at
  }
}
