import { FetchModeError } from '../../base/errors.ts'
import type { Dialect, Engine } from './dialect.ts'
import { MYSQL } from './mysql.ts'
import { POSTGRES } from './postgres.ts'
import { SQLITE } from './sqlite.ts'

const DIALECTS: Record<Engine, Dialect> = { postgres: POSTGRES, mysql: MYSQL, sqlite: SQLITE }

/** The text of an unknown engine is read as that of SQLite, which takes every quote. */
export function dialectOf(engine: Engine | undefined): Dialect {
  return DIALECTS[engine ?? 'sqlite']
}

/** For a query that is to be changed. */
export function knownDialect(engine: Engine | undefined): Dialect {
  if (engine) return DIALECTS[engine]
  throw new FetchModeError(
    'UNSUPPORTED',
    'Paging and "exclude" need PostgreSQL, MySQL, MariaDB or SQLite. Use chunks() without "by", and "omit".',
  )
}
