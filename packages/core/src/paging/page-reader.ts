import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'
import { Fetch, type FetchSettings } from '../running/fetch.ts'
import { KeptColumns } from '../running/rows/kept-columns.ts'
import type { Cells, Description } from '../shaping/read/description.ts'
import type { MakeSink, Sink } from '../shaping/sink.ts'
import type { Bound } from '../sql/dialects/dialect.ts'
import { RawTree } from '../sql/raw-tree.ts'
import { isAdded } from '../sql/select.ts'
import type { Call } from './call.ts'
import { blamed, refuseHiddenEnum, refuseTwins, serverError } from './checks.ts'
import { repeatedPosition } from './conflicts.ts'
import { type Place, type Position, samePosition } from './cursor.ts'
import type { Pager } from './pager.ts'
import { fromCells, fromMarks, type PositionReader } from './positions.ts'
import type { Relay } from './relay.ts'
import { Trail } from './trail.ts'

/** With `whole`, the rows that a key is taken to have until a page has shown better. */
const FIRST_GUESS = 16
/** A statement asks for no more rows than this on a guess. */
const MOST_GUESSED = 100_000

export interface ReaderSettings {
  readonly backward: boolean
  /** Whether several rows may share a position: under `whole`, and in a `stream` that gathers rows. */
  readonly shared: 'whole' | 'stream' | undefined
  /** Whether the mode would take `whole`. */
  readonly gathers: boolean
  /** What the rows are wanted for. */
  readonly wants: Pick<FetchSettings, 'exact' | 'exports' | 'stored' | 'keepsRows'>
  /** Tells readings of one order apart that see other cells. */
  readonly variant: string
}

/** How one statement has ended: with the page, with its own rows, or at its limit or an inexact row. */
type Outcome = 'done' | 'exhausted' | 'cut'

/** Reads one query page by page, each by as many statements as it takes. */
export class PageReader {
  /** Where the next page starts: behind a place, behind the user's values, or at the first row. */
  from: Place | readonly (Bound | null)[] | undefined
  /** The latest statement, which is the one to report. */
  fetch: Fetch | undefined
  /** The latest page. */
  trail: Trail | undefined
  rowsAKey: number
  readonly pager: Pager
  readonly #settings: ReaderSettings
  readonly #call: Call
  readonly #memoryKey: string
  /** Whether the driver makes the marks. Absent until a statement has shown it. */
  #marksCells: boolean | undefined
  #materializes = false
  #typed = true
  #pages = 0
  #landmark: Position | undefined
  /** Of the current statement: its rows so far, and whether one has asked for another kind of statement. */
  #seen = 0
  #gaveUp = false

  constructor(call: Call, pager: Pager, settings: ReaderSettings) {
    this.#call = call
    this.pager = pager
    this.#settings = settings
    this.rowsAKey = settings.shared === 'whole' ? FIRST_GUESS : 1
    this.#memoryKey = settings.variant + pager.seal
    const selected = pager.whereabouts.every(({ name, position }) => name !== undefined || position >= 0)
    this.#marksCells = selected ? call.memory.marksCells.get(this.#memoryKey) : false
  }

