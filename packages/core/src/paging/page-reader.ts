import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'
import { Fetch } from '../running/fetch.ts'
import { KeptColumns } from '../running/rows/kept-columns.ts'
import type { SplitWatch } from '../shaping/collect/split-parent.ts'
import { type Needs, NO_NEEDS } from '../shaping/needs.ts'
import type { Cells, Description } from '../shaping/read/description.ts'
import type { MakeSink, Sink } from '../shaping/sink.ts'
import type { Bound } from '../sql/dialects/dialect.ts'
import { RawTree } from '../sql/raw-tree.ts'
import { isAdded } from '../sql/select.ts'
import type { Fragment } from '../sql/tokens.ts'
import { blamed, checkKinds, refuseHiddenEnum, refuseTwins, serverError } from './checks.ts'
import { repeatedPosition } from './conflicts.ts'
import { type Place, type Position, samePosition } from './cursor.ts'
import { PageWindow, type WindowSettings } from './page-window.ts'
import type { PagedQuery } from './paged-query.ts'
import type { Pager } from './pager.ts'
import { fromAddedColumns, fromCells, type PositionReader } from './positions.ts'
import type { SharedSink } from './shared-sink.ts'

/** With `whole`, the rows that a key is taken to have until a page has shown better. */
const FIRST_GUESS = 16
/** A statement asks for no more rows than this on a guess. */
const MOST_GUESSED = 100_000

export interface ReaderSettings {
  readonly backward: boolean
  /** Whether several rows may share a position: under `whole`, and in a `stream` that gathers rows. */
  readonly shared: 'whole' | 'stream' | undefined
  /** Whether the mode takes `whole`, so that an error may suggest it. */
  readonly gathers: boolean
  readonly batch?: WindowSettings['batch']
  /** What the shared sink needs. */
  readonly needs: Needs
  /** Part of the key under which we remember whether cells give sort values. `exclude` and `stored` change the cells. */
  readonly variant: string
  readonly split?: SplitWatch | undefined
}

/** The statements that read on from one place, each with the next of its filters. */
interface Scan {
  readonly sink: SharedSink
  readonly window: PageWindow
  readonly makeSink: MakeSink
  readonly ends: boolean
  /** The rows that are still asked for, and whether the query's own LIMIT allows no more. */
  limit: number
  readonly capped: boolean
  /** How the latest statement has ended: with the page, with its own rows, or at the limit or an inexact row. */
  outcome: 'done' | 'exhausted' | 'cut'
}

const placeOf = (from: PageReader['from']): Place | undefined => (from && 'sortValues' in from ? from : undefined)

/** A statement of a page is read whole, and has its own LIMIT. Its row objects would have the added `sortValues` too. */
function needsOfPage({ texts, exports, stored, objects }: Needs, sortValues: boolean): Needs {
  return {
    ...NO_NEEDS,
    partial: true,
    texts: texts && 'all',
    exports,
    stored,
    objects: sortValues ? 'refused' : objects,
  }
}

/** Reads one query page by page, each by as many statements as it takes. */
export class PageReader {
  /** Where the next page starts: behind a place, behind the user's values, or at the first row. */
  from: Place | readonly (Bound | null)[] | undefined
  /** The latest statement, which is the one to report. */
  fetch: Fetch | undefined
  /** The latest page. */
  window: PageWindow | undefined
  rowsAKey: number
  readonly pager: Pager
  readonly #settings: ReaderSettings
  readonly #query: PagedQuery
  readonly #memoryKey: string
  /** Whether the selected cells give the sort values, with no added columns. Absent until a statement has shown it. */
  #readsCells: boolean | undefined
  #materializes = false
  #typed = true
  #pages = 0
  #landmark: Position | undefined
  /** The current statement's rows so far, and whether one had no exact sort values and needs another statement. */
  #seen = 0
  #gaveUp = false

  constructor(query: PagedQuery, pager: Pager, settings: ReaderSettings) {
    this.#query = query
    this.pager = pager
    this.#settings = settings
    this.rowsAKey = settings.shared === 'whole' ? FIRST_GUESS : 1
    this.#memoryKey = settings.variant + pager.seal
    const selected = pager.keyColumns.every(({ name, position }) => name !== undefined || position >= 0)
    this.#readsCells = selected ? query.memory.readsCells.get(this.#memoryKey) : false
  }

