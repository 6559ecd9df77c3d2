import 'fetchmode/drizzle'
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3'
import * as mysql from 'drizzle-orm/mysql-core'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import type { Connections, Loose } from './connections.ts'

const KITS: Record<string, Loose> = {
  postgres: { open: onPg, table: pg.pgTable, integer: pg.integer, text: pg.text, real: pg.doublePrecision },
  mysql: { open: onMysql, table: mysql.mysqlTable, integer: mysql.int, text: mysql.text, real: mysql.double },
  sqlite: { open: onSqlite, table: sqlite.sqliteTable, integer: sqlite.integer, text: sqlite.text, real: sqlite.real },
}

const SALES: Record<string, () => Loose> = {
  postgres: () => ({
    uuid: pg.uuid(),
    total: pg.numeric(),
    paid: pg.boolean(),
    paid_at: pg.timestamp({ withTimezone: true }),
    created_at: pg.timestamp(),
    due_on: pg.date({ mode: 'date' }),
  }),
  mysql: () => ({
    uuid: mysql.char(),
    total: mysql.decimal(),
    paid: mysql.boolean(),
    paid_at: mysql.datetime(),
    created_at: mysql.datetime(),
    due_on: mysql.date(),
  }),
  sqlite: () => ({
    uuid: sqlite.text(),
    total: sqlite.real(),
    paid: sqlite.integer({ mode: 'boolean' }),
    paid_at: sqlite.text(),
    created_at: sqlite.text(),
    due_on: sqlite.text(),
  }),
}

export function openDrizzle(connections: Connections): { db: Loose; tableOf(name: string): Loose } {
  const { open, table, integer, text, real } = KITS[connections.target.engine]
  const people = () => ({
    id: integer(),
    user_name: text(),
    email: text(),
    role: text(),
    age: integer(),
    score: real(),
  })
  const sales = () => ({
    id: integer(),
    customer_id: integer(),
    status: text(),
    note: text(),
    ...SALES[connections.target.engine]?.(),
  })
  const tables = new Map([
    ['orders', table('orders', { id: integer(), customer_id: integer(), status: text(), total: real() })],
  ])
  const tableOf = (name: string): Loose => {
    if (!tables.has(name)) tables.set(name, table(name, name.startsWith('sales') ? sales() : people()))
    return tables.get(name)
  }
  return { db: open(connections.driver()), tableOf }
}
