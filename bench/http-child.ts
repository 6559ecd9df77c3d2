// A service that groups 1,000 sales by customer through Kysely, and answers with each customer's latest.
import { createServer } from 'node:http'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { Connections, type Loose } from './connections.ts'
import { SALES } from './sales.ts'

const connections = new Connections({ ...JSON.parse(process.argv[2] ?? ''), poolSize: 4 })
const [stock, ours] = [connections.kysely('stock'), connections.kysely('fetchmode')]
const sales = (db: Loose): Loose => db.selectFrom('sales_25000').select(SALES).where('id', '<=', 1000).orderBy('id')
const latest = (groups: Map<unknown, unknown[]>): unknown => Array.from(groups.values(), (rows) => rows.at(-1))
const delay = monitorEventLoopDelay({ resolution: 1 })
delay.enable()

const ROUTES: Record<string, () => Promise<unknown>> = {
  '/stock': async () => latest(Map.groupBy(await sales(stock).execute(), (row: Loose) => row.customer_id)),
  '/fetchmode': async () => latest(await sales(ours).fetchUsing('group', { key: 'customer_id' }).execute()),
  async '/delay'() {
    const milliseconds = delay.percentile(99) / 1e6
    delay.reset()
    return milliseconds
  },
}

const server = createServer((request, response) => {
  ROUTES[request.url ?? '']?.().then(
    (body) => response.end(JSON.stringify(body)),
    (error) => response.writeHead(500).end(String(error)),
  )
}).listen(0, '127.0.0.1', () => process.send?.(Object(server.address()).port))
process.on('disconnect', () => process.exit())
