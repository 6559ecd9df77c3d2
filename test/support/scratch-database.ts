import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import SQLite from 'better-sqlite3'
import mysql from 'mysql2/promise'
import pg from 'pg'

export type Engine = 'postgres' | 'mysql' | 'sqlite'

/** A database of its own, with one stock connection for set-up and for looking on. */
export interface ScratchDatabase {
  readonly engine: Engine
  readonly name: string
  /** For SQLite, the path of the file. */
  readonly url: string
  run(sql: string, parameters?: unknown[]): Promise<Record<string, unknown>[]>
  insert(table: string, rows: readonly (readonly unknown[])[]): Promise<void>
  drop(): Promise<void>
}

type Link = Pick<ScratchDatabase, 'run'> & { close(): unknown }

async function link(engine: Engine, url: string): Promise<Link> {
  if (engine === 'postgres') {
    const client = new pg.Client(url)
    await client.connect()
    return { run: async (sql, parameters) => (await client.query(sql, parameters)).rows, close: () => client.end() }
  }
  if (engine === 'mysql') {
    const connection = await mysql.createConnection(url)
    return {
      run: async (sql, parameters) => (await connection.query(sql, parameters))[0] as [],
      close: () => connection.end(),
    }
  }
  const database = new SQLite(url)
  database.pragma('journal_mode = wal')
  database.pragma('synchronous = off')
  return {
    async run(sql, parameters = []) {
      const statement = database.prepare<unknown[], Record<string, unknown>>(sql)
      if (statement.reader) return statement.all(parameters)
      statement.run(parameters)
      return []
    },
    close: () => database.close(),
  }
}

export async function scratchDatabase(engine: Engine, serverUrl = ''): Promise<ScratchDatabase> {
  const name = `fetchmode_${randomBytes(6).toString('hex')}`
  const folder = engine === 'sqlite' ? mkdtempSync(join(tmpdir(), 'fetchmode-')) : ''
  const onServer = async (sql: string): Promise<void> => {
    const server = await link(engine, serverUrl)
    await server.run(sql).finally(() => server.close())
  }
  if (!folder) await onServer(`create database ${name}${engine === 'mysql' ? ' character set utf8mb4' : ''}`)
  const url = folder ? join(folder, 'test.sqlite') : Object.assign(new URL(serverUrl), { pathname: name }).href
  const { run, close } = await link(engine, url)
  return {
    engine,
    name,
    url,
    run,
    async insert(table, rows) {
      for (let start = 0; start < rows.length; start += 1000) {
        const batch = rows.slice(start, start + 1000)
        let position = 0
        const values = batch.map((row) => `(${row.map(() => (engine === 'postgres' ? `$${++position}` : '?'))})`)
        await run(`insert into ${table} values ${values}`, batch.flat())
      }
    },
    async drop() {
      await close()
      if (folder) rmSync(folder, { recursive: true })
      else await onServer(`drop database ${name}${engine === 'postgres' ? ' with (force)' : ''}`)
    },
  }
}
