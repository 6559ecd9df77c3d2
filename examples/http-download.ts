// Serves orders as a CSV download, and stops the query when the client leaves.
// Run: pnpm exec node examples/http-download.ts
import { createServer, type Server } from 'node:http'
import { pipeline } from 'node:stream/promises'
import type { Kysely } from 'kysely'
import { openShop, type Shop } from './shop.ts'

export function downloadServer(db: Kysely<Shop>, log: (message: string) => void): Server {
  return createServer(async (_request, response) => {
    // `pipeline` notices a closed response only when there is something to write. The signal also stops a query
    // that is still sorting, or waiting for a connection.
    const left = new AbortController()
    response.on('close', () => left.abort())
    let sent = 0
    const csv = db
      .selectFrom('orders')
      .select(['customer_id', 'id', 'total'])
      .orderBy('customer_id')
      .fetchUsing('group')
      .export('csv', {
        signal: left.signal,
        onProgress({ rows }) {
          sent = rows
        },
      })
    try {
      // The status can be chosen only until the first byte is sent.
      const reader = csv.getReader()
      const { value: first = '' } = await reader.read()
      reader.releaseLock()
      response.writeHead(200, {
        'content-type': 'text/csv; charset=utf-8',
        'content-disposition': 'attachment; filename="orders.csv"',
      })
      response.write(first)
      // On a later error, `pipeline` destroys the response, so the client cannot take half a file for the whole.
      await pipeline(csv, response)
      log(`Sent ${sent} rows`)
    } catch (error) {
      if (!response.headersSent) response.writeHead(500).end('The export failed.')
      log(`Stopped after ${sent} rows: ${error}`)
    }
  })
}

if (import.meta.main) {
  downloadServer(openShop(1_000_000), console.log).listen(3000, '127.0.0.1', () =>
    console.log('Open http://127.0.0.1:3000'),
  )
}
