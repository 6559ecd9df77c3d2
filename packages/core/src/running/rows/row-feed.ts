import { FetchModeError } from '../../base/errors.ts'
import type { RowObject } from '../../base/guards.ts'
import { quoted } from '../../base/wording.ts'
import { lostColumn } from '../../shaping/read/columns.ts'
import type { MakeSink, Sink } from '../../shaping/sink.ts'
import { describeRows } from './describe-rows.ts'
import { checkedRow } from './model-rows.ts'
import type { Outline } from './outline.ts'

/** The portable path: takes row objects, in batches, and gives their cells to a sink. */
export class RowFeed {
  readonly #makeSink: MakeSink
  readonly #outline: Outline
  #sink: Sink | undefined
  #names: readonly string[] = []
  #known = new Map<string, number[]>()
  #present: number[] = []

  constructor(makeSink: MakeSink, outline: Outline) {
    this.#makeSink = makeSink
    this.#outline = outline
  }

  /** The first batch that has a row settles the columns. */
  push(batch: readonly unknown[]): void {
    if (batch.length === 0) return
    const rows = batch.map(checkedRow)
    const shown = survey(rows)
    const { properties, uniform } = shown
    const { sample, ignoresLate, hooked } = this.#outline
    const { wanted, row } = this.#sink ?? this.#open(sample ? survey(sample.map(checkedRow)) : shown)
    const late = properties.find((property) => !this.#known.has(property))
    if (late !== undefined && !ignoresLate) {
      const remedy = hooked
        ? 'Have the result hook give every row the same columns'
        : 'Give every row that property, null where it has no value, or leave it out with "pick"'
      throw new FetchModeError(
        'UNSUPPORTED',
        `The column ${quoted([late])} first appears partway through the stream. ${remedy}.`,
      )
    }
    const names = this.#names
    const cells: unknown[] = names.map(() => undefined)
    if (uniform && late === undefined && properties.length === this.#known.size) {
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
    if (this.#sink?.wanted[position]) throw lostColumn(this.#names[position] ?? '')
  }

  flush(): Promise<void> | undefined {
    return this.#sink?.flush?.()
  }

  end(): unknown {
    return (this.#sink ?? this.#openEmpty()).end()
  }

  #open({ properties, uniform, ...size }: Survey): Sink {
    if (properties.length === 0)
      throw new FetchModeError('COLUMN_COUNT', 'The rows have no columns. Select at least one.')
    const description = describeRows(properties, this.#outline)
    this.#names = description.names
    description.names.forEach((name, position) => {
      this.#known.set(name, [...(this.#known.get(name) ?? []), position])
    })
    const complete =
      uniform && !(this.#outline.varies && !this.#outline.sample) && this.#known.size === properties.length
    this.#sink = this.#makeSink({
      ...description,
      sparse: complete ? undefined : { ...size, present: () => this.#present },
    })
    return this.#sink
  }

  /** The select list still gives a CSV header and `columnar` its arrays. It is only a guess, so it raises nothing. */
  #openEmpty(): Sink {
    const { names = [], guessName = (name) => name } = this.#outline
    try {
      if (names.every((name) => name !== undefined))
        return this.#makeSink({ names: names.map(guessName), selection: this.#outline.selection, guessed: true })
    } catch (error) {
      if (!(error instanceof FetchModeError)) throw error
    }
    return this.#makeSink({ names: [], guessed: true })
  }
}

interface Survey {
  /** In first-seen order. */
  readonly properties: readonly string[]
  /** Whether every row has all of them. */
  readonly uniform: boolean
  readonly rows: number
  readonly cells: number
}

function survey(rows: readonly RowObject[]): Survey {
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
  return { properties: [...all], uniform: fewest === all.size, rows: rows.length, cells: count }
}
