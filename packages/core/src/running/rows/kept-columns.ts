import type { Cells, Description, RowObjects } from '../../shaping/read/description.ts'

/** Some of the columns of a result. */
export class KeptColumns {
  readonly description: Description
  readonly #kept: readonly number[]
  readonly #width: number
  readonly #cells: unknown[]

  /** `kept` has their positions, in order. */
  constructor(all: Description, kept: readonly number[]) {
    const { names, selection, objects, detail } = all
    this.#kept = kept
    this.#width = names.length
    this.#cells = kept.map(() => null)
    this.description = {
      ...all,
      names: kept.map((position) => names[position] ?? ''),
      detail: detail && ((position) => detail(kept[position] ?? -1)),
      selection: selection && {
        width: names.length,
        ...selection,
        kept: kept.map((position) => selection.kept?.[position] ?? position),
      },
      sortValueReader: undefined,
      objects: objects && keptOf(objects, kept),
    }
  }

  /** Takes what is wanted of the kept columns, and gives it by position among all. */
  wanted(ofKept: readonly boolean[]): boolean[] {
    const wanted = Array<boolean>(this.#width).fill(false)
    this.#kept.forEach((position, index) => {
      wanted[position] = ofKept[index] === true
    })
    return wanted
  }

  /** Where a kept column is among all. */
  sourceOf(position: number): number {
    return this.#kept[position] ?? -1
  }

  /** The array is reused for the next row. */
  cellsOf(row: Cells): Cells {
    const [kept, cells] = [this.#kept, this.#cells]
    for (let index = 0; index < kept.length; index++) cells[index] = row[kept[index] ?? 0]
    return cells
  }
}

/** Leaves out `extra`, because the kept cells are copied into a row that has nothing behind them. */
function keptOf({ guessed, doubt, lost, sparse }: RowObjects, kept: readonly number[]): RowObjects {
  return {
    guessed,
    doubt,
    lost: lost && new Set([...lost].map((position) => kept.indexOf(position)).filter((position) => position >= 0)),
    sparse: sparse && { ...sparse, present: undefined },
  }
}
