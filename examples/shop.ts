// The database of the examples. They run on embedded SQLite, and need only another dialect to run on a server.
import SQLite from 'better-sqlite3'
import { SqliteDialect } from 'fetchmode/kysely'
import { Kysely, type KyselyConfig } from 'kysely'

export interface Shop {
  customers: { id: number; name: string; country: string }
  categories: { id: number; parent_id: number | null; name: string }
  orders: { id: number; customer_id: number; total: number; invoiced: number }
}

export const SHOP_SQL = [
  'create table customers (id integer primary key, name text, country text)',
  "insert into customers values (1, 'Ada', 'UK'), (2, 'Bob', 'UK'), (3, 'Cyd', 'FR')",
  'create table orders (id integer primary key, customer_id integer, total real, invoiced integer)',
  'create index orders_by_customer on orders (customer_id)',
  'insert into orders values (1, 1, 9.5, 0), (2, 1, 20, 0), (3, 3, 4.25, 0)',
  'create table categories (id integer primary key, parent_id integer, name text)',
  "insert into categories values (1, null, 'Drinks'), (2, 1, 'Tea'), (3, 2, 'Green tea')",
]

/** Three customers with three orders, and `extraOrders` more from other customers. */
export function openShop(extraOrders = 0, config: Partial<KyselyConfig> = {}): Kysely<Shop> {
  const database = new SQLite(':memory:').exec(SHOP_SQL.join(';'))
  database
    .prepare(`with recursive series(n) as (select 1 union all select n + 1 from series limit ?)
      insert into orders select n + 3, n / 20 + 4, n % 100, 0 from series`)
    .run(extraOrders)
  return new Kysely<Shop>({ ...config, dialect: new SqliteDialect({ database }) })
}