  /** Reads the next page into the relay's sink. With `ends`, it gives what that makes of its rows. */
  async page(relay: Relay, makeSink: MakeSink, size: number, skip: number, ends: boolean): Promise<unknown> {
    const pager = this.pager
    const call = this.#call
    const { backward, shared, gathers, wants } = this.#settings
    let from = this.from
    const start = from && 'marks' in from ? from : undefined
    const trail = new Trail(
      {
        size,
        skip,
        shared: shared !== undefined,
        reversed: backward ? (pager.ordering.further.length > 0 ? 'all' : 'positions') : undefined,
        from: start ?? (from && 'given'),
        landmark: this.#landmark,
        repeated: () => repeatedPosition(pager.labels, gathers && !shared),
      },
      relay,
    )
    this.trail = trail
    for (let unchecked = false; ; ) {
      const place = from && 'marks' in from ? from : undefined
      const filters = from ? pager.filtersBehind(from, backward) : [undefined]
      const rowsLeft = Math.max(pager.select.tree.limit - (start?.rows ?? 0) - trail.rows, 0)
      const since = trail.positions.length
      const guess = Math.min(
        Math.ceil(trail.lacking * this.rowsAKey),
        Math.max(MOST_GUESSED, trail.lacking, Math.ceil(this.rowsAKey)),
      )
      let limit = Math.min(guess + 1, rowsLeft, Number.MAX_SAFE_INTEGER)
      const capped = limit === rowsLeft
      if (place?.marks.some((mark) => pager.dialect.needsTable?.(mark))) this.#materializes = true
      let outcome = 'exhausted' as Outcome
      let result: unknown
      for (let index = 0; outcome === 'exhausted'; index++, limit -= this.#seen) {
        const end = (): unknown => {
          outcome = this.#outcomeOf(trail, limit, capped, index === filters.length - 1)
          return outcome === 'done' && ends ? relay.end() : []
        }
        const marks = this.#marksCells !== true
        const fetch = new Fetch(makeSink, call.caller, {
          ...wants,
          streaming: false,
          partial: true,
          keepsRows: wants.keepsRows === true && !marks,
          front: (next) => (description) => this.#open(description, next, relay, trail, marks, end),
        })
        const filter = filters[index]
        const rewrite = pager.statements.rewrite({ filter, limit, backward, marks, materializes: this.#materializes })
        this.fetch = fetch
        try {
          result = await fetch.run(() => call.source.run(fetch, rewrite))
        } catch (error) {
          call.forgetTables()
          if (pager.select.tree.kind === 'raw' && pager.dialect.needsOwnNames(serverError(error)))
            throw repeatedName('One')
          throw filter && place && this.#pages === 0 && !fetch.stopped
            ? await blamed(call, pager, error, filter)
            : error
        }
      }
      const dropped = trail.dropRun()
      const awaited = (backward ? place?.before : place?.behind) ?? ''
      const hasRead = outcome === 'done' || !this.#gaveUp || trail.positions.length > since
      if (place && hasRead && (unchecked || (awaited && !trail.has(awaited, since, dropped))) && rowsLeft > 0)
        await refuseTwins(call, pager, place.marks, awaited)
      const last = trail.positions.at(-1)
      if (last && !this.#typed && pager.dialect.enums && (trail.ahead || outcome === 'cut' || from))
        await refuseHiddenEnum(call, pager, last)
      if (outcome === 'done') {
        this.#advance(trail)
        return result
      }
      if (!this.#gaveUp) this.rowsAKey *= 4
      if (trail.positions.length > since) {
        // The row that a statement gave up at has no marks by which to know it again.
        unchecked = this.#gaveUp && !dropped
        from = trail.placeAt(trail.positions.length - 1, pager.needs, '', dropped)
      }
    }
  }

  #outcomeOf(trail: Trail, limit: number, capped: boolean, isLast: boolean): Outcome {
    const full = this.#seen >= limit
    if (!trail.ahead && (this.#gaveUp || (full && !capped))) return 'cut'
    trail.closeRun()
    if (!trail.ahead && !full && !isLast) return 'exhausted'
    trail.end()
    return 'done'
  }

  #advance(trail: Trail): void {
    const { positions, rows, length } = trail
    this.from = trail.ahead && trail.placeAt(positions.length - 1, this.pager.needs)
    if (length > 0) this.rowsAKey = rows > length ? (1.5 * rows) / length : 1
    if (Number.isInteger(Math.log2(++this.#pages))) this.#landmark = positions.at(-1)
  }

  /** Takes the added columns out of each row, before the host's hooks and the mode can see them. */
  #open(all: Description, makeSink: MakeSink, relay: Relay, trail: Trail, marks: boolean, end: Sink['end']): Sink {
    const { names } = all
    const kept = names.some(isAdded)
      ? new KeptColumns(
          all,
          [...names.keys()].filter((at) => !isAdded(names[at])),
        )
      : undefined
    const description = this.#ofQuery(kept?.description ?? all)
    const ofSink = relay.open(makeSink, description)
    const wanted = kept ? kept.wanted(ofSink) : [...ofSink]
    this.#seen = 0
    this.#gaveUp = false
    const { columns, read } = this.#readerOf(all, description.names.length, marks)
    for (const column of columns) wanted[column] = true
    const row = (cells: Cells): void => {
      this.#seen++
      if (trail.ahead || this.#gaveUp) return
      const position = read(cells)
      if (position) trail.row(position, kept ? kept.cellsOf(cells) : cells)
      else this.#gaveUp = true
    }
    return { wanted, row, end }
  }

  #readerOf(description: Description, own: number, marks: boolean): Pick<PositionReader, 'columns' | 'read'> {
    const { whereabouts, dialect, select } = this.pager
    const ofCells = this.#marksCells === false ? undefined : fromCells(description, own, whereabouts)
    if (!marks) {
      const read = ofCells?.read
      return { columns: ofCells?.columns ?? [], read: (cells) => read?.(cells) ?? void this.#learn(false) }
    }
    const written = fromMarks(description, own, whereabouts, dialect)
    const needsTable = select.tree.kind === 'raw' && !this.#materializes ? dialect.needsTable : undefined
    let before = this.trail?.latest
    this.#typed = written.typed
    return {
      columns: [...written.columns, ...(ofCells?.columns ?? [])],
      read: (cells) => {
        const position = written.read(cells) ?? []
        for (let index = 0; before && index < position.length; index++)
          dialect.checkSorted?.(before[index], position[index])
        before = position
        if (this.#marksCells !== false) this.#learn(samePosition(position, ofCells?.read(cells)))
        if (!needsTable || !position.some(needsTable)) return position
        this.#materializes = true
        return undefined
      },
    }
  }

  #learn(marksCells: boolean): void {
    if (marksCells === this.#marksCells) return
    this.#marksCells = marksCells
    this.#call.memory.marksCells.set(this.#memoryKey, marksCells)
  }

  /** Raw SQL is what tells the tables of its columns, and not the statement around it. */
  #ofQuery(description: Description): Description {
    const { tree } = this.#call.select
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
