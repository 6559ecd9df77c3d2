/* Drivers that give a whole result, and with it the columns that Drizzle drops. We use their documented API alone. */
import { type ColumnType, isList, notStored, postgresType, sqliteType } from '@fetchmode/core/host'
import { storedCell } from '@fetchmode/drivers'
import { asSessionOfItsKind, copyWith, kindOf, type Session } from './internals.ts'

export interface ResultColumn {
  readonly name: string
  readonly type?: ColumnType
}

/** Watches one statement. */
export interface Watch {
  /** Sends through the driver as ever. */
  readonly session: Session
  /** Known once the driver has answered. */
  columns: readonly ResultColumn[] | undefined
  /** For `values: 'stored'`: what an export takes for a cell that is not null. */
  readonly stored: (cell: unknown, type: ColumnType | undefined) => unknown
}

interface PostgresResult {
  readonly fields?: readonly { name: string; dataTypeID: number; dataTypeModifier?: number }[]
}

type PostgresQuery = (sql: string, parameters: unknown, options?: object) => Promise<PostgresResult>

interface LibsqlClient {
  execute(statement: unknown): Promise<{ columns?: readonly string[]; columnTypes?: readonly string[] }>
}

const keepText = (text: string): string => text

/** `asText` are the options under which the driver parses nothing. */
function onPostgres(session: Session, send: PostgresQuery, asText: object | undefined): Watch {
  const query: PostgresQuery = async (sql, parameters, options) => {
    const result = await send(sql, parameters, asText ? { ...options, ...asText } : options)
    watch.columns = result.fields?.map(({ name, dataTypeID, dataTypeModifier }) => ({
      name,
      type: postgresType(dataTypeID, dataTypeModifier),
    }))
    return result
  }
  const watch: Watch = {
    session: copyWith(session, { client: { query } }),
    columns: undefined,
    stored(cell, type) {
      if (typeof cell !== 'string' || !type) throw notStored('the driver parses a cell although it was asked not to')
      return storedCell(cell, type)
    },
  }
  return watch
}

function onPglite(session: Session<{ query: PostgresQuery; parsers?: object }>, stored: boolean): Watch {
  const { client } = session
  // A transaction does not tell which types have a parser. PGlite looks each up, or on older versions copies them all.
  const parsers = stored && new Proxy({ ...client.parsers }, { get: () => keepText })
  return onPostgres(session, (...query) => client.query(...query), parsers ? { parsers } : undefined)
}

function onNeon(session: Session<PostgresQuery & { query?: PostgresQuery }>, stored: boolean): Watch {
  const { client } = session
  return onPostgres(session, client.query ?? client, stored ? { types: { getTypeParser: () => keepText } } : undefined)
}

function onLibsql(session: Session<LibsqlClient>): Watch {
  const target = session.tx ?? session.client
  const client: LibsqlClient = {
    async execute(statement) {
      const result = await target.execute(statement)
      const { columns, columnTypes = [] } = result
      watch.columns = isList(columns)
        ? columns.map((name, at) => ({ name, type: sqliteType(columnTypes[at]) }))
        : undefined
      return result
    },
  }
  const watch: Watch = {
    session: copyWith(session, { client, tx: undefined }),
    columns: undefined,
    stored(cell) {
      if (cell instanceof ArrayBuffer) return new Uint8Array(cell)
      if (typeof cell === 'bigint') return storedCell(String(cell), { type: 'int64' })
      // JSON would make null of an infinity.
      return typeof cell === 'number' && !Number.isFinite(cell) ? String(cell) : cell
    },
  }
  return watch
}

const WATCHERS = new Map<unknown, (session: Session<never>, stored: boolean) => Watch>([
  ['PgliteSession', onPglite],
  ['NeonHttpSession', onNeon],
  ['LibSQLSession', onLibsql],
])

/** Nothing for a driver that tells no more than its cells. With `stored`, it is asked for the server's own text. */
export function watchColumns(session: Session, stored: boolean): Watch | undefined {
  return 'client' in session ? WATCHERS.get(kindOf(session))?.(asSessionOfItsKind(session), stored) : undefined
}