  /** Reads the next page into the shared sink. With `ends`, it gives what that makes of its rows. */
  async page(sink: SharedSink, makeSink: MakeSink, size: number, skip: number, ends: boolean): Promise<unknown> {
    const { pager } = this
    const window = this.#newWindow(sink, size, skip)
    const mostRows = this.#query.select.tree.limit - (placeOf(this.from)?.rows ?? 0)
    // A scan reads on from one place. Another follows only if it is cut short.
    for (let from = this.from, unchecked = false; ; ) {
      const place = placeOf(from)
      const filters = from ? pager.filtersBehind(from, this.#settings.backward) : [undefined]
      const since = window.positions.length
      const rowsLeft = Math.max(mostRows - window.rows, 0)
      // The one extra row shows whether another page follows, and whether it ties with the last row of this one.
      const limit = Math.min(this.#guess(window.lacking) + 1, rowsLeft, Number.MAX_SAFE_INTEGER)
      const scan: Scan = { sink, window, makeSink, ends, limit, capped: limit === rowsLeft, outcome: 'exhausted' }
      if (place?.sortValues.some((sortValue) => pager.dialect.needsTable?.(sortValue))) this.#materializes = true
      let result: unknown
      for (let index = 0; scan.outcome === 'exhausted'; index++, scan.limit -= this.#seen) {
        try {
          result = await this.#send(scan, filters[index], index === filters.length - 1)
        } catch (error) {
          throw await this.#explained(error, place && filters[index])
        }
      }

      if (place && this.#pages === 0) checkKinds(pager, place.sortValues, window.positions[since])
      const dropped = window.dropRun()
      const moved = window.positions.length > since
      const awaited = (this.#settings.backward ? place?.before : place?.behind) ?? ''
      const hasLooked = rowsLeft > 0 && (moved || !this.#gaveUp)
      if (place && hasLooked && (unchecked || (awaited && !window.has(awaited, since, dropped))))
        await refuseTwins(this.#query, pager, place.sortValues, awaited)
      const last = window.positions.at(-1)
      if (last && !this.#typed && pager.dialect.enums && (from || window.ahead || scan.outcome === 'cut'))
        await refuseHiddenEnum(this.#query, pager, last)
      if (scan.outcome === 'done') {
        if (window.ahead) this.#settings.split?.check(sink.parentCells())
        this.#advance(window)
        return result
      }

      if (!this.#gaveUp) this.rowsAKey *= 4
      if (!moved) continue
      // The row that stopped the statement had no exact sort values, so the next scan cannot check that it starts there.
      unchecked = this.#gaveUp && !dropped
      from = window.placeAt(window.positions.length - 1, pager.needs, '', dropped)
    }
  }

  #newWindow(sink: SharedSink, size: number, skip: number): PageWindow {
    const { backward, shared, gathers, split } = this.#settings
    const settings: WindowSettings = {
      size,
      skip,
      shared: shared !== undefined,
      reversed: backward ? (this.pager.ordering.further.length > 0 ? 'all' : 'positions') : undefined,
      from: placeOf(this.from) ?? (this.from && 'given'),
      landmark: this.#landmark,
      batch: this.#settings.batch,
      repeated: () => repeatedPosition(this.pager.labels, gathers && !shared),
      split,
    }
    this.window = new PageWindow(settings, sink)
    return this.window
  }

  /** The rows that so many positions are likely to have. */
  #guess(positions: number): number {
    return Math.ceil(Math.min(positions * this.rowsAKey, Math.max(MOST_GUESSED, positions, this.rowsAKey)))
  }

  #send(scan: Scan, filter: Fragment | undefined, isLast: boolean): Promise<unknown> {
    const { backward, needs } = this.#settings
    const { source, caller } = this.#query
    const sortValues = this.#readsCells !== true
    const end = (): unknown => {
      scan.outcome = this.#outcomeOf(scan, isLast)
      return scan.outcome === 'done' && scan.ends ? scan.sink.end() : []
    }
    const fetch = new Fetch(scan.makeSink, needs, caller)
    fetch.useFirst({
      needs: (behind) => needsOfPage(behind, sortValues),
      wrap: (makeSink) => (description) => this.#open(description, makeSink, scan, sortValues, end),
    })
    const request = { filter, limit: scan.limit, backward, sortValues, materializes: this.#materializes }
    const rewrite = this.pager.statements.rewrite(request)
    this.fetch = fetch
    return fetch.run.start(() => source.run(fetch, rewrite))
  }

  /** `filter` is the statement's, if it holds a cursor's values. Only on the first page can those be a stranger's. */
  async #explained(error: unknown, filter: Fragment | undefined): Promise<unknown> {
    const { pager } = this
    if (this.#query.select.tree.kind === 'raw' && pager.dialect.needsOwnNames(serverError(error)))
      return repeatedName('One')
    return filter && this.#pages === 0 && !this.fetch?.run.stopped ? blamed(this.#query, pager, error, filter) : error
  }

  #outcomeOf({ window, limit, capped }: Scan, isLast: boolean): Scan['outcome'] {
    const full = this.#seen >= limit
    if (!window.ahead && (this.#gaveUp || (full && !capped))) return 'cut'
    window.closeRun()
    if (!window.ahead && !full && !isLast) return 'exhausted'
    window.end()
    return 'done'
  }

  #advance(window: PageWindow): void {
    const { positions, rows, length } = window
    this.from = window.ahead && window.placeAt(positions.length - 1, this.pager.needs)
    if (length > 0) this.rowsAKey = rows > length ? (1.5 * rows) / length : 1
    if (Number.isInteger(Math.log2(++this.#pages))) this.#landmark = positions.at(-1)
  }

  /** Takes the added columns out of each row, before the host's hooks and the mode can see them. */
  #open(all: Description, makeSink: MakeSink, { sink, window }: Scan, sortValues: boolean, end: Sink['end']): Sink {
    const { names } = all
    const kept = names.some(isAdded)
      ? new KeptColumns(
          all,
          [...names.keys()].filter((at) => !isAdded(names[at])),
        )
      : undefined
    const description = this.#ofQuery(kept?.description ?? all)
    const ofSink = sink.open(makeSink, description)
    const wanted = kept ? kept.wanted(ofSink) : [...ofSink]
    this.#seen = 0
    this.#gaveUp = false
    const { columns, read } = this.#readerOf(all, description.names.length, sortValues)
    for (const column of columns) wanted[column] = true
    const row = (cells: Cells): void => {
      this.#seen++
      if (window.ahead || this.#gaveUp) return
      const position = read(cells)
      if (position) window.row(position, kept ? kept.cellsOf(cells) : cells)
      else this.#gaveUp = true
    }
    return { wanted, row, end }
  }

  #readerOf(description: Description, own: number, sortValues: boolean): Pick<PositionReader, 'columns' | 'read'> {
    const { keyColumns, dialect } = this.pager
    const { select } = this.#query
    const ofCells = this.#readsCells === false ? undefined : fromCells(description, own, keyColumns)
    if (!sortValues) {
      const read = ofCells?.read
      return { columns: ofCells?.columns ?? [], read: (cells) => read?.(cells) ?? void this.#learn(false) }
    }
    const written = fromAddedColumns(description, own, keyColumns, dialect)
    const needsTable = select.tree.kind === 'raw' && !this.#materializes ? dialect.needsTable : undefined
    let before = this.window?.latest
    this.#typed = written.typed
    return {
      columns: [...written.columns, ...(ofCells?.columns ?? [])],
      read: (cells) => {
        const position = written.read(cells) ?? []
        for (let index = 0; before && index < position.length; index++)
          dialect.checkSorted?.(before[index], position[index])
        before = position
        if (this.#readsCells !== false) {
          const exceeds = written.columns.some((column) => dialect.exceedsCell?.(String(cells[column])))
          this.#learn(!exceeds && samePosition(position, ofCells?.read(cells)))
        }
        if (!needsTable || !position.some(needsTable)) return position
        this.#materializes = true
        return undefined
      },
    }
  }

  #learn(readsCells: boolean): void {
    if (readsCells === this.#readsCells) return
    this.#readsCells = readsCells
    this.#query.memory.readsCells.set(this.#memoryKey, readsCells)
  }

  /** Paging wraps raw SQL in a subquery. The tables of the columns have to be read from the SQL inside. */
  #ofQuery(description: Description): Description {
    const { tree } = this.#query.select
    if (!(tree instanceof RawTree)) return description
    const { names, selection } = description
    checkNotRenamed(names)
    return {
      ...description,
      selection: selection && { ...selection, sql: tree.text, width: names.length, kept: undefined },
    }
  }
}

/** SQLite renames the second `id` of a subquery to `id:1`. */
function checkNotRenamed(names: readonly string[]): void {
  const repeated = names
    .map((name) => (/:\d+$/.test(name) ? name.slice(0, name.lastIndexOf(':')) : undefined))
    .find((name) => name !== undefined && names.includes(name))
  if (repeated !== undefined) throw repeatedName(quoted([repeated]))
}

function repeatedName(name: string): FetchModeError {
  return new FetchModeError('UNSUPPORTED', `To page raw SQL, give each column its own name. ${name} comes twice.`)
}
