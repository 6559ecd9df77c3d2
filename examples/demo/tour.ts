import 'fetchmode/knex'
import { inspect } from 'node:util'
import makeKnex from 'knex'
import { openShop, SHOP_SQL } from '../shop.ts'

const CHILDREN = { children: { orders: { prefix: 'order_' } } } as const
const TREE = { key: 'id', parent: 'parent_id', pick: ['name'] } as const

/** The same queries through both hosts. */
export async function tour(): Promise<void> {
  const db = openShop()
  const knex = makeKnex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
  for (const statement of SHOP_SQL) await knex.raw(statement)

  const customers = db.selectFrom('customers')
  const joined = ['customers.id', 'name', 'orders.id as order_id', 'total as order_total'] as const
  const withOrders = customers.leftJoin('orders', 'customer_id', 'customers.id')
  const knexWithOrders = () => knex('customers').leftJoin('orders', 'customer_id', 'customers.id')
  // biome-ignore format: a table
  const stops = {
    'column: name': [customers.select(['name']).fetchUsing('column'), knex('customers').select('name').fetchUsing('column')],
    'keyPair: id, name': [customers.select(['id', 'name']).fetchUsing('keyPair'), knex('customers').select('id', 'name').fetchUsing('keyPair')],
    'unique: id, name, country': [customers.selectAll().fetchUsing('unique'), knex('customers').fetchUsing('unique')],
    'group: country, id, name': [customers.select(['country', 'id', 'name']).fetchUsing('group'), knex('customers').select('country', 'id', 'name').fetchUsing('group')],
    'groupColumn: country, name': [customers.select(['country', 'name']).fetchUsing('groupColumn'), knex('customers').select('country', 'name').fetchUsing('groupColumn')],
    'tuple: id, name': [customers.select(['id', 'name']).fetchUsing('tuple'), knex('customers').select('id', 'name').fetchUsing('tuple')],
    'row: all but country': [customers.selectAll().fetchUsing('row', { omit: ['country'] }), knex('customers').fetchUsing('row', { omit: ['country'] })],
    'named: customers.id, orders.id': [withOrders.select(['customers.id', 'orders.id']).fetchUsing('named'), knexWithOrders().select('customers.id', 'orders.id').fetchUsing('named')],
    'set: country': [customers.select(['country']).fetchUsing('set'), knex('customers').select('country').fetchUsing('set')],
    'scalar: count(*)': [customers.select(db.fn.countAll().as('n')).fetchUsing('scalar'), knex('customers').count().fetchUsing('scalar')],
    'columnar: id, name': [customers.select(['id', 'name']).fetchUsing('columnar'), knex('customers').select('id', 'name').fetchUsing('columnar')],
    'nest: customers with their orders': [withOrders.select(joined).fetchUsing('nest', CHILDREN), knexWithOrders().select(...joined).fetchUsing('nest', CHILDREN)],
    'tree: categories under their parents': [db.selectFrom('categories').selectAll().fetchUsing('tree', TREE), knex('categories').fetchUsing('tree', TREE)],
  }
  for (const [title, queries] of Object.entries(stops)) {
    console.log(`\n${title}`)
    for (const [index, query] of queries.entries()) {
      const shown = inspect(await query.execute(), { depth: null, breakLength: 110, compact: 5 })
      console.log(`  ${index === 0 ? 'Kysely' : 'Knex  '}  ${shown.replaceAll('\n', '\n          ')}`)
    }
  }
  await Promise.all([db.destroy(), knex.destroy()])
}
