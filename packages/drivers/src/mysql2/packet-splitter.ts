import type { Scope } from '@fetchmode/core/host'
import { bytesAwaited, type Connection, type PacketParser } from './internals.ts'

/** Every packet is a length of three bytes and a sequence number, then its payload. */
const LENGTH_BYTES = 3
const HEADER = LENGTH_BYTES + 1
/** A payload of this length continues in the next packet. */
const LONGEST = 0xffffff
/** A payload that starts with this byte or the next is the end of the rows, an error, or a cell of over 16 MB. */
const EOF = 0xfe

/** A chunk that is shorter holds too few rows to be worth taking apart. */
const WORTH_SPLITTING = 1024

export interface Turn {
  /** Whether the next packet belongs to our command, and will be handled at once. */
  readonly awaitsRows: boolean
  /** Whether the next packet belongs to the rows of our result. */
  readonly amongRows: boolean
}

export interface RowTarget {
  /** The scope that `row` is to be called in. */
  readonly scope: Scope
  row(bytes: Buffer, start: number, end: number): void
}

/**
 * Takes the place of a connection's packet parser for the rows of a result. It takes the row packets that lie
 * whole in a chunk, which saves four calls a row, and leaves all else to mysql2.
 */
export class PacketSplitter {
  readonly #connection: Connection
  /** The connection's own parser. */
  readonly stock: PacketParser
  readonly #turn: Turn
  readonly #target: RowTarget

  constructor(connection: Connection, parser: PacketParser, turn: Turn, target: RowTarget) {
    this.#connection = connection
    this.stock = parser
    this.#turn = turn
    this.#target = target
  }

  execute(chunk: Buffer): void {
    let at = 0
    let awaited = bytesAwaited(this.stock)
    // If the chunk before ended within a packet's length, the parser needs the rest of that to tell where it ends.
    for (; awaited === undefined && at < Math.min(LENGTH_BYTES - 1, chunk.length); at++) {
      this.stock.execute(chunk.subarray(at, at + 1))
      awaited = bytesAwaited(this.stock)
    }
    if (awaited === undefined || at + awaited >= chunk.length) {
      if (at < chunk.length) this.stock.execute(at === 0 ? chunk : chunk.subarray(at))
      return
    }
    if (awaited > 0) this.stock.execute(chunk.subarray(at, at + awaited))
    at += awaited
    const turn = this.#turn
    // The column definitions and the first row go to mysql2 by themselves, so that the rows behind them can be ours.
    while (!turn.amongRows && chunk.length - at >= WORTH_SPLITTING && turn.awaitsRows && this.#betweenPackets) {
      const start = at
      at = behindFirstRow(chunk, at)
      this.stock.execute(chunk.subarray(start, at))
    }
    if (turn.amongRows && this.#betweenPackets) at = this.#target.scope.runInAsyncScope(this.#takeRows, this, chunk, at)
    if (at < chunk.length) this.stock.execute(at === 0 ? chunk : chunk.subarray(at))
  }

  get #betweenPackets(): boolean {
    return bytesAwaited(this.stock) === 0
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

/** The end of the packet behind the first EOF packet from `start` on. That is the one that ends the definitions. */
function behindFirstRow(chunk: Buffer, start: number): number {
  let at = start
  for (let found = false, last = false; !last && at + HEADER < chunk.length; ) {
    last = found
    found = chunk[at + HEADER] === EOF
    at += HEADER + ((chunk[at] ?? 0) | ((chunk[at + 1] ?? 0) << 8) | ((chunk[at + 2] ?? 0) << 16))
  }
  return Math.min(at, chunk.length)
}
