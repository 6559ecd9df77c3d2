import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js'
import { from } from 'fetchmode'
import stringcase from 'knex-stringcase'
import { Kysely, type KyselyPlugin } from 'kysely'
import { PostgresJSDialect } from 'kysely-postgres-js'
import postgres from 'postgres'
import type { Connections, Loose } from './connections.ts'
import { drizzleHost, type Host, knexHost, kyselyHost, kyselySelect, pair } from './hosts.ts'
import type { Race } from './measure.ts'
import { SALES } from './sales.ts'
import { shapeOf } from './shapes.ts'

/** It looks at the rows, as one that logs their number would. */
const COUNTING: KyselyPlugin = {
  transformQuery: ({ node }) => node,
  transformResult: async ({ result }) => (result.rows.length > 0 ? result : { ...result }),
}

function onPostgresJsHosts(connections: Connections): Host[] {
  const open = (): Loose => {
    const client = postgres(connections.target.url, { max: 1, max_lifetime: null })
    connections.onClose(() => client.end())
    return client
  }
  const select = kyselySelect(new Kysely({ dialect: new PostgresJSDialect({ postgres: open() }) }))
  return [
    { name: 'kysely/postgres.js', stock: select, ours: select, execute: (query) => query.execute() },
    { ...drizzleHost(connections, onPostgresJs(open())), name: 'drizzle/postgres.js' },
  ]
}

/** Stacks that build row objects in any case, each against itself without fetchmode. */
export function portableRaces(connections: Connections): Race[] {
  const { engine } = connections.target
  const kysely = kyselyHost(connections)
  const hosts: Host[] = [
    { ...kysely, name: 'kysely/stock-dialect', ours: kysely.stock },
    { ...kyselyHost(connections, [COUNTING]), name: 'kysely/plugin' },
    { ...knexHost(connections, { postProcessResponse: (rows) => rows }), name: 'knex/hook' },
    { ...kysely, name: 'from', ours: (...select) => from(() => kysely.stock(...select).execute()) },
    ...(engine === 'postgres' ? onPostgresJsHosts(connections) : []),
  ]
  const camel = SALES.map((name) => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()))
  return [
    {
      engine,
      name: 'sales stringcase',
      rows: 25_000,
      contenders: pair(knexHost(connections, stringcase({})), 'sales_25000', shapeOf('unique', camel)),
    },
    {
      engine,
      name: 'sales portable',
      rows: 25_000,
      contenders: hosts.flatMap((host) => pair(host, 'sales_25000', shapeOf('unique', SALES))),
    },
  ]
}
