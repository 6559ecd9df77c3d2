import type { Scope } from '@fetchmode/core/host'
import type { Connection, Packet, PacketParser, QueryCommand, State } from './internals.ts'
import { plainParser } from './internals.ts'
import { PacketSplitter, type RowTarget, type Turn } from './packet-splitter.ts'

export interface PacketTarget extends RowTarget {
  /** Whether rows are still wanted. */
  readonly active: boolean
  firstRow(packet: Packet): void
}

/**
 * Takes the row packets of a command in place of mysql2. For one statement, it replaces the command's `row` state and
 * the connection's `packetParser`, and keeps the connection's `sequenceId` in step.
 * With compression, or a parser that we do not know, mysql2 cuts the packets for us. That is still the direct path, but
 * slower.
 */
export class RowHook implements Turn {
  readonly #connection: Connection
  readonly #command: QueryCommand
  readonly #target: PacketTarget
  readonly #maySplit: boolean
  /** The connection's own parser, while a splitter has its place. */
  #replaced: PacketParser | undefined
  #amongRows = false

  constructor(connection: Connection, command: QueryCommand, target: PacketTarget, maySplit: boolean) {
    this.#maySplit = maySplit
    this.#connection = connection
    this.#command = command
    this.#target = target
    const own = command.row
    const row: State = (packet) => {
      if (packet.isEOF()) {
        this.release()
        this.#amongRows = false
        return own.call(command, packet, connection)
      }
      if (!this.#amongRows && target.active) {
        this.split()
        target.firstRow(packet)
      }
      this.#amongRows = true
      // The rows that the splitter leaves to mysql2 arrive here: the first, those that span two chunks, those of a
      // short result, and all under compression.
      target.scope.runInAsyncScope(target.row, target, packet.buffer, packet.offset, packet.end)
      return row
    }
    command.row = row
  }

  get amongRows(): boolean {
    return this.#amongRows && this.awaitsRows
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
    const parser =
      this.#maySplit && this.#connection._command === this.#command ? plainParser(this.#connection) : undefined
    if (!parser) return
    this.#replaced = parser
    this.#connection.packetParser = new PacketSplitter(this.#connection, parser, this, this.#target)
  }
}

/** Leaves the rows to mysql2, and has it call the user's `typeCast` in the caller's context. */
export function parseInScope(command: QueryCommand, scope: Scope): void {
  const own = command.row
  const row: State = (packet, connection) => {
    const next = scope.runInAsyncScope(own, command, packet, connection)
    return next === own ? row : next
  }
  command.row = row
}
