import { FetchModeError } from '../errors.ts'
import { quoted, suggestion } from '../wording.ts'

/** What is known of a result's columns. Only the portable path sets more than the names. */
export interface Description {
  /** Empty for a result without rows whose columns nobody reported. */
  readonly names: readonly string[]
  /** Why the names may be out of order or incomplete, if so. */
  readonly doubt?: string | undefined
  /** Positions whose cells a later column of the same name has overwritten. */
  readonly lost?: ReadonlySet<number> | undefined
  /** Whether a row may lack some of the columns. Its cell is then `undefined`. */
  readonly sparse?: boolean | undefined
}

export function lostColumn(name: string): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    `The result has the column ${quoted([name])} twice, and the host's row objects keep only the later one. ` +
      'Give each column its own alias.',
  )
}

/** Resolves names and positions against a result, and records which cells a driver has to decode. */
export class Columns {
  readonly names: readonly string[]
  readonly wanted: boolean[]
  readonly sparse: boolean
  readonly #description: Description
  readonly #unlisted: readonly string[]

  /** `unlisted` names stay out of error messages. */
  constructor(description: Description, unlisted: readonly string[] = []) {
    this.names = description.names
    this.wanted = description.names.map(() => false)
    this.sparse = description.sparse ?? false
    this.#description = description
    this.#unlisted = unlisted
  }

  /** With no description there is nothing to check options against, and no row will come. */
  get unknown(): boolean {
    return this.names.length === 0
  }

  /** Marks a position as read. */
  want(position: number): number {
    if (this.#description.lost?.has(position)) throw lostColumn(this.nameAt(position))
    this.wanted[position] = true
    return position
  }

  nameAt(position: number): string {
    return this.names[position] ?? ''
  }

  /** The position of a name, or -1. */
  find(name: string): number {
    const position = this.names.indexOf(name)
    if (position !== this.names.lastIndexOf(name)) {
      throw new FetchModeError(
        'AMBIGUOUS_COLUMN',
        `The result has more than one column named ${quoted([name])}. Give each its own alias.`,
      )
    }
    return position
  }

  /** The position of a name that must exist. */
  named(name: string): number {
    const position = this.find(name)
    if (position < 0 && !this.unknown) throw this.missing(name)
    return position
  }

  missing(name: string): FetchModeError {
    return new FetchModeError(
      'UNKNOWN_COLUMN',
      `The result has no column ${quoted([name])}. Its columns are ${quoted(this.listed)}.` +
        suggestion(name, this.listed),
    )
  }

  get listed(): readonly string[] {
    return this.names.filter((name) => !this.#unlisted.includes(name))
  }

  /** Declares that the caller depends on the order or the number of the columns. */
  requireOrder(): void {
    const { doubt } = this.#description
    if (doubt === undefined) return
    throw new FetchModeError(
      'UNSUPPORTED',
      `Columns cannot be read by position from these row objects: ${doubt}. ` +
        'Name the columns in "key" and "value", or list each one in the query under its own alias.',
    )
  }

  /** Checks the number of columns for a mode that reads by position. */
  requireCount(least: number, most: number, expectation: string): void {
    if (this.unknown) return
    this.requireOrder()
    const count = this.names.length
    if (count >= least && count <= most) return
    throw new FetchModeError('COLUMN_COUNT', `${expectation} The result has ${count}: ${quoted(this.listed)}.`)
  }
}
