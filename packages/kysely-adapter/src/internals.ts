/*
 * Everything that we assume of Kysely beyond its documented API. Checked against Kysely 0.28, 0.29 and 0.30.0-beta.2.
 * `check.ts` tests these parts at run time.
 * Symbols are global, so that the ESM and CommonJS builds understand each other in one process.
 */

import type { Engine, Fetch } from '@fetchmode/core/host'
import { type InFlight, runsOwnCode } from '@fetchmode/drivers'
import type { CompiledQuery, DatabaseConnection, DialectAdapter, KyselyPlugin, QueryExecutor } from 'kysely'
import * as kysely from 'kysely'

const TAP = Symbol.for('fetchmode.kysely.tap')
const DIRECT = Symbol.for('fetchmode.kysely.fetches')

/** The classes behind select builders and `sql` templates are not exported. */
export const SELECT_PROTOTYPE: object = Object.getPrototypeOf(kysely.expressionBuilder<{ t: object }>().selectFrom('t'))
export const RAW_PROTOTYPE: object = Object.getPrototypeOf(kysely.sql``)

type Swap = (executor: QueryExecutor) => object

/**
 * A builder keeps its executor private, and hands it over only to `withPlugin`. So a plugin from `tap` makes that
 * method give an executor of ours. A transaction's checks stay around it.
 * The patch of `DefaultQueryExecutor.prototype.withPlugin` is made at import, and stays for the life of the process.
 */
export function installTap(): void {
  const prototype = kysely.DefaultQueryExecutor?.prototype
  if (!prototype) return
  const { withPlugin } = prototype
  prototype.withPlugin = function (plugin: KyselyPlugin & { [TAP]?: Swap }) {
    const swap = plugin[TAP]
    return swap ? (swap(this) as kysely.DefaultQueryExecutor) : withPlugin.call(this, plugin)
  }
}

class Tap implements KyselyPlugin {
  readonly #swap: Swap

  constructor(swap: Swap) {
    this.#swap = swap
  }

  get [TAP](): Swap {
    return this.#swap
  }

  transformQuery = untapped
  transformResult = untapped
}

/** An instance is made several times as fast as an object literal with a symbol in it. */
export function tap(swap: Swap): KyselyPlugin {
  return new Tap(swap)
}

function untapped(): never {
  throw new Error('fetchUsing cannot run on a custom QueryExecutor. Use the one that Kysely makes.')
}

type Fetches = InFlight<CompiledQuery, Fetch>

/** An executor exposes a dialect's adapter, but not the dialect. So the adapter carries the running fetches. */
export function markDirect<Adapter extends object>(adapter: Adapter, fetches: Fetches): Adapter {
  return Object.defineProperty(adapter, DIRECT, { value: fetches })
}

/** Nothing unless the dialect is ours. */
export function fetchesOf(adapter: DialectAdapter & { [DIRECT]?: Fetches }): Fetches | undefined {
  return adapter[DIRECT]
}

/** What 0.29 has and 0.28 lacks. */
const optional: {
  markAsAbortedTransactionErrorOrThrow?: (error: unknown) => void
  PGliteAdapter?: abstract new () => object
} = kysely

/** Tells Kysely that SQLite has rolled the transaction back by itself. */
export function markTransactionAborted(error: unknown): void {
  optional.markAsAbortedTransactionErrorOrThrow?.(error)
}

/** Kysely's own drivers refuse to stream on PGlite, and on SQLite anything but a select builder. */
export function canStream({ adapter }: QueryExecutor, query: CompiledQuery): boolean {
  if (optional.PGliteAdapter && adapter instanceof optional.PGliteAdapter) return false
  return !(adapter instanceof kysely.SqliteAdapter) || query.query.kind === 'SelectQueryNode'
}

export type CancellableConnection = DatabaseConnection & {
  collectSessionInfo?(): Promise<void>
  cancelQuery?(provideConnection: QueryExecutor['provideConnection']): Promise<void>
}

/** These two methods of CamelCasePlugin are protected. */
export interface CaseMapper {
  camelCase(name: string): string
  mapRow(row: Record<string, unknown>): Record<string, unknown>
}

/** A CamelCasePlugin that maps rows as Kysely's does. A subclass may still have its own names. */
export function asCaseMapper(plugin: KyselyPlugin): CaseMapper | undefined {
  const stock = kysely.CamelCasePlugin.prototype
  const mapper = plugin as unknown as CaseMapper
  const unchanged = runsOwnCode(plugin, stock, 'transformResult') && runsOwnCode(plugin, stock, 'mapRow')
  return unchanged && typeof mapper.camelCase === 'function' ? mapper : undefined
}

export function onlyMapsNames(plugin: KyselyPlugin): boolean {
  return runsOwnCode(plugin, kysely.CamelCasePlugin.prototype, 'transformQuery')
}

/** What a CamelCasePlugin makes of a name in a query. Its `snakeCase` is protected too. */
export function nameMapper(plugins: readonly KyselyPlugin[]): ((name: string) => string) | undefined {
  const mapper = plugins.find((plugin) => plugin instanceof kysely.CamelCasePlugin) as
    | { snakeCase(name: string): string }
    | undefined
  return typeof mapper?.snakeCase === 'function' ? (name) => mapper.snakeCase(name) : undefined
}

export function engineOf(adapter: DialectAdapter): Engine | undefined {
  if (adapter instanceof kysely.PostgresAdapter) return 'postgres'
  if (adapter instanceof kysely.MysqlAdapter) return 'mysql'
  return adapter instanceof kysely.SqliteAdapter ? 'sqlite' : undefined
}

/** Kysely's driver for pg since 0.29, where a chunk's size is used only to ask the cursor for the next chunk. */
const ONLY_READS_SIZE = /^async\s*\*\s*streamQuery\(\w+,\s*(\w+)\)(?:(?!\b\1\b).)*\.read\(\1\)(?:(?!\b\1\b).)*$/s

/**
 * `streamQuery` takes one size for all chunks. But that driver hands it on untouched, and pg makes a number of it anew
 * for each chunk. This gives a size that follows `rows`, or nothing for any other connection.
 */
export function changingSize(connection: DatabaseConnection, rows: () => number): number | undefined {
  const method: unknown = Object.getPrototypeOf(connection)?.streamQuery
  const source = typeof method === 'function' ? Function.prototype.toString.call(method) : ''
  if (!source.includes('postgres dialect config') || !ONLY_READS_SIZE.test(source)) return undefined
  return { [Symbol.toPrimitive]: rows } as unknown as number
}
