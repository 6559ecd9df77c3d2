import {
  blankPacket,
  type ColumnDefinition,
  type Connection,
  columnParser,
  type HookableCommand,
  type Packet,
  type PacketParser,
  plainParser,
  type State,
} from './internals.ts'
import { PacketSplitter, type RowTarget } from './packet-splitter.ts'
import { RowDecoder } from './row-decoder.ts'

export interface CellTarget {
  /** Whether rows are still wanted. */
  readonly active: boolean
  readonly fields: readonly ColumnDefinition[]
  readonly wanted: readonly boolean[]
  cells(cells: readonly unknown[]): void
  parserFailed(error: unknown): void
}

/** A result that is this short ends in its first chunk, where a splitter would have nothing to take. */
const SPLIT_AFTER_ROWS = 64

/** Decodes the rows of a command in place of mysql2. */
export class RowHook implements RowTarget {
  readonly #connection: Connection
  readonly #command: HookableCommand
  readonly #target: CellTarget
  #decoder: RowDecoder | undefined
  #rows = 0
  #replaced: { parser: PacketParser; packet: Packet } | undefined

  constructor(connection: Connection, command: HookableCommand, target: CellTarget) {
    this.#connection = connection
    this.#command = command
    this.#target = target
    const own = command.row
    const row: State = (packet) => {
      if (packet.isEOF()) {
        this.release()
        return own.call(command, packet, connection)
      }
      if (++this.#rows === SPLIT_AFTER_ROWS) this.#split(packet)
      this.#decode(packet)
      return row
    }
    command.row = row
  }

  get amongRows(): boolean {
    return this.#replaced !== undefined && !this.#connection._paused && this.#connection._command === this.#command
  }

  row(bytes: Buffer, start: number, end: number): void {
    const packet = this.#replaced?.packet
    if (!packet) return
    packet.buffer = bytes
    packet.start = start - 4
    packet.offset = start
    packet.end = end
    this.#decode(packet)
  }

  /** Gives the connection its own parser back. */
  release(): void {
    if (this.#replaced) this.#connection.packetParser = this.#replaced.parser
    this.#replaced = undefined
  }

  #split(packet: Packet): void {
    const parser = plainParser(this.#connection)
    if (!parser) return
    this.#replaced = { parser, packet: blankPacket(packet) }
    this.#connection.packetParser = new PacketSplitter(this.#connection, parser, this)
  }

  #decode(packet: Packet): void {
    const target = this.#target
    if (!target.active) return
    try {
      this.#decoder ??= new RowDecoder(target.fields, target.wanted, {
        options: this.#command.options,
        config: this.#connection.config,
        row: this.#command._rowParser,
        column: (field) => columnParser(this.#command, this.#connection, field),
      })
      target.cells(this.#decoder.decode(packet))
    } catch (error) {
      target.parserFailed(error)
    }
  }
}
