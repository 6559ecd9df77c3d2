/* What `#platform` stands for on Node, Bun and Deno. A bundler for anything else takes `elsewhere.ts` in its place. */
import { AsyncResource } from 'node:async_hooks'
import { channel } from 'node:diagnostics_channel'
import { isProxy as isNodeProxy } from 'node:util/types'
import type { NodeModules } from '@fetchmode/core/host'
import type { IsProxy } from './modules.ts'

export const NODE: NodeModules | undefined = { AsyncResource, channel }

export const isProxy: IsProxy | undefined = isNodeProxy
