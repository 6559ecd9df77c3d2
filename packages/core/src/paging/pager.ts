import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'
import type { Caller } from '../running/caller.ts'
import { Fetch } from '../running/fetch.ts'
import { type Outline, outlineOf } from '../running/rows/outline.ts'
import type { Source } from '../running/source.ts'
import { invalidOption } from '../shaping/options.ts'
import type { MakeSink } from '../shaping/sink.ts'
import { clausesOf } from '../sql/clauses.ts'
import { allTokens, type Engine, isSign } from '../sql/tokens.ts'
import { checkLimitKept, checkPageable } from './conflicts.ts'
import { type Edge, isAt, isBehind, writtenOut } from './filters.ts'
import { type Bound, boundOf, labelOf, MARK_OF, type Position } from './marks.ts'
import { type Ordering, orderingOf, type Term } from './ordering.ts'
import { type Fragment, fragment, joined, type Page } from './page.ts'
import { addedAlias, nullPosition, repeatedPosition, Trail } from './trail.ts'

const DISCARD: MakeSink = () => ({ wanted: [], row() {}, end() {} })
const MOST_ENUM_LABELS = 65_535

/** Sends the queries of one keyset iteration: its pages, and the probes which make sure that they lose no row. */
export class Pager {
  readonly engine: Engine
  readonly ordering: Ordering
  /** The query's own LIMIT. */
  readonly mostRows: number
  readonly raw: boolean
  /** Whether raw SQL is to be read into a table first. */
  materializes = false
  readonly #source: Source<Page>
  readonly #by: readonly string[]
  readonly #caller: Caller
  readonly sql: string
  readonly #binds: boolean
  #queries = 0

  constructor(source: Source<Page>, by: readonly string[], whole: boolean, caller: Caller) {
    const statement = source.statement()
    const { sql, engine, raw } = statement
    if (!engine) {
      throw new FetchModeError('UNSUPPORTED', 'Paging needs PostgreSQL, MySQL, MariaDB or SQLite. Leave "by" out.')
    }
    this.#source = source
    this.#by = by
    this.#caller = caller
    this.sql = sql
    this.engine = engine
    this.raw = raw
    this.mostRows = checkPageable(statement)
    this.#binds =
      engine !== 'mysql' ||
      ![...allTokens(sql, engine)].some((token) => token.text.includes('?') && !isSign(token, '?'))
    const terms = raw ? by.map((text): Term => [{ kind: 'name', text, start: 0, end: 0 }]) : this.#termsOfHost()
    this.ordering = orderingOf(clausesOf(sql, engine), terms, by, { ...statement, whole })
  }

