// Glues several columns into one string, such as the labels of a drop-down list.
// Run: pnpm exec node examples/glued-columns.ts
import type { Kysely } from 'kysely'
import { openShop, type Shop } from './shop.ts'

export function customerLabels(db: Kysely<Shop>): Promise<Map<number, string>> {
  return db
    .selectFrom('customers')
    .select(['id', 'name', 'country'])
    .fetchUsing('keyPair', { key: 'id', value: ({ name, country }) => `${name} (${country})` })
    .execute()
}

if (import.meta.main) console.log(await customerLabels(openShop()))
