import { FetchModeError } from '../errors.ts'
import { isList, isObject, type RowObject } from '../guards.ts'
import { invalidOption } from '../options.ts'
import { lostColumn } from '../read/columns.ts'
import type { Intake, Sink } from '../sink.ts'
import { described, quoted } from '../wording.ts'
import { describeRows } from './describe-rows.ts'
import type { Outline } from './outline.ts'

/** The portable path: takes row objects, in batches, and gives their cells to a sink. */
export class RowFeed {
  readonly #sink: Sink
  readonly #outline: Outline
  #intake: Intake | undefined
  #names: readonly string[] = []
  #known = new Set<string>()

  constructor(sink: Sink, outline: Outline) {
    this.#sink = sink
    this.#outline = outline
  }

  /** The first batch that has a row settles the columns. */
  push(batch: readonly unknown[]): void {
    if (batch.length === 0) return
    const rows = batch.map(checkedRow)
    const { properties, uniform } = survey(rows)
    const { wanted, row } = this.#intake ?? this.#open(properties, uniform)
    const late = properties.find((property) => !this.#known.has(property))
    if (late !== undefined) {
      throw new FetchModeError(
        'UNSUPPORTED',
        `The column ${quoted([late])} first appears partway through the stream. Have the result hook give every row the same columns.`,
      )
    }
    const complete = uniform && properties.length === this.#known.size
    const names = this.#names
    const positions = [...names.keys()].filter((position) => wanted[position])
    const cells: unknown[] = names.map(() => undefined)
    for (const object of rows) {
      for (const position of positions) {
        const name = names[position] ?? ''
        cells[position] = complete || Object.hasOwn(object, name) ? object[name] : undefined
      }
      row(cells)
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

  #open(properties: readonly string[], uniform: boolean): Intake {
    if (properties.length === 0)
      throw new FetchModeError('COLUMN_COUNT', 'The rows have no columns. Select at least one.')
    const description = describeRows(properties, this.#outline)
    this.#names = description.names
    this.#known = new Set(description.names)
    this.#intake = this.#sink({ ...description, sparse: !uniform || this.#known.size > properties.length })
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

function checkedRow(row: unknown): RowObject {
  if (isObject(row) && !isList(row)) return row
  throw invalidOption(`Each row must be an object with one property a column, but one is ${described(row)}.`)
}

/** All property names in first-seen order, and whether every row has all of them. */
function survey(rows: readonly RowObject[]): { properties: string[]; uniform: boolean } {
  const first = Object.keys(rows[0] ?? {})
  const all = new Set(first)
  let fewest = first.length
  for (const row of rows) {
    const own = Object.keys(row)
    if (own.length === first.length && own.every((name, index) => name === first[index])) continue
    fewest = Math.min(fewest, own.length)
    for (const name of own) all.add(name)
  }
  return { properties: [...all], uniform: fewest === all.size }
}
