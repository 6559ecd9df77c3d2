import { drizzle } from 'drizzle-orm/postgres-js'
import { PostgresJSDialect } from 'fetchmode/kysely'
import { query } from 'fetchmode/postgres'
import { Kysely } from 'kysely'
import { PostgresJSDialect as StockDialect } from 'kysely-postgres-js'
import postgres4 from 'postgres'
import postgres3 from 'postgres-3'
import type { Connections, Loose } from './connections.ts'
import { drizzleHost } from './drizzle-host.ts'
import { type Host, kyselyHost, kyselySelect, pair, sqlOf } from './hosts.ts'
import type { Race } from './measure.ts'
import { EVERY_SALE, SALES } from './sales.ts'
import { shapeOf } from './shapes.ts'
import { pieces } from './stream-races.ts'

function hostsOn(connections: Connections, postgres: Loose): Host[] {
  const open = (): Loose => {
    const sql = postgres(connections.target.url, { max: 1, max_lifetime: null })
    connections.onClose(() => sql.end())
    return sql
  }
  // Drizzle changes the parsers of the pool that it gets.
  const sql = open()
  const on = (Dialect: Loose): Host['ours'] => kyselySelect(new Kysely({ dialect: new Dialect({ postgres: sql }) }))
  return [
    { name: 'kysely', stock: on(StockDialect), ours: on(PostgresJSDialect), execute: (built) => built.execute() },
    drizzleHost(connections, drizzle(open())),
    {
      name: 'bare',
      stock: sqlOf,
      ours: (...parts) => query(sql, sqlOf(...parts)),
      execute: (text) => sql.unsafe(text),
    },
  ]
}

/** Each host on postgres.js against itself without fetchmode, and its CSV against ours on Kysely with pg. */
export function postgresJsRaces(connections: Connections, large: boolean): Race[] {
  const onPg = { ...kyselyHost(connections), name: 'kysely/pg' }
  return Object.entries({ '3.4': postgres3, '4': postgres4 }).flatMap(([version, postgres]): Race[] => {
    const hosts = hostsOn(connections, postgres)
    const unique = {
      engine: 'postgres',
      name: `sales postgres.js ${version}`,
      rows: 25_000,
      contenders: hosts.flatMap((host) => pair(host, 'sales_25000', shapeOf('unique', SALES))),
    }
    const csv = {
      engine: 'postgres',
      name: `sales postgres.js ${version} CSV`,
      ...EVERY_SALE,
      contenders: [onPg, ...hosts].map(({ name, ours }) => ({
        name: `${name} + fetchmode`,
        baseline: `${onPg.name} + fetchmode`,
        run: () => pieces(ours('sales_200000', SALES, true).fetchUsing('row').export('csv')),
      })),
    }
    return large ? [unique, csv] : [unique]
  })
}
