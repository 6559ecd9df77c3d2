// A JSON API that pages customers, newest first, each with all their orders.
// Run: pnpm exec node examples/paged-api.ts
import { createServer, type Server } from 'node:http'
import { FetchModeError } from 'fetchmode'
import type { Kysely } from 'kysely'
import { openShop, type Shop } from './shop.ts'

const LARGEST_PAGE = 100

async function answer(db: Kysely<Shop>, query: URLSearchParams): Promise<[status: number, body: object]> {
  const size = Number(query.get('size') ?? 20)
  if (!Number.isInteger(size) || size < 1 || size > LARGEST_PAGE)
    return [400, { error: `size must be from 1 to ${LARGEST_PAGE}.` }]
  try {
    const { result, cursor } = await db
      .selectFrom('customers')
      .leftJoin('orders', 'orders.customer_id', 'customers.id')
      .select(['customers.id', 'customers.name', 'orders.id as order_id', 'orders.total as order_total'])
      .orderBy('customers.id', 'desc')
      .orderBy('orders.id')
      .fetchUsing('nest', { key: 'id', children: { orders: { prefix: 'order_' } } })
      .page(size, { by: 'id', whole: true, cursor: query.get('cursor') })
    return [200, { customers: result, next: cursor ? `/?size=${size}&cursor=${cursor}` : null }]
  } catch (error) {
    if (error instanceof FetchModeError && error.code === 'INVALID_CURSOR') return [400, { error: error.message }]
    console.error(error)
    return [500, { error: 'The query failed.' }]
  }
}

export function customersApi(db: Kysely<Shop>): Server {
  return createServer(async (request, response) => {
    const [status, body] = await answer(db, new URLSearchParams(request.url?.split('?')[1]))
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
}

if (import.meta.main) {
  customersApi(openShop()).listen(3000, '127.0.0.1', () => console.log('Open http://127.0.0.1:3000/?size=2'))
}
