import { AsyncResource } from 'node:async_hooks'
import { channel } from 'node:diagnostics_channel'
import { debuglog } from 'node:util'
import { type Runtime, runtimeOf } from '@fetchmode/core/host'

export const NODE_RUNTIME: Runtime = runtimeOf({ AsyncResource, channel, debuglog })