  read(filter: Fragment | undefined, limit: number, fetch: Fetch, orderBy = this.ordering.orderBy): Promise<unknown> {
    const { aggregated, columns } = this.ordering
    const first = this.#queries++ === 0
    const condition = filter && (this.#binds ? filter : writtenOut(filter))
    const select = this.#added()
    const page: Page = {
      columns,
      select,
      where: aggregated ? undefined : condition,
      having: aggregated ? condition : undefined,
      orderBy,
      limit,
      binds: this.#binds,
      materializes: this.materializes,
      first,
      outline: (sql) => (this.raw ? withAdded(outlineOf(this.sql, this.engine), select) : outlineOf(sql, this.engine)),
      verify: (sql, parameters) => first && checkLimitKept(sql, parameters, this.engine, limit),
    }
    return fetch.run(() => this.#source.run(fetch, page))
  }

  /** Nothing if a mark is not one of this engine. */
  boundsOf(position: Position): Bound[] | undefined {
    const bounds = position.map((mark) => boundOf(mark, this.engine, this.#source.runtime.binary))
    return bounds.every((bound) => bound !== undefined) ? bounds : undefined
  }

  behind(position: Position): Fragment {
    return isBehind(this.#edgesAt(position), this.engine)
  }

  /** The filter for the user's `after`. MySQL would compare an ENUM's label as text, so its index is looked up. */
  async behindGiven(given: readonly unknown[]): Promise<Fragment> {
    const mayBeLabel = this.engine === 'mysql' && given.some((value) => typeof value === 'string')
    const sample = mayBeLabel ? await this.#firstRow(undefined) : undefined
    const bounds: Bound[] = []
    for (const [column, value] of given.entries()) {
      const bound = { value: [{ value, givenFor: column }] }
      const isLabel = typeof value === 'string' && sample?.[column]?.startsWith('e')
      bounds.push(isLabel ? await this.#enumIndex(column, bound.value) : bound)
    }
    return isBehind(this.#edges(bounds), this.engine)
  }

  /** Nulls that sort first show up in a page. Those that sort last are reached by no comparison. */
  async refuseNulls(): Promise<void> {
    if (this.ordering.descending.every((descending) => descending === (this.engine === 'postgres'))) return
    const tests = this.#by.map((_, column) => fragment`(${this.#filtered(column)}) is null`)
    if (await this.#firstRow(joined(tests, ' or '))) throw nullPosition(this.#by)
  }

  /** A row that was expected has not come. It is gone, or else the database holds it equal to the one before it. */
  async refuseSkipped(awaited: Position, filter: Fragment): Promise<void> {
    if (await this.#firstRow(fragment`${isAt(this.#edgesAt(awaited))} and not (${filter})`))
      throw repeatedPosition(this.#by)
  }

  /**
   * Without the driver's word, an ENUM whose label is its own index looks like text. This asks for the rows that are
   * on one side of such a label by index and on the other as text: in an ENUM they sort on the wrong side of it.
   */
  async refuseHiddenEnum(position: Position): Promise<void> {
    const edges = this.#edgesAt(position)
    for (const [index, { column, value, descending }] of edges.entries()) {
      const number = Number.parseInt(labelOf(position[index] ?? '') ?? '', 10)
      if (this.engine !== 'mysql' || !(number >= 1 && number <= MOST_ENUM_LABELS)) continue
      const [behind, before] = descending ? ['<', '>'] : ['>', '<']
      const byIndex = fragment`conv(hex(char(${column})), 16, 10) + 0 ${[behind]} ${[{ value: number }]}`
      const itself = isAt(edges.slice(0, index + 1))
      const skipped = [
        ...edges.slice(0, index).map((edge) => isAt([edge])),
        byIndex,
        fragment`(${column}) ${[before]} ${value}`,
      ]
      const filter = fragment`(${itself}) or (${joined(skipped, ' and ')})`
      const last = await this.#firstRow(filter, [{ column: index }, descending ? '' : ' desc'])
      if (!last || last[index] === position[index] || !(await this.#firstRow(itself))) continue
      throw new FetchModeError(
        'UNSUPPORTED',
        `This dialect cannot page by the ENUM ${quoted(this.#by.slice(index, index + 1))}, whose labels are numbers. ` +
          'Page by that column plus 0.',
      )
    }
  }

  /** How the host writes the `by` columns, from a statement that is never sent. */
  #termsOfHost(): readonly Term[] {
    const orderBy = joined(
      this.#by.map((_, column) => [{ column }]),
      ', ',
    )
    const trial = { columns: this.#by, select: [], where: undefined, having: undefined, orderBy, limit: 1, binds: true }
    const { sql } = this.#source.statement({ ...trial, first: false, outline: () => ({}), verify() {} })
    return clausesOf(sql, this.engine).get('order')?.slice(0, this.#by.length) ?? []
  }

  /** The marks, and on MySQL the columns themselves, of which only the types are read. */
  #added(): Page['select'] {
    const added = (kind: 'cursor' | 'type', of: (column: Fragment) => Fragment): Page['select'] =>
      this.ordering.grouped.map((grouped, column) => {
        const sql = of([{ column }])
        const comparable = kind === 'cursor' && this.engine === 'mysql' ? fragment`convert(${sql} using utf8mb4)` : sql
        return { alias: addedAlias(kind, column), sql: grouped ? fragment`min(${comparable})` : sql }
      })
    return [...added('cursor', MARK_OF[this.engine]), ...(this.engine === 'mysql' ? added('type', (sql) => sql) : [])]
  }

  /** A column as the filter has to write it. */
  #filtered(column: number): Fragment {
    const { aggregated, grouped } = this.ordering
    return aggregated && grouped[column] && this.engine === 'mysql' ? ['min(', { column }, ')'] : [{ column }]
  }

  #edges(bounds: readonly Bound[]): Edge[] {
    const { descending } = this.ordering
    return bounds.map((bound, index) => ({
      ...bound,
      column: this.#filtered(index),
      descending: descending[index] === true,
    }))
  }

  #edgesAt(position: Position): Edge[] {
    const bounds = this.boundsOf(position)
    if (bounds) return this.#edges(bounds)
    throw new FetchModeError(
      'UNSUPPORTED',
      'The type of the "by" column cannot be paged on. Use a number, text, date or binary column.',
    )
  }

  async #enumIndex(column: number, label: Fragment): Promise<Bound> {
    const found = await this.#firstRow(fragment`(${this.#filtered(column)}) = ${label}`)
    const bound = found && this.#edgesAt(found)[column]
    if (bound) return bound
    const name = quoted(this.#by.slice(column, column + 1))
    throw invalidOption(`No row has the label that "after" gives for the ENUM column ${name}. Give its index, from 1.`)
  }

  async #firstRow(filter: Fragment | undefined, orderBy?: Fragment): Promise<Position | undefined> {
    const trail = new Trail({ by: this.#by, size: 0 })
    await this.read(filter, 1, new Fetch(DISCARD, this.#caller, { streaming: false, front: trail.stage }), orderBy)
    return trail.ahead
  }
}

function withAdded(outline: Outline, added: Page['select']): Outline {
  return { ...outline, names: outline.names && [...outline.names, ...added.map(({ alias }) => alias)] }
}
