/*
 * In 3.4 only the pool shows `transform.column`. Elsewhere, what a name in `by` stands for is learnt from a statement
 * without rows: it has the likely spellings as aliases, and the result shows what the transform makes of each.
 */

import { BoundedCache, type Fetch, looseName, type Sql } from '@fetchmode/core/host'
import { dialectOf, RawTree, type Token } from '@fetchmode/core/sql'
import type { Column, Query } from './api.ts'
import { asValues, type Reading } from './cells.ts'
import { send, UNKNOWN } from './send.ts'

const POSTGRES = dialectOf('postgres')
/** The type `tid`, which no column of the user's is likely to have. */
const TID = 27

/** For each pool, by the server's name of a column: its name in a result. */
const shownNames = new WeakMap<object, BoundedCache<string>>()

const namesIn = (tokens: readonly Token[]): string[] =>
  tokens.flatMap(({ path = [], inner = [] }) => [...path, ...namesIn(inner)])

/** What the transforms of postgres.js make of a name on its way to the server. */
const snakeCase = (name: string): string =>
  name
    .replace(/(?<=.)[A-Z]/g, '_$&')
    .replaceAll('-', '_')
    .toLowerCase()

type Ask = (fetch: Fetch) => Promise<void>

interface Settings {
  /** The same for all queries of a pool. */
  readonly pool: object
  statement(): Sql
  make(statement: Sql): Query
  /** What `transform.column.to` makes of a name, where that can be had. */
  readonly guess?: (name: string) => string
}

/** The server's names for those in the options of one query. */
export class ServerNames {
  readonly #settings: Settings
  readonly #chosen = new Map<string, string>()
  #pending: Ask | undefined
  #tree: RawTree | undefined
  #written: readonly string[] = []

  constructor(settings: Settings) {
    this.#settings = settings
  }

  /** Gives the name itself as long as something is `pending` for it. */
  readonly nameOf = (name: string): string => {
    const others = this.#otherSpellings(name)
    if (others.length === 0) return name
    const { pool } = this.#settings
    const shown = shownNames.get(pool) ?? new BoundedCache<string>(500)
    shownNames.set(pool, shown)
    const unseen = [name, ...others].filter((spelling) => shown.get(spelling) === undefined)
    if (unseen.length > 0) {
      this.#pending ??= (fetch) => this.#learnShown(unseen, shown, fetch)
      return name
    }
    const other = others.find((spelling) => shown.get(spelling) === name)
    if (other === undefined) return name
    if (shown.get(name) !== name || this.#written.includes(other)) return other
    // Both spellings give the name, and either may be behind a `*`.
    if (!this.#chosen.has(name)) this.#pending ??= (fetch) => this.#choose(name, other, fetch)
    return this.#chosen.get(name) ?? name
  }

  readonly pending = (): Ask | undefined => {
    const ask = this.#pending
    this.#pending = undefined
    return ask
  }

  /** None if the SQL itself has the name. */
  #otherSpellings(name: string): string[] {
    if (!this.#tree) {
      this.#tree = new RawTree(this.#settings.statement(), POSTGRES)
      this.#written = namesIn(this.#tree.tokens)
    }
    if (this.#written.includes(name)) return []
    const alike = this.#written.filter((written) => looseName(written) === looseName(name))
    const spellings = new Set([this.#settings.guess?.(name) ?? name, ...alike, snakeCase(name), name.toLowerCase()])
    return [...spellings].filter((spelling) => spelling !== name)
  }

  async #learnShown(spellings: readonly string[], shown: BoundedCache<string>, fetch: Fetch): Promise<void> {
    const list = spellings.map((spelling) => `null as ${POSTGRES.quote(spelling)}`).join(', ')
    const columns = await this.#columnsOf({ sql: `select ${list} where false`, parameters: [] }, fetch)
    for (const [at, spelling] of spellings.entries()) shown.set(spelling, columns[at]?.name ?? spelling)
  }

  /** The column comes from `missing` unless the query has it. */
  async #choose(name: string, other: string, fetch: Fetch): Promise<void> {
    const { sql, parameters } = this.#tree?.changed({}) ?? this.#settings.statement()
    const column = POSTGRES.quote(name)
    const from = `(select null::tid as ${column}) as missing, lateral (select ${column} from (${sql}\n) as page) as probe`
    const [found] = await this.#columnsOf({ sql: `select probe.* from ${from} where false`, parameters }, fetch)
    this.#chosen.set(name, found?.type === TID ? other : name)
  }

  async #columnsOf(statement: Sql, fetch: Fetch): Promise<readonly Column[]> {
    let found: readonly Column[] = []
    const reading: Reading = (...query) => {
      const reader = asValues(...query)
      return (columns) => {
        found = columns
        return reader(columns)
      }
    }
    await send({ make: () => this.#settings.make(statement), text: () => statement.sql, link: UNKNOWN, reading }, fetch)
    fetch.run.throwIfStopped()
    return found
  }
}
