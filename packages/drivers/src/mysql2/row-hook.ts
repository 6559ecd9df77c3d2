import type { Scope } from '@fetchmode/core/host'
import type { WireRow } from '../wire/wire-row.ts'
import { PacketDecoder, pointAt } from './cells.ts'
import {
  blankPacket,
  type ColumnDefinition,
  type Connection,
  columnParser,
  type Packet,
  type PacketParser,
  plainParser,
  type QueryCommand,
  type State,
} from './internals.ts'
import { PacketSplitter, type RowTarget } from './packet-splitter.ts'

export interface CellTarget {
  /** Whether rows are still wanted. */
  readonly active: boolean
  readonly fields: readonly ColumnDefinition[]
  readonly wanted: readonly boolean[]
  readonly wireRow: WireRow
  /** Set where mysql2 has to make each row, to take the cells out of that. */
  readonly cellsOf: ((row: unknown) => readonly unknown[]) | undefined
  readonly scope: Scope
  cells(cells: readonly unknown[]): void
  parserFailed(error: unknown): void
}

/** Decodes the rows of a command in place of mysql2. */
export class RowHook implements RowTarget {
  readonly #connection: Connection
  readonly #command: QueryCommand
  readonly #target: CellTarget
  #decoder: PacketDecoder | undefined
  /** The connection's own parser, while a splitter has its place. */
  #replaced: PacketParser | undefined
  /** For the splitter's rows. It is there from the first row on. */
  #packet: Packet | undefined

  constructor(connection: Connection, command: QueryCommand, target: CellTarget) {
    this.#connection = connection
    this.#command = command
    this.#target = target
    const own = command.row
    const row: State = (packet) => {
      if (packet.isEOF()) {
        this.release()
        this.#packet = undefined
        return own.call(command, packet, connection)
      }
      if (!this.#packet && target.active) this.split()
      this.#packet ??= blankPacket(packet)
      // These are the first row, those that straddle two chunks or fill no large one, and all under compression.
      target.scope.runInAsyncScope(this.row, this, packet.buffer, packet.offset, packet.end)
      return row
    }
    command.row = row
  }

  get scope(): Scope {
    return this.#target.scope
  }

  get amongRows(): boolean {
    return this.#packet !== undefined && this.awaitsRows
  }

  get awaitsRows(): boolean {
    return this.#replaced !== undefined && !this.#connection._paused && this.#connection._command === this.#command
  }

  /** Gives the connection its own parser back. */
  release(): void {
    if (this.#replaced) this.#connection.packetParser = this.#replaced
    this.#replaced = undefined
  }

  /** Takes the place of the connection's parser, if it is our command's turn. */
  split(): void {
    const parser = this.#connection._command === this.#command ? plainParser(this.#connection) : undefined
    if (!parser) return
    this.#replaced = parser
    this.#connection.packetParser = new PacketSplitter(this.#connection, parser, this)
  }

  row(bytes: Buffer, start: number, end: number): void {
    const target = this.#target
    const packet = this.#packet
    if (!target.active || !packet) return
    try {
      if (target.cellsOf) {
        target.cells(
          target.cellsOf(
            this.#command._rowParser.next(pointAt(packet, bytes, start, end), target.fields, this.#command.options),
          ),
        )
        return
      }
      this.#decoder ??= new PacketDecoder(target.wireRow, target.fields, target.wanted, {
        options: this.#command.options,
        config: this.#connection.config,
        row: this.#command._rowParser,
        packet,
        column: (field) => columnParser(this.#command, this.#connection, field),
      })
      target.cells(this.#decoder.decode(bytes, start, end))
    } catch (error) {
      target.parserFailed(error)
    }
  }
}
