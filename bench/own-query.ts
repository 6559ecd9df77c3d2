import { sql } from 'kysely'
import type { Connections, Loose } from './connections.ts'
import { type Host, pair } from './hosts.ts'
import type { Race } from './measure.ts'
import { type Shape, shapeOf } from './shapes.ts'

/** The same comparison on a user's own SELECT, in every mode that its columns allow. */
export async function ownQueryRaces(connections: Connections, text: string): Promise<Race[]> {
  const { engine } = connections.target
  const [stock, ours, stockKnex, oursKnex] = [
    connections.kysely('stock'),
    connections.kysely('fetchmode'),
    connections.knex('stock'),
    connections.knex('fetchmode'),
  ]
  const { rows } = await sql.raw<object>(text).execute(stock)
  if (!rows[0]) throw new Error('The query gave no rows, so there is nothing to compare.')
  const columns = Object.keys(rows[0])
  const rowsIn = (response: Loose): Loose[] => (engine === 'sqlite' ? response : (response.rows ?? response[0]))
  const onKysely = {
    fetchUsing: (mode: Loose, options: Loose) => ({
      execute: () => sql.raw(text).fetchUsing(mode, options).execute(ours),
    }),
  }
  const hosts: Host[] = [
    {
      name: 'kysely',
      stock: () => sql.raw(text),
      ours: () => onKysely,
      execute: async (query) => (await query.execute(stock)).rows,
    },
    {
      name: 'knex',
      stock: () => stockKnex.raw(text),
      ours: () => oursKnex.raw(text),
      execute: (query) => query.then(rowsIn),
    },
  ]
  const [key = '', value] = columns
  // The baselines would give every Date or Buffer a Map entry of its own.
  const keyable = rows.every((row: Loose) => typeof row[key] !== 'object' || row[key] === null)
  const named = (shape: Shape): Shape => ({ ...shape, options: { key, ...(shape.mode !== 'unique' && { value }) } })
  const shapes = [
    shapeOf('column', columns),
    ...(keyable && value !== undefined
      ? (['keyPair', 'groupColumn', 'unique'] as const).map((mode) => named(shapeOf(mode, columns)))
      : []),
  ]
  return shapes.map((shape) => ({
    engine,
    name: shape.mode,
    rows: rows.length,
    contenders: hosts.flatMap((host) => pair(host, '', shape)),
  }))
}
