import type * as net from 'node:net'
import type { NodeModules } from '@fetchmode/core/host'

/** All that the drivers take from Node. */
export interface Modules extends NodeModules {
  readonly Socket: typeof net.Socket
  readonly connect: typeof net.connect
  readonly isProxy: (value: unknown) => boolean
}

/** The parser that pg has for a type unless the application sets another. */
export type DefaultParser = (oid: number) => (text: string) => unknown
