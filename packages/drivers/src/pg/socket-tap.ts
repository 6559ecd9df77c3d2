import type { Socket } from 'node:net'
import { parserListener } from './internals.ts'
import { MessageSplitter } from './message-splitter.ts'

/**
 * Sits between a socket and pg's parser. It stays for the life of the connection, because changing a socket's
 * listeners costs more than a short query takes to decode. Between our statements it passes every chunk on.
 */
class SocketTap {
  splitter: MessageSplitter | undefined
  readonly forward: (chunk: Buffer) => void

  constructor(stream: Socket, parse: (chunk: Buffer) => void) {
    this.forward = (chunk) => parse.call(stream, chunk)
    const listener = (chunk: Buffer): void => (this.splitter ? this.splitter.write(chunk) : parse.call(stream, chunk))
    stream.on('data', listener).off('data', parse)
  }
}

const taps = new WeakMap<Socket, SocketTap>()

/** Gives the socket's bytes to a new splitter until `release` is called. Nothing if someone else listens too. */
export function tapSocket(stream: Socket): { splitter: MessageSplitter; release(): void } | undefined {
  if (stream.listenerCount('data') !== 1) return undefined
  const tap = taps.get(stream) ?? new SocketTap(stream, parserListener(stream))
  taps.set(stream, tap)
  const splitter = new MessageSplitter(tap.forward)
  tap.splitter = splitter
  return {
    splitter,
    release() {
      tap.splitter = undefined
    },
  }
}
