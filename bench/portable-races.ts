import { from } from 'fetchmode'
import stringcase from 'knex-stringcase'
import type { KyselyPlugin } from 'kysely'
import type { Connections } from './connections.ts'
import { type Host, knexHost, kyselyHost, pair } from './hosts.ts'
import type { Race } from './measure.ts'
import { SALES } from './sales.ts'
import { shapeOf } from './shapes.ts'

/** It looks at the rows, as one that logs their number would. */
const COUNTING: KyselyPlugin = {
  transformQuery: ({ node }) => node,
  transformResult: async ({ result }) => (result.rows.length > 0 ? result : { ...result }),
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
