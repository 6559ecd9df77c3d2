import type { Fetch } from '@fetchmode/core/host'
import { fetchSqlite } from './fetch-sqlite.ts'
import { asDatabase } from './statement-cache.ts'

interface StatementStandIn {
  readonly reader: true
  raw(): StatementStandIn
  safeIntegers(on?: boolean): StatementStandIn
  all(...parameters: unknown[]): []
}

interface SqliteStandIn {
  prepare(sql: string): StatementStandIn
  done: Promise<void> | undefined
}

/** The stand-in for a better-sqlite3 database. */
export function sqliteStandIn(database: object, fetch: Fetch): SqliteStandIn {
  const standIn: SqliteStandIn = {
    done: undefined,
    prepare(sql) {
      let safeIntegers: boolean | undefined
      let arrays = false
      const statement: StatementStandIn = {
        reader: true,
        raw() {
          arrays = true
          return statement
        },
        safeIntegers(on = true) {
          safeIntegers = on
          return statement
        },
        all(...parameters) {
          standIn.done = fetchSqlite(asDatabase(database), { sql, parameters, safeIntegers, arrays }, fetch)
          return []
        },
      }
      return statement
    },
  }
  return standIn
}
