import { FetchModeError } from '../base/errors.ts'
import { sameItems } from '../base/guards.ts'
import { type HeldRow, heldDetail, holdRow } from '../running/rows/held-row.ts'
import type { Cells, Description, Detail } from '../shaping/read/description.ts'
import type { MakeSink, Sink } from '../shaping/sink.ts'

const NO_CELLS: readonly boolean[] = []

/** Feeds one sink with the rows of several statements, as if they were one result. */
export class SharedSink {
  #sink: Sink | undefined
  #first: Description | undefined
  /** By position, the current statement's details of the columns that the sink has asked about. Others are holes. */
  #details: (Detail | undefined)[] = []
  /** The columns that the sink wants read as UTC. Each statement's driver has to be told. */
  #inUtc: number[] = []
  #replayed: HeldRow | undefined
  /** Set while the sink expects a driver's row objects, and the current statement has none. */
  #buildsObjects = false
  #used = false

  /** Takes the columns of the next statement, and gives the cells that are wanted. */
  open(makeSink: MakeSink, description: Description): readonly boolean[] {
    const first = this.#first
    // Until there is a row, the columns may be a guess.
    if (!this.#sink || !first || !this.#used) {
      this.#details = []
      this.#inUtc = []
      this.#first = description
      this.#buildsObjects = false
      this.#sink = makeSink({ ...description, detail: (position) => this.#detail(description, position) })
      return this.#sink.wanted
    }
    const { names, objects, detail } = description
    if (objects?.guessed) return NO_CELLS
    if (!sameItems(names, first.names))
      throw new FetchModeError('UNSUPPORTED', 'The columns of the query changed between two of its pages. Start again.')
    this.#details = this.#details.map((_, position) => detail?.(position))
    for (const position of this.#inUtc) this.#details[position]?.readAsUtc?.()
    this.#buildsObjects = first.objects?.extra === 'object' && objects?.extra !== 'object'
    return this.#buildsObjects ? names.map(() => true) : this.#sink.wanted
  }

  row(cells: Cells): void {
    this.#used = true
    this.#sink?.row(this.#buildsObjects ? this.#withObject(cells) : cells)
  }

  /** Copies a row that has to wait for its turn. */
  hold(cells: Cells): HeldRow {
    this.#used = true
    return holdRow(this.#buildsObjects ? this.#withObject(cells) : cells, this.#details)
  }

  replay(rows: readonly HeldRow[]): void {
    for (const row of rows) {
      this.#replayed = row
      this.#sink?.row(row.cells)
    }
    this.#replayed = undefined
  }

  flush(): Promise<void> | undefined {
    return this.#sink?.flush?.()
  }

  parentCells(): readonly number[] | undefined {
    return this.#sink?.parentCells?.()
  }

  end(): unknown {
    return this.#sink?.end()
  }

  #withObject(cells: Cells): Cells {
    const names = this.#first?.names ?? []
    return [...cells.slice(0, names.length), Object.fromEntries(names.map((name, position) => [name, cells[position]]))]
  }

  /** The text of a cell comes from the held row that is being replayed, or else from the current statement. */
  #detail(description: Description, position: number): Detail | undefined {
    const detail = this.#details[position] ?? description.detail?.(position)
    if (!detail) return undefined
    if (!(position in this.#details)) this.#details[position] = detail
    const text: Detail['text'] = (optional) =>
      this.#replayed ? this.#replayed.texts[position] : this.#details[position]?.text?.(optional)
    return heldDetail(detail, text, () => {
      this.#inUtc.push(position)
      this.#details[position]?.readAsUtc?.()
    })
  }
}
