import type { Socket } from 'node:net'
import { parserListener } from './internals.ts'
import { MessageSplitter, type RowTarget } from './message-splitter.ts'

/**
 * Sits between a socket and pg's parser. It stays for the life of the connection, because changing a socket's
 * listeners costs more than a short query takes to decode. Between our statements it passes every chunk on.
 */
class SocketTap {
  splitter: MessageSplitter | undefined
  /** Not every socket counts them. */
  bytesRead = 0
  readonly forward: (chunk: Buffer) => void

  constructor(stream: Socket, parse: (chunk: Buffer) => void) {
    this.forward = (chunk) => parse.call(stream, chunk)
    const listener = (chunk: Buffer): void => {
      this.bytesRead += chunk.length
      if (this.splitter) this.splitter.write(chunk)
      else parse.call(stream, chunk)
    }
    stream.on('data', listener).off('data', parse)
  }
}

const taps = new WeakMap<Socket, SocketTap>()

export interface Tapping {
  /** To be called when pg has parsed a RowDescription of this length. Tells whether the rows will go to the target. */
  claimRows(descriptionLength: number, target: RowTarget): boolean
  bytesRead(): number
  release(): void
}

/** Gives the socket's bytes to a new splitter until `release` is called. Nothing if someone else listens too. */
export function tapSocket(stream: Socket): Tapping | undefined {
  if (stream.listenerCount('data') !== 1) return undefined
  const tap = taps.get(stream) ?? new SocketTap(stream, parserListener(stream))
  taps.set(stream, tap)
  const splitter = new MessageSplitter(tap.forward)
  tap.splitter = splitter
  return {
    claimRows: (length, target) => splitter.claimRows(length, target),
    bytesRead: () => tap.bytesRead,
    release() {
      tap.splitter = undefined
    },
  }
}
