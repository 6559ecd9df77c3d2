import { FetchModeError } from '../base/errors.ts'
import { sameItems } from '../base/guards.ts'
import type { Cells, Description, Detail } from '../shaping/read/description.ts'
import type { MakeSink, Sink } from '../shaping/sink.ts'

/** A row that waits for its turn, with the server's texts that the sink may ask for. */
export interface Held {
  readonly cells: Cells
  readonly texts: readonly (string | undefined)[] | undefined
}

const NO_CELLS: readonly boolean[] = []

/** Feeds one sink with the rows of several statements, as if they were one result. */
export class SharedSink {
  #sink: Sink | undefined
  #first: Description | undefined
  /** The current statement's details of the columns that the sink has asked about. */
  readonly #details = new Map<number, Detail | undefined>()
  /** The same, as the sink has them. */
  readonly #shown = new Map<number, Detail>()
  /** What reads each text that the sink may ask for. */
  #texts: NonNullable<Detail['text']>[] = []
  readonly #inUtc = new Set<number>()
  #replayed: Held | undefined
  /** Set while the sink expects a driver's row objects, and the current statement has none. */
  #buildsObjects = false
  #used = false

  /** Takes the columns of the next statement, and gives the cells that are wanted. */
  open(makeSink: MakeSink, description: Description): readonly boolean[] {
    const first = this.#first
    // Until there is a row, the columns may be a guess.
    if (!this.#sink || !first || !this.#used) {
      this.#details.clear()
      this.#inUtc.clear()
      this.#shown.clear()
      this.#texts = []
      this.#first = description
      this.#buildsObjects = false
      this.#sink = makeSink({ ...description, detail: (position) => this.#detail(description, position) })
      return this.#sink.wanted
    }
    if (description.objects?.guessed) return NO_CELLS
    const { names } = description
    if (!sameItems(names, first.names))
      throw new FetchModeError('UNSUPPORTED', 'The columns of the query changed between two of its pages. Start again.')
    for (const position of this.#details.keys()) this.#details.set(position, description.detail?.(position))
    for (const position of this.#inUtc) this.#details.get(position)?.readAsUtc?.()
    this.#buildsObjects = first.objects?.extra === 'object' && description.objects?.extra !== 'object'
    return this.#buildsObjects ? names.map(() => true) : this.#sink.wanted
  }

  row(cells: Cells): void {
    this.#used = true
    this.#sink?.row(this.#buildsObjects ? this.#withObject(cells) : cells)
  }

  hold(cells: Cells): Held {
    this.#used = true
    const texts = this.#texts.length > 0 ? this.#texts.map((text) => text()) : undefined
    return { cells: this.#buildsObjects ? this.#withObject(cells) : cells.slice(), texts }
  }

  replay(rows: readonly Held[]): void {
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

  /** The bytes of a cell belong to one statement, so an export gets its values. */
  #detail(description: Description, position: number): Detail | undefined {
    if (this.#shown.has(position)) return this.#shown.get(position)
    const detail = description.detail?.(position)
    if (!detail) return undefined
    this.#details.set(position, detail)
    const current = (): Detail | undefined => this.#details.get(position)
    const readAsUtc = (): void => {
      this.#inUtc.add(position)
      current()?.readAsUtc?.()
    }
    const shown = { ...this.#following(detail, current), readAsUtc: detail.readAsUtc && readAsUtc }
    this.#shown.set(position, shown)
    return shown
  }

  /** Has the text of a cell, and that of each of its parts, come from the statement that the row is of. */
  #following(detail: Detail, current: () => Detail | undefined): Detail {
    const index = detail.text ? this.#texts.push((optional) => current()?.text?.(optional)) - 1 : -1
    const text: Detail['text'] = (optional) =>
      this.#replayed ? this.#replayed.texts?.[index] : current()?.text?.(optional)
    const parts =
      detail.parts &&
      [...detail.parts].map(([name, part]) => [name, this.#following(part, () => current()?.parts?.get(name))] as const)
    return { ...detail, wireCell: undefined, text: detail.text && text, parts: parts && new Map(parts) }
  }
}
