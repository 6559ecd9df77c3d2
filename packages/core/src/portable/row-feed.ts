import { FetchModeError } from '../errors.ts'
import type { RowObject } from '../guards.ts'
import { lostColumn } from '../read/columns.ts'
import type { Intake, Sink } from '../sink.ts'
import { quoted } from '../wording.ts'
import { describeRows } from './describe-rows.ts'
import { checkedRow } from './model-rows.ts'
import type { Outline } from './outline.ts'

/** The portable path: takes row objects, in batches, and gives their cells to a sink. */
export class RowFeed {
  readonly #sink: Sink
  readonly #outline: Outline
  #intake: Intake | undefined
  #names: readonly string[] = []
  #known = new Map<string, number[]>()
  #present: number[] = []

  constructor(sink: Sink, outline: Outline) {
    this.#sink = sink
    this.#outline = outline
  }

  /** The first batch that has a row settles the columns. */
  push(batch: readonly unknown[]): void {
    if (batch.length === 0) return
    const rows = batch.map(checkedRow)
    const { properties, uniform, count } = survey(rows)
    const { wanted, row } = this.#intake ?? this.#open(properties, uniform, { rows: rows.length, cells: count })
    const late = properties.find((property) => !this.#known.has(property))
    if (late !== undefined) {
      throw new FetchModeError(
        'UNSUPPORTED',
        `The column ${quoted([late])} first appears partway through the stream. Have the result hook give every row the same columns.`,
      )
    }
    const names = this.#names
    const cells: unknown[] = names.map(() => undefined)
    if (uniform && properties.length === this.#known.size) {
      const positions = [...names.keys()].filter((position) => wanted[position])
      this.#present = positions
      for (const object of rows) {
        for (const position of positions) cells[position] = object[names[position] ?? '']
        row(cells)
      }
      return
    }
    for (const object of rows) {
      this.#present = Object.keys(object).flatMap((name) => this.#known.get(name)?.filter((at) => wanted[at]) ?? [])
      for (const position of this.#present) cells[position] = object[names[position] ?? '']
      row(cells)
      for (const position of this.#present) cells[position] = undefined
    }
  }

  /** Refuses if the cell at `position` is read, now that it is known to differ from its later namesake. */
  lose(position: number): void {
    if (this.#intake?.wanted[position]) throw lostColumn(this.#names[position] ?? '')
  }

  flush(): Promise<void> | undefined {
    return this.#intake?.flush?.()
  }

  end(): unknown {
    return (this.#intake ?? this.#openEmpty()).end()
  }

  #open(properties: readonly string[], uniform: boolean, size: { rows: number; cells: number }): Intake {
    if (properties.length === 0)
      throw new FetchModeError('COLUMN_COUNT', 'The rows have no columns. Select at least one.')
    const description = describeRows(properties, this.#outline)
    this.#names = description.names
    description.names.forEach((name, position) => {
      this.#known.set(name, [...(this.#known.get(name) ?? []), position])
    })
    const complete = uniform && this.#known.size === properties.length
    this.#intake = this.#sink({
      ...description,
      sparse: complete ? undefined : { ...size, present: () => this.#present },
    })
    return this.#intake
  }

  /** The select list still gives a CSV header and `columnar` its arrays. It is only a guess, so it raises nothing. */
  #openEmpty(): Intake {
    const { names = [], guessName = (name) => name } = this.#outline
    try {
      if (names.every((name) => name !== undefined)) return this.#sink({ names: names.map(guessName) })
    } catch (error) {
      if (!(error instanceof FetchModeError)) throw error
    }
    return this.#sink({ names: [] })
  }
}

/** All property names in first-seen order, whether every row has all of them, and the number of cells. */
function survey(rows: readonly RowObject[]): { properties: string[]; uniform: boolean; count: number } {
  const first = Object.keys(rows[0] ?? {})
  const all = new Set(first)
  let fewest = first.length
  let count = 0
  for (const row of rows) {
    const own = Object.keys(row)
    count += own.length
    if (own.length === first.length && own.every((name, index) => name === first[index])) continue
    fewest = Math.min(fewest, own.length)
    for (const name of own) all.add(name)
  }
  return { properties: [...all], uniform: fewest === all.size, count }
}
