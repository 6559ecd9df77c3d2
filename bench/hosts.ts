import type { Knex } from 'knex'
import type { Kysely, KyselyPlugin } from 'kysely'
import type { Connections, Loose } from './connections.ts'
import type { Contender } from './measure.ts'
import type { Shape } from './shapes.ts'

/** Reads a whole table, by its id if `ordered`. */
export type Select = (table: string, columns: readonly string[], ordered?: boolean) => Loose

/** A host with and without fetchmode. Each call builds the query anew, as an application does. */
export interface Host {
  readonly name: string
  readonly stock: Select
  readonly ours: Select
  readonly execute: (query: Loose) => Promise<Loose[]>
}

export const sqlOf: Select = (table, columns, ordered) =>
  `select ${columns.join(', ')} from ${table}${ordered ? ' order by id' : ''}`

export const kyselySelect =
  (db: Kysely<Loose>): Select =>
  (table, columns, ordered) => {
    const query = db.selectFrom(table).select(columns)
    return ordered ? query.orderBy('id') : query
  }

export function kyselyHost(connections: Connections, plugins: KyselyPlugin[] = []): Host {
  const [stock, ours] = [connections.kysely('stock', plugins), connections.kysely('fetchmode', plugins)]
  return { name: 'kysely', stock: kyselySelect(stock), ours: kyselySelect(ours), execute: (query) => query.execute() }
}

export function knexHost(connections: Connections, config: Knex.Config = {}): Host {
  const select =
    (knex: Loose): Select =>
    (table, columns, ordered) => {
      const query = knex(table).select(columns)
      return ordered ? query.orderBy('id') : query
    }
  return {
    name: 'knex',
    stock: select(connections.knex('stock', config)),
    ours: select(connections.knex('fetchmode', config)),
    execute: (query) => query.then(),
  }
}

/** The baseline and fetchmode, through one host. */
export function pair({ name, stock, ours, execute }: Host, table: string, shape: Shape, ordered = false): Contender[] {
  const { mode, options, columns, fromRows } = shape
  return [
    { name, baseline: name, run: async () => fromRows(await execute(stock(table, columns, ordered))) },
    {
      name: `${name} + fetchmode`,
      baseline: name,
      run: () => ours(table, columns, ordered).fetchUsing(mode, options).execute(),
    },
  ]
}
