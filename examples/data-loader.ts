// Removes an N+1: one query loads the orders of all the customers that were asked for in one tick.
// Run: pnpm exec node examples/data-loader.ts
import DataLoader from 'dataloader'
import type { Kysely } from 'kysely'
import { openShop, type Shop } from './shop.ts'

export function ordersLoader(db: Kysely<Shop>): DataLoader<number, { id: number; total: number }[]> {
  return new DataLoader(async (customerIds) => {
    const byCustomer = await db
      .selectFrom('orders')
      .select(['customer_id', 'id', 'total'])
      .where('customer_id', 'in', customerIds)
      .orderBy('id')
      .fetchUsing('group')
      .execute()
    return customerIds.map((id) => byCustomer.get(id) ?? [])
  })
}

if (import.meta.main) {
  const loader = ordersLoader(openShop(0, { log: ['query'] }))
  console.log(await Promise.all([1, 2, 3].map((id) => loader.load(id))))
}
