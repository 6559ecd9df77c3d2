import { type Runtime, runtimeOf } from '@fetchmode/core/host'
import { NODE } from '#platform'

export const NODE_RUNTIME: Runtime = runtimeOf(NODE)
