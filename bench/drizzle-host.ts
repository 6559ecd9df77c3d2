// Apart from the other hosts, since a process that loads all of Drizzle is too large to measure memory in.
import type { Connections, Loose } from './connections.ts'
import { openDrizzle } from './drizzle-tables.ts'
import type { Host, Select } from './hosts.ts'

/** `other` is a database on another driver than the usual one. */
export function drizzleHost(connections: Connections, other?: Loose): Host {
  const { db, tableOf } = openDrizzle(connections)
  const select: Select = (name, columns, ordered) => {
    const table = tableOf(name)
    const fields = Object.fromEntries(columns.map((column) => [column, table[column]]))
    const query = (other ?? db).select(fields).from(table)
    return ordered ? query.orderBy(table.id) : query
  }
  return { name: 'drizzle', stock: select, ours: select, execute: (query) => query.execute() }
}
