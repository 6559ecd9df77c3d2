import { FetchModeError } from '../errors.ts'
import { invalidOption } from '../options.ts'
import { type Outline, outlineOf } from '../portable/outline.ts'
import type { Caller } from '../run/caller.ts'
import { Fetch } from '../run/fetch.ts'
import { perform } from '../run/perform.ts'
import type { Source } from '../run/source.ts'
import type { Sink } from '../sink.ts'
import type { Engine } from '../sql/tokens.ts'
import { quoted } from '../wording.ts'
import { checkPageable } from './conflicts.ts'
import { type Cursor, cursorAlias, nullCursor, PageTrail, repeatedCursor } from './cursor-stage.ts'
import { CURSOR_OF, isAfter, valueOfCursor } from './cursors.ts'
import { type Fragment, fragment, joined, type Page } from './page.ts'

const DISCARD: Sink = () => ({ wanted: [], row() {}, end() {} })

/** Sends the queries of one keyset iteration: its pages, and the probes which make sure that they lose no row. */
export class Pager {
  readonly #source: Source
  readonly #by: readonly string[]
  readonly #caller: Caller
  readonly #sql: string
  readonly #engine: Engine
  readonly #columns: readonly Fragment[]
  readonly #verify: ReturnType<typeof checkPageable>
  #queries = 0

  constructor(source: Source, by: readonly string[], caller: Caller) {
    const statement = source.statement()
    if (!statement.engine) {
      throw new FetchModeError(
        'UNSUPPORTED',
        'chunks() with "by" needs PostgreSQL, MySQL, MariaDB or SQLite. Leave "by" out.',
      )
    }
    this.#source = source
    this.#by = by
    this.#caller = caller
    this.#sql = statement.sql
    this.#engine = statement.engine
    this.#columns = by.map((_, column) => [{ column }])
    this.#verify = checkPageable(statement, by)
  }

  read(where: Fragment | undefined, limit: number, fetch: Fetch): Promise<unknown> {
    const page: Page = {
      by: this.#by,
      select: this.#columns.map((column, index) => ({
        alias: cursorAlias(index),
        sql: CURSOR_OF[this.#engine](column),
      })),
      where,
      orderBy: joined(this.#columns, ', '),
      limit,
      first: this.#queries++ === 0,
      outline: () => this.#outline(),
      verify: (sql, parameters) => this.#verify(sql, parameters, limit),
    }
    return perform(this.#source, fetch, page)
  }

  afterCursor(cursor: Cursor): Fragment {
    return isAfter(
      this.#columns,
      cursor.map((text) => valueOfCursor(text, this.#engine)),
      this.#engine,
    )
  }

  /** The filter for the user's `after`. MySQL would compare an ENUM's label as text, so its index is looked up. */
  async afterGiven(given: readonly unknown[]): Promise<Fragment> {
    const mayBeLabel = this.#engine === 'mysql' && given.some((value) => typeof value === 'string')
    const sample = mayBeLabel ? await this.#firstRow(undefined) : undefined
    const values: Fragment[] = []
    for (const [column, value] of given.entries()) {
      const bound = [{ value, givenFor: column }]
      values.push(
        typeof value === 'string' && sample?.[column]?.startsWith('e') ? await this.#enumIndex(column, bound) : bound,
      )
    }
    return isAfter(this.#columns, values, this.#engine)
  }

  /** Elsewhere nulls sort first and show up in a page. On PostgreSQL they sort last, where no comparison reaches them. */
  async refuseNulls(): Promise<void> {
    if (this.#engine !== 'postgres') return
    const anyNull = joined(
      this.#columns.map((column) => fragment`(${column}) is null`),
      ' or ',
    )
    if (await this.#firstRow(anyNull)) throw nullCursor(this.#by)
  }

  /** A row that was expected has not come. It is gone, or else the database holds it equal to the one before it. */
  async refuseSkipped(awaited: Cursor, where: Fragment): Promise<void> {
    const same = awaited.map((text, column) => fragment`(${[{ column }]}) = ${valueOfCursor(text, this.#engine)}`)
    if (await this.#firstRow(fragment`${joined(same, ' and ')} and not (${where})`)) throw repeatedCursor(this.#by)
  }

  async #enumIndex(column: number, label: Fragment): Promise<Fragment> {
    const cursor = (await this.#firstRow(fragment`(${[{ column }]}) = ${label}`))?.[column]
    if (cursor !== undefined) return valueOfCursor(cursor, this.#engine)
    const name = quoted(this.#by.slice(column, column + 1))
    throw invalidOption(`No row has the label that "after" gives for the ENUM column ${name}. Give its index, from 1.`)
  }

  async #firstRow(where: Fragment | undefined): Promise<Cursor | undefined> {
    const trail = new PageTrail(this.#by, 0)
    await this.read(where, 1, new Fetch(DISCARD, this.#caller, { streaming: false, front: trail.stage }))
    return trail.ahead
  }

  #outline(): Outline {
    const outline = outlineOf(this.#sql, this.#engine)
    return { ...outline, names: outline.names && [...outline.names, ...this.#by.map((_, index) => cursorAlias(index))] }
  }
}
