import type * as net from 'node:net'

/** What the drivers of servers take from Node. */
export interface Network {
  readonly Socket: typeof net.Socket
  readonly connect: typeof net.connect
}

export type IsProxy = (value: unknown) => boolean

/** The parser that pg has for a type unless the application sets another. */
export type DefaultParser = (oid: number) => (text: string) => unknown
