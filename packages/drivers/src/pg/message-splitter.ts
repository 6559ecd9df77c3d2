import type { Socket } from 'node:net'
import type { Scope } from '@fetchmode/core/host'
import { int32At } from './cells.ts'
import { parserListener } from './internals.ts'

/** Every message is a type byte, then an Int32 length that counts itself but not the type. */
const HEADER = 5
const DATA_ROW = 0x44
const ROW_DESCRIPTION = 0x54
/**
 * The messages that can come between the rows of one result: notice, notification, parameter status, portal suspended,
 * and the portal's description.
 */
const BETWEEN_ROWS = [0x4e, 0x41, 0x53, 0x73, ROW_DESCRIPTION]

/** By the socket, since one client may come behind a new Proxy each time. */
const splitters = new WeakMap<Socket, MessageSplitter>()

export interface RowTarget {
  /** The scope that `row` is to be called in. */
  readonly scope: Scope
  /** `start` is past the message's header and cell count. */
  row(bytes: Buffer, start: number): void
}

/**
 * Stands between a socket and pg's parser. During one of our statements it keeps the DataRow messages, and passes on
 * all else. At other times it passes on every chunk.
 *
 * pg's parser may hold half a notification when the statement starts, and we cannot see that. So until
 * `claimRows` has confirmed that both sides agree on where the RowDescription ended, every byte is passed on
 * at once. If they do not agree, that lasts, and pg reads the rows.
 */
export class MessageSplitter {
  readonly socket: Socket
  /** Not every socket counts them. */
  bytesRead = 0
  readonly #parse: (chunk: Buffer) => void
  #phase: 'before' | 'rows' | 'after' = 'after'
  /** A statement may start or end while pg is parsing a chunk. That takes effect with the next. */
  #next: 'before' | 'after' | undefined
  #target: RowTarget | undefined

  // Before the rows: how far the current message has come.
  #type = 0
  #length = 0
  #seen = 0
  /** The length of the RowDescription, while its last bytes are being passed on. */
  #offered = -1

  // Among the rows: the start of a message that has not come in full.
  #parts: Buffer[] = []
  #held = 0
  #needed = HEADER

  /** pg's parser has to be the socket's only listener, or else the splitter that has its place. */
  static on(socket: Socket): MessageSplitter {
    const splitter = splitters.get(socket) ?? new MessageSplitter(socket)
    splitters.set(socket, splitter)
    return splitter
  }

  private constructor(socket: Socket) {
    this.socket = socket
    this.#parse = parserListener(socket)
    socket.on('data', (chunk: Buffer) => this.#write(chunk)).off('data', this.#parse)
  }

  /** One of our statements is about to be sent. */
  start(): void {
    this.#next = 'before'
  }

  stop(): void {
    this.#next = 'after'
    if (this.#phase === 'after') this.#target = undefined
  }

  /** To be called when pg has parsed a RowDescription. Tells whether the rows will go to the target. */
  claimRows(descriptionLength: number, target: RowTarget): boolean {
    if (this.#next || this.#phase !== 'before' || descriptionLength !== this.#offered) return false
    this.#phase = 'rows'
    this.#target = target
    return true
  }

  #forward(chunk: Buffer): void {
    this.#parse.call(this.socket, chunk)
  }

  #write(chunk: Buffer): void {
    this.bytesRead += chunk.length
    if (this.#next) this.#reset(this.#next)
    let at = this.#phase === 'before' ? this.#leadIn(chunk) : 0
    if (this.#phase === 'rows' && this.#target) at = this.#target.scope.runInAsyncScope(this.#takeRows, this, chunk, at)
    if (at < chunk.length) this.#forward(at === 0 ? chunk : chunk.subarray(at))
  }

  #reset(phase: 'before' | 'after'): void {
    this.#next = undefined
    this.#phase = phase
    this.#target = undefined
    this.#length = 0
    this.#seen = 0
    this.#offered = -1
    if (this.#held > 0) this.#parts = []
    this.#held = 0
  }

  #takeRows(chunk: Buffer, start: number): number {
    let at = start
    while (this.#phase === 'rows' && at < chunk.length) {
      at = this.#held > 0 ? this.#complete(chunk, at) : this.#split(chunk, at)
    }
    return at
  }

  /** Passes on everything up to the end of the RowDescription. Gives how far it came. */
  #leadIn(chunk: Buffer): number {
    let at = 0
    while (at < chunk.length) {
      if (this.#seen < HEADER) {
        const byte = chunk[at++] ?? 0
        if (this.#seen++ === 0) this.#type = byte
        else this.#length = this.#length * 256 + byte
        if (this.#seen < HEADER) continue
        if (this.#length < HEADER - 1 || this.#type === DATA_ROW) {
          this.#phase = 'after'
          return 0
        }
      }
      const taken = Math.min(this.#length + 1 - this.#seen, chunk.length - at)
      at += taken
      this.#seen += taken
      if (this.#seen <= this.#length) break
      if (this.#type === ROW_DESCRIPTION) {
        this.#offered = this.#length
        this.#forward(chunk.subarray(0, at))
        if (!this.#target) this.#phase = 'after'
        return at
      }
      this.#seen = 0
      this.#length = 0
    }
    return 0
  }

  /** Handles the whole messages from `start` on, and holds back the start of the next. */
  #split(bytes: Buffer, start: number): number {
    const target = this.#target
    const size = bytes.length
    let at = start
    let needed = HEADER
    while (size - at >= HEADER) {
      const end = at + 1 + int32At(bytes, at + 1)
      const type = bytes[at] ?? 0
      if (end < at + HEADER || (type !== DATA_ROW && !BETWEEN_ROWS.includes(type))) {
        this.#phase = 'after'
        return at
      }
      if (end > size) {
        needed = end - at
        break
      }
      if (type === DATA_ROW) target?.row(bytes, at + HEADER + 2)
      else if (type !== ROW_DESCRIPTION) this.#forward(bytes.subarray(at, end))
      at = end
    }
    if (at < size) {
      this.#parts = [bytes.subarray(at)]
      this.#held = size - at
      this.#needed = needed
    }
    return size
  }

  /** Adds to the held bytes until they make a header, and then until they make a message. */
  #complete(chunk: Buffer, start: number): number {
    const end = Math.min(chunk.length, start + this.#needed - this.#held)
    this.#parts.push(chunk.subarray(start, end))
    this.#held += end - start
    if (this.#held === this.#needed) {
      const bytes = Buffer.concat(this.#parts, this.#held)
      this.#parts = []
      this.#held = 0
      if (this.#split(bytes, 0) < bytes.length) this.#forward(bytes)
    }
    return end
  }
}
