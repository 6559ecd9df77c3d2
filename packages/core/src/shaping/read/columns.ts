import { FetchModeError } from '../../base/errors.ts'
import { quoted, suggestion } from '../../base/wording.ts'
import type { Description, Detail } from './description.ts'
import type { Purpose } from './purpose.ts'
import type { Slot } from './row-builder.ts'

export function lostColumn(name: string): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    `The result has the column ${quoted([name])} twice, and the host's row objects keep only the later one. ` +
      'Give each column its own alias.',
  )
}

export function missingColumn(name: string, names: readonly string[]): FetchModeError {
  return new FetchModeError(
    'UNKNOWN_COLUMN',
    `The result has no column ${quoted([name])}. Its columns are ${quoted(names)}.${suggestion(name, names)}`,
  )
}

/** Resolves names and positions against a result, and records which cells a driver has to decode. */
export class Columns {
  readonly names: readonly string[]
  /** By position in the whole result. */
  readonly wanted: boolean[]
  readonly description: Description
  readonly purpose: Purpose
  readonly #unlisted: readonly string[]
  readonly #slots: readonly Slot[] | undefined

  /** `unlisted` names stay out of error messages. */
  constructor(
    description: Description,
    unlisted: readonly string[] = [],
    purpose: Purpose = {},
    part?: { slots: readonly Slot[]; wanted: boolean[] },
  ) {
    this.names = part ? part.slots.map(([name]) => name) : description.names
    this.wanted = part?.wanted ?? description.names.map(() => false)
    this.description = description
    this.purpose = purpose
    this.#unlisted = unlisted
    this.#slots = part?.slots
  }

  /** Some of the result's columns, under names and positions of their own. */
  part(slots: readonly Slot[], unlisted: readonly string[] = [], purpose = this.purpose): Columns {
    const { description, wanted } = this
    return new Columns(description, [...this.#unlisted, ...unlisted], purpose, { slots, wanted })
  }

  get isPart(): boolean {
    return this.#slots !== undefined
  }

  /** With no description there is nothing to check options against, and no row will come. */
  get unknown(): boolean {
    return this.description.names.length === 0
  }

  /** Where the cell of a column is in a row. That differs from the column's own position only in a part. */
  cellOf(position: number): number {
    return this.#slots?.[position]?.[1] ?? position
  }

  /** Marks a column as read, and gives where its cell is. */
  want(position: number): number {
    const cell = this.cellOf(position)
    if (this.description.objects?.lost?.has(cell)) throw lostColumn(this.description.names[cell] ?? '')
    this.wanted[cell] = true
    return cell
  }

  detailOf(position: number): Detail | undefined {
    return this.description.detail?.(this.cellOf(position))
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
    return missingColumn(name, this.listed)
  }

  get listed(): readonly string[] {
    return this.names.filter((name) => !this.#unlisted.includes(name))
  }

  /** Declares that the caller depends on the order or the number of the columns. */
  requireOrder(): void {
    const doubt = this.description.objects?.doubt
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
