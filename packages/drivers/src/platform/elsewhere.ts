/*
 * What `#platform` and `#network` stand for in a browser or at the edge. It imports nothing, and uses Node's modules if
 * they are lent.
 */
import { builtinModules, type NodeModules } from '@fetchmode/core/host'
import type { DefaultParser, IsProxy, Network } from './modules.ts'

export const NODE: NodeModules | undefined = builtinModules()

export const isProxy: IsProxy | undefined = NODE && process.getBuiltinModule('util')?.types.isProxy

export const NETWORK: Network | undefined = NODE && process.getBuiltinModule('net')

/** pg-types does not load without a `Buffer`. */
export const defaultParser: DefaultParser | undefined = undefined
