import * as neon from '@neondatabase/serverless'
import { inject } from 'vitest'

Object.assign(neon.neonConfig, {
  wsProxy: (_host, port) => `${inject('relay')}/${port}`,
  useSecureWebSocket: false,
  pipelineConnect: false,
  // Gathering writes waits for a timer, which would add a millisecond to each query.
  coalesceWrites: false,
})

export { neon }
