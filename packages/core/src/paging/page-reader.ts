import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'
import { Fetch, type FetchSettings } from '../running/fetch.ts'
import { KeptColumns } from '../running/rows/kept-columns.ts'
import type { Cells, Description } from '../shaping/read/description.ts'
import type { MakeSink, Sink } from '../shaping/sink.ts'
import type { Bound } from '../sql/dialects/dialect.ts'
import { RawTree } from '../sql/raw-tree.ts'
import { isAdded } from '../sql/select.ts'
import type { Fragment } from '../sql/tokens.ts'
import type { Call } from './call.ts'
import { blamed, refuseHiddenEnum, refuseTwins, serverError } from './checks.ts'
import { repeatedPosition } from './conflicts.ts'
import { type Place, type Position, samePosition } from './cursor.ts'
import type { Pager } from './pager.ts'
import { fromCells, fromMarks, type PositionReader } from './positions.ts'
import type { Relay } from './relay.ts'
import { Trail, type TrailSettings } from './trail.ts'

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
  readonly wants: Pick<FetchSettings, 'exact' | 'exports' | 'stored' | 'wantsObjects'>
  /** Tells readings of one order apart that see other cells. */
  readonly variant: string
}

/** The statements that read on from one place, each with the next of its filters. */
interface Leg {
  readonly relay: Relay
  readonly trail: Trail
  readonly makeSink: MakeSink
  readonly ends: boolean
  /** The rows that are still asked for, and whether the query's own LIMIT allows no more. */
  limit: number
  readonly capped: boolean
  /** How the latest statement has ended: with the page, with its own rows, or at the limit or an inexact row. */
  outcome: 'done' | 'exhausted' | 'cut'
}

const placeOf = (from: PageReader['from']): Place | undefined => (from && 'marks' in from ? from : undefined)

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
    const { pager } = this
    const trail = this.#newTrail(relay, size, skip)
    const mostRows = pager.select.tree.limit - (placeOf(this.from)?.rows ?? 0)
    // A leg reads on from one place. Another follows only if it is cut short.
    for (let from = this.from, unchecked = false; ; ) {
      const place = placeOf(from)
      const filters = from ? pager.filtersBehind(from, this.#settings.backward) : [undefined]
      const since = trail.positions.length
      const rowsLeft = Math.max(mostRows - trail.rows, 0)
      const limit = Math.min(this.#guess(trail.lacking) + 1, rowsLeft, Number.MAX_SAFE_INTEGER)
      const leg: Leg = { relay, trail, makeSink, ends, limit, capped: limit === rowsLeft, outcome: 'exhausted' }
      if (place?.marks.some((mark) => pager.dialect.needsTable?.(mark))) this.#materializes = true
      let result: unknown
      for (let index = 0; leg.outcome === 'exhausted'; index++, leg.limit -= this.#seen) {
        try {
          result = await this.#send(leg, filters[index], index === filters.length - 1)
        } catch (error) {
          throw await this.#explained(error, place && filters[index])
        }
      }

      const dropped = trail.dropRun()
      const moved = trail.positions.length > since
      const awaited = (this.#settings.backward ? place?.before : place?.behind) ?? ''
      const hasLooked = rowsLeft > 0 && (moved || !this.#gaveUp)
      if (place && hasLooked && (unchecked || (awaited && !trail.has(awaited, since, dropped))))
        await refuseTwins(this.#call, pager, place.marks, awaited)
      const last = trail.positions.at(-1)
      if (last && !this.#typed && pager.dialect.enums && (from || trail.ahead || leg.outcome === 'cut'))
        await refuseHiddenEnum(this.#call, pager, last)
      if (leg.outcome === 'done') {
        this.#advance(trail)
        return result
      }

      if (!this.#gaveUp) this.rowsAKey *= 4
      if (!moved) continue
      // The row that a statement gave up at has no marks by which to know it again.
      unchecked = this.#gaveUp && !dropped
      from = trail.placeAt(trail.positions.length - 1, pager.needs, '', dropped)
    }
  }

  #newTrail(relay: Relay, size: number, skip: number): Trail {
    const { backward, shared, gathers } = this.#settings
    const settings: TrailSettings = {
      size,
      skip,
      shared: shared !== undefined,
      reversed: backward ? (this.pager.ordering.further.length > 0 ? 'all' : 'positions') : undefined,
      from: placeOf(this.from) ?? (this.from && 'given'),
      landmark: this.#landmark,
      repeated: () => repeatedPosition(this.pager.labels, gathers && !shared),
    }
    this.trail = new Trail(settings, relay)
    return this.trail
  }

  /** The rows that so many positions are likely to have. */
  #guess(positions: number): number {
    return Math.ceil(Math.min(positions * this.rowsAKey, Math.max(MOST_GUESSED, positions, this.rowsAKey)))
  }

  #send(leg: Leg, filter: Fragment | undefined, isLast: boolean): Promise<unknown> {
    const { backward, wants } = this.#settings
    const { source, caller } = this.#call
    const marks = this.#marksCells !== true
    const end = (): unknown => {
      leg.outcome = this.#outcomeOf(leg, isLast)
      return leg.outcome === 'done' && leg.ends ? leg.relay.end() : []
    }
    const fetch = new Fetch(leg.makeSink, caller, {
      streaming: false,
      partial: true,
      exact: wants.exact === true,
      exports: wants.exports === true,
      stored: wants.stored === true,
      wantsObjects: wants.wantsObjects === true && !marks,
      front: (makeSink) => (description) => this.#open(description, makeSink, leg, marks, end),
    })
    const request = { filter, limit: leg.limit, backward, marks, materializes: this.#materializes }
    const rewrite = this.pager.statements.rewrite(request)
    this.fetch = fetch
    return fetch.run(() => source.run(fetch, rewrite))
  }

  /** `filter` is that of the statement, if it has the values of a place. Only the first place comes from a stranger. */
  async #explained(error: unknown, filter: Fragment | undefined): Promise<unknown> {
    const { pager } = this
    this.#call.forgetTables()
    if (pager.select.tree.kind === 'raw' && pager.dialect.needsOwnNames(serverError(error))) return repeatedName('One')
    return filter && this.#pages === 0 && !this.fetch?.stopped ? blamed(this.#call, pager, error, filter) : error
  }

  #outcomeOf({ trail, limit, capped }: Leg, isLast: boolean): Leg['outcome'] {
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
  #open(all: Description, makeSink: MakeSink, { relay, trail }: Leg, marks: boolean, end: Sink['end']): Sink {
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
        if (this.#marksCells !== false) {
          const exceeds = written.columns.some((column) => dialect.exceedsCell?.(String(cells[column])))
          this.#learn(!exceeds && samePosition(position, ofCells?.read(cells)))
        }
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
