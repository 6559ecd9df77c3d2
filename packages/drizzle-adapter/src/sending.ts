/* Drizzle prepares, logs and sends a statement as ever. Here its cells are taken, before it makes rows of them. */
import {
  type Description,
  type Engine,
  type Fetch,
  FetchModeError,
  HostRows,
  isList,
  noColumns,
  type Stage,
} from '@fetchmode/core/host'
import { DRIVERS, type StandIn, switchedOff } from '@fetchmode/drivers'
import { standIn as sqliteStandIn } from '@fetchmode/drivers/better-sqlite3'
import { copyWith, kindOf, LEGACY, type Mapper, type PreparedQuery, rawParsing, type Session } from './internals.ts'
import { type ResultColumn, watchColumns } from './whole-results.ts'

const RAW_PARSING = rawParsing()

/** By the class of the session. Each gives a promise for as long as our code for its driver is being loaded. */
const STAND_INS = new Map<unknown, () => StandIn | undefined | Promise<StandIn | undefined>>([
  ['NodePgSession', () => DRIVERS.pg.use(({ standIn }) => standIn)],
  ['NeonSession', () => DRIVERS.pg.use(({ standIn }) => standIn)],
  [
    'PostgresJsSession',
    () =>
      DRIVERS.postgres.use(({ postgresStandIn }) =>
        LEGACY || (RAW_PARSING && !switchedOff()) ? postgresStandIn(RAW_PARSING) : undefined,
      ),
  ],
  ['MySql2Session', () => DRIVERS.mysql2.use(({ standIn }) => standIn)],
  // A transaction of better-sqlite3 waits for no promise, so this one has to be there from the start.
  ['BetterSQLiteSession', () => sqliteStandIn],
])

/** One statement of a builder or of a relational query. */
export interface Sendable {
  readonly engine: Engine
  readonly session: Session
  readonly authToken: unknown
  /** A read that Drizzle's cache may answer, or a write that has to clear what the cache holds of its table. */
  readonly cache: 'reads' | 'clears' | undefined
  /** Whether paging or `exclude` has changed it. */
  readonly changed: boolean
  /** Set where it reads no row, and is sent to learn the columns of a table. */
  readonly asksForNames?: boolean | undefined
  prepare(session: Session): PreparedQuery
  /** Makes the cells of Drizzle's rows of the driver's. */
  readonly decoding: Stage
  /** The names of the statement's columns, for a driver that does not tell them. */
  names(): readonly string[]
  /** The properties of Drizzle's rows, for a driver that gives nothing else. */
  describeRows(): Description
}

export const asCells: Mapper<unknown> = (rows, mapCell) =>
  mapCell ? rows.map((row) => Array.from(row, (cell) => mapCell(cell))) : rows

/** Has a prepared query give the driver's cells. Tells whether it can. */
function takeCells(prepared: PreparedQuery): boolean {
  if (LEGACY ? !('customResultMapper' in prepared) : !prepared.mapper) return false
  prepared[LEGACY ? 'customResultMapper' : 'mapper'] = asCells
  return true
}

function execute(prepared: PreparedQuery, { engine, authToken }: Sendable): unknown {
  return engine === 'sqlite' ? prepared.all() : prepared.execute(undefined, authToken)
}

export async function send(statement: Sendable, fetch: Fetch): Promise<void> {
  const { session, cache } = statement
  const known = 'client' in session && (!LEGACY || 'cache' in session)
  let found = cache === 'reads' || !known ? undefined : STAND_INS.get(kindOf(session))?.()
  if (found instanceof Promise) {
    // Drizzle would still send a write whose transaction has been rolled back in the meantime. So a write does not wait.
    if (cache === 'clears' && !fetch.needs.streaming) {
      found.catch(() => {})
      return readWhole(statement, fetch, 'the code for the driver is still being loaded')
    }
    found = await found
  }
  const standIn = found?.(session.client, fetch)
  if (!standIn)
    return readWhole(
      statement,
      fetch,
      cache === 'reads' ? "Drizzle's cache stores whole results" : (switchedOff() ?? 'the driver gives whole results'),
    )
  const prepared = statement.prepare(
    copyWith(session, { client: standIn, cache: cache === 'clears' ? session.cache : undefined }),
  )
  if (LEGACY) DRIVERS.mysql2.module?.declareKeepsDates(prepared.query?.typeCast)
  else DRIVERS.mysql2.module?.declareKeepsDates(session.rawTextTypeCast, 'defers')
  fetch.use(statement.decoding)
  if (fetch.run.stopped) return
  const pending = execute(prepared, statement)
  const { runtime, query, paramsInErrors } = prepared
  try {
    await (standIn.done ?? pending)
  } catch (error) {
    // Drizzle takes SQLite for synchronous, and has not seen the error of a later step.
    throw standIn.done && runtime
      ? runtime.queryError(query?.sql, paramsInErrors ? query?.params : undefined, error)
      : error
  }
}

/** The portable path. It still takes cells, unless the driver builds Drizzle's rows by itself. */
async function readWhole(statement: Sendable, fetch: Fetch, reason: string): Promise<void> {
  const watch = watchColumns(statement.session, fetch.needs.stored)
  if (!watch || !fetch.needs.stored) fetch.notePortable(reason)
  if (statement.asksForNames && !watch) throw unknownColumns()
  const prepared = statement.prepare(watch?.session ?? statement.session)
  const givesCells = takeCells(prepared)
  if (!givesCells && statement.changed) throw onlyRows()
  if (fetch.run.stopped) return
  const rows = await execute(prepared, statement)
  if (!isList(rows)) throw noColumns()
  if (!givesCells) return new HostRows(fetch, reason, statement.describeRows()).all(rows)

  if (statement.asksForNames && !watch?.columns) throw unknownColumns()
  const columns: readonly ResultColumn[] = watch?.columns ?? statement.names().map((name) => ({ name }))
  const stored = (cell: unknown, at: number): unknown => (cell === null ? null : watch?.stored(cell, columns[at]?.type))
  fetch.use(statement.decoding)
  fetch.notes.buffered = true
  fetch.open({ names: columns.map(({ name }) => name), detail: (position) => columns[position]?.type })
  fetch.run.scope.runInAsyncScope(() => {
    for (const cells of rows) {
      if (fetch.run.stopped) return
      if (!isList(cells)) throw noArrays()
      fetch.row(fetch.needs.stored ? cells.map(stored) : cells)
    }
  })
}

const unsupported = (message: string): FetchModeError => new FetchModeError('UNSUPPORTED', message)

const unknownColumns = (): FetchModeError =>
  unsupported('This driver does not tell whether a name in ORDER BY is a column or an alias. Write out its expression.')

const onlyRows = (): FetchModeError =>
  unsupported(
    'Paging and "exclude" need the cells of a result, and this driver gives only finished rows. Use another driver, or limit() and offset().',
  )

const noArrays = (): FetchModeError =>
  unsupported('Drizzle has asked the driver for each row as an array, and has got something else. Have it give arrays.')
