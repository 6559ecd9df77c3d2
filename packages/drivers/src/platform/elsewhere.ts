/* What `#platform` stands for in a browser or at the edge. It imports nothing, and uses Node's modules if they are lent. */
import { builtinModules } from '@fetchmode/core/host'
import type { DefaultParser, Modules } from './modules.ts'

function lent(): Modules | undefined {
  const modules = builtinModules()
  const net = modules && process.getBuiltinModule('net')
  return (
    net && {
      ...modules,
      Socket: net.Socket,
      connect: net.connect,
      isProxy: process.getBuiltinModule('util').types.isProxy,
    }
  )
}

export const NODE: Modules | undefined = lent()

/** pg-types does not load without a `Buffer`. */
export const defaultParser: DefaultParser | undefined = undefined
