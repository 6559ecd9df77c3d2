// Exports orders grouped by customer to a gzip file, with a progress line.
// Run: pnpm exec node examples/gzip-export.ts orders.json.gz
import { createWriteStream } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import type { ExportProgress } from 'fetchmode'
import type { Kysely } from 'kysely'
import { openShop, type Shop } from './shop.ts'

export async function exportOrders(
  db: Kysely<Shop>,
  file: string,
  onProgress: (progress: ExportProgress) => void,
): Promise<void> {
  const orders = db
    .selectFrom('orders')
    .select(['customer_id', 'id', 'total'])
    .orderBy('customer_id')
    .orderBy('id')
    .fetchUsing('group')
    .export('json', { onProgress })
  // The file gets its name only when it is whole.
  const partial = `${file}.partial`
  try {
    await pipeline(orders, createGzip(), createWriteStream(partial))
    await rename(partial, file)
  } finally {
    await rm(partial, { force: true })
  }
}

if (import.meta.main) {
  const file = process.argv[2] ?? 'orders.json.gz'
  await exportOrders(openShop(200_000), file, ({ rows, bytes }) => {
    process.stderr.write(`\r${rows} rows, ${(bytes / 1e6).toFixed(1)} MB`)
  })
  console.log(`\nWrote ${file}`)
}
