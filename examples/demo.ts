// Shows each mode through Kysely and Knex on embedded SQLite, or shapes a query of your own.
import { subscribe } from 'node:diagnostics_channel'
import { pipeline } from 'node:stream/promises'
import { inspect } from 'node:util'
import { FetchModeError, type ShapedQuery } from 'fetchmode'
import { HELP, type Request, readFlags } from './demo/flags.ts'
import { withOwnQuery } from './demo/own-query.ts'
import { tour } from './demo/tour.ts'

async function print(query: ShapedQuery<unknown>, format: Request['format']): Promise<void> {
  if (!format) return console.log(inspect(await query.execute(), { depth: null }))
  // On one terminal, the progress would be mixed into the export.
  const shows = process.stderr.isTTY && !process.stdout.isTTY
  const onProgress = ({ rows, bytes }: { rows: number; bytes: number }): void => {
    if (shows) process.stderr.write(`\r${rows.toLocaleString('en')} rows, ${(bytes / 1e6).toFixed(1)} MB`)
  }
  try {
    await pipeline(query.export(format, { onProgress }), process.stdout, { end: false })
  } finally {
    if (process.stderr.isTTY) process.stderr.write('\n')
  }
}

const BLAME = new Map([
  ['UNKNOWN_MODE', '--mode: '],
  ['INVALID_OPTION', '--options: '],
  ['UNKNOWN_COLUMN', '--options: '],
])

try {
  const request = readFlags(process.argv.slice(2))
  if (request === 'help') console.log(HELP)
  else if (request === 'tour') await tour()
  else {
    let path = ''
    subscribe('fetchmode:fetch', (report) => {
      const { path: taken, reason } = Object(report)
      path = reason ? `${taken}, because ${reason}` : taken
    })
    await withOwnQuery(request, (query) => print(query, request.format))
    console.error(`Path: ${path}`)
  }
} catch (error) {
  const { code, message } = Object(error)
  const flag = error instanceof FetchModeError ? (BLAME.get(code) ?? '') : ''
  // A reader such as `head` has had enough.
  if (code !== 'EPIPE') {
    console.error(flag + [code, message].filter(Boolean).join(': '))
    process.exitCode = 1
  }
}
