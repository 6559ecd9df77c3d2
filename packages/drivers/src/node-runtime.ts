import { AsyncResource } from 'node:async_hooks'
import { channel } from 'node:diagnostics_channel'
import { debuglog } from 'node:util'
import type { Runtime } from '@fetchmode/core/host'

const fetches = channel('fetchmode:fetch')
const debug = debuglog('fetchmode')
/** Only Node says whether the log is on. Elsewhere it is asked to write whenever some log is. */
const debugging = debug.enabled ?? Boolean(process.env.NODE_DEBUG)

export const NODE_RUNTIME: Runtime = {
  currentScope: () => new AsyncResource('fetchmode'),
  binary: (bytes) => Buffer.from(bytes),
  publish(makeReport) {
    if (!fetches.hasSubscribers && !debugging) return
    const report = makeReport()
    if (debugging) debug('%j', { ...report, error: report.error?.message })
    fetches.publish(report)
  },
}
