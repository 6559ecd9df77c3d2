import SQLite from 'better-sqlite3'
import * as ours from 'fetchmode/kysely'
import makeKnex, { type Knex } from 'knex'
import * as stock from 'kysely'
import mysql from 'mysql2'
import pg from 'pg'
import Cursor from 'pg-cursor'
import type { Engine } from '../test/support/scratch-database.ts'

// biome-ignore lint/suspicious/noExplicitAny: the benchmark reads tables and modes that are chosen at run time
export type Loose = any

export interface Target {
  readonly engine: Engine
  readonly url: string
  readonly readOnly?: boolean
  readonly poolSize?: number
}

// Kept from before the adapter is loaded, so that the baseline runs none of its code.
const stockRunner = makeKnex.Client.prototype.runner
await import('fetchmode/knex')

/**
 * Opens pools of one connection, and closes them all at the end. The stock host and ours share theirs:
 * two server processes differ in speed by the core that they run on.
 */
export class Connections {
  readonly target: Target
  #driver: unknown
  #knex: Knex | undefined
  readonly #closers: (() => unknown)[] = []

  constructor(target: Target) {
    this.target = target
  }

  onClose(close: () => unknown): void {
    this.#closers.push(close)
  }

  async close(): Promise<void> {
    for (const close of this.#closers.splice(0)) await close()
  }

  driver(): Loose {
    this.#driver ??= this.#openDriver()
    return this.#driver
  }

  #openDriver(): Loose {
    const { engine, url, readOnly = false, poolSize = 1 } = this.target
    if (engine === 'sqlite') {
      const database = new SQLite(url, { readonly: readOnly, fileMustExist: true })
      this.onClose(() => database.close())
      return database
    }
    if (engine === 'postgres') {
      const pool = new pg.Pool({ ...this.#pgSettings(), max: poolSize, idleTimeoutMillis: 0 })
      this.onClose(() => pool.end())
      return pool
    }
    const pool = mysql.createPool({ uri: url, connectionLimit: poolSize })
    if (readOnly) pool.on('connection', (connection) => connection.query('set session transaction read only'))
    this.onClose(() => pool.promise().end())
    return pool
  }

  kysely(kind: 'stock' | 'fetchmode', plugins: stock.KyselyPlugin[] = []): stock.Kysely<Loose> {
    const { PostgresDialect, MysqlDialect, SqliteDialect } = kind === 'stock' ? stock : ours
    const dialect = {
      postgres: () => new PostgresDialect({ pool: this.driver(), cursor: Cursor }),
      mysql: () => new MysqlDialect({ pool: this.driver() }),
      sqlite: () => new SqliteDialect({ database: this.driver() }),
    }[this.target.engine]()
    return new stock.Kysely({ dialect, plugins })
  }

  knex(kind: 'stock' | 'fetchmode', config: Knex.Config = {}): Knex {
    const { engine, url, readOnly = false } = this.target
    const afterCreate = (connection: Loose, done: (error: unknown) => void): unknown =>
      engine === 'mysql' && readOnly ? connection.query('set session transaction read only', done) : done(null)
    const knex = makeKnex({
      client: { postgres: 'pg', mysql: 'mysql2', sqlite: 'better-sqlite3' }[engine],
      connection: {
        postgres: this.#pgSettings(),
        mysql: { uri: url },
        sqlite: { filename: url, options: { readonly: readOnly } },
      }[engine],
      pool: { min: 1, max: 1, afterCreate },
      useNullAsDefault: true,
      ...config,
    })
    if (kind === 'stock') knex.client.runner = stockRunner
    if (this.#knex) knex.client.pool = this.#knex.client.pool
    else this.onClose(() => knex.destroy())
    this.#knex ??= knex
    return knex
  }

  #pgSettings(): { connectionString: string; options?: string } {
    const { url, readOnly } = this.target
    return { connectionString: url, ...(readOnly && { options: '-c default_transaction_read_only=on' }) }
  }
}
