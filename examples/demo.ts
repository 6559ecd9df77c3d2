// Shows each mode through Kysely and Knex on embedded SQLite, or shapes a query of your own.
import { subscribe } from 'node:diagnostics_channel'
import { inspect, parseArgs } from 'node:util'
import { shapeOwnQuery } from './demo/own-query.ts'
import { tour } from './demo/tour.ts'

const USAGE = 'Usage: pnpm demo [--url <SQLite file or database URL> --sql "<select>" --mode <mode> [--options <JSON>]]'

try {
  const text = { type: 'string' } as const
  const { url, sql, mode, options } = parseArgs({ options: { url: text, sql: text, mode: text, options: text } }).values
  if (url && sql && mode) {
    let path = ''
    subscribe('fetchmode:fetch', (report) => {
      const { path: taken, reason } = Object(report)
      path = reason ? `${taken}, because ${reason}` : taken
    })
    const result = await shapeOwnQuery(url, sql, mode, options === undefined ? undefined : JSON.parse(options))
    console.log(inspect(result, { depth: null }))
    console.error(`Path: ${path}`)
  } else if (url || sql || mode || options) {
    throw new Error(`--url, --sql and --mode go together.\n${USAGE}`)
  } else {
    await tour()
  }
} catch (error) {
  const { code, message } = Object(error)
  console.error([code, message].filter(Boolean).join(': '))
  process.exitCode = 1
}
