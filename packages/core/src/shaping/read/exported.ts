/* In an export, a cell is written as the database has it where the driver's value would show something else. */
import { settled } from '../../base/errors.ts'
import { isObject } from '../../base/guards.ts'
import { PassedOn, recalledDate } from '../exact/passed-on.ts'
import type { Columns, Purpose } from './columns.ts'
import type { Cells, Detail } from './description.ts'
import { type Correct, restorer } from './losses.ts'
import type { Slot } from './row-builder.ts'
import { marker, markerByBytes } from './typing.ts'

/** Nothing for a column whose values serve as they are. */
export function corrector(detail: Detail | undefined, { typed }: Purpose): Correct | undefined {
  const restore = detail && restorer(detail)
  const mark = detail && typed ? marker(detail) : undefined
  return restore && mark ? markerByBytes(detail, (cell) => mark(restore(cell))) : (restore ?? mark)
}

interface Correction {
  readonly name: string
  readonly cell: number
  readonly correct: Correct
}

export function correctionsOf(columns: Columns, slots: readonly Slot[]): Correction[] {
  if (!columns.purpose.exports) return []
  return slots.flatMap(([name, position]) => {
    const correct = corrector(columns.detailOf(position), columns.purpose)
    return correct ? [{ name, cell: columns.cellOf(position), correct }] : []
  })
}

/** The user's code gets the driver's own values. Those that it passes on are known again when they are written. */
export function throughUser(
  columns: Columns,
  slots: readonly Slot[],
  make: (cells: Cells) => unknown,
): (cells: Cells) => unknown {
  if (!columns.purpose.exports) return make
  const corrections = correctionsOf(columns, slots)
  return (cells) => {
    let passed: PassedOn | undefined
    for (const { name, cell, correct } of corrections)
      passed = PassedOn.note(passed, name, cells[cell], correct(cells[cell]))
    return recalled(settled(make(cells)), passed)
  }
}

/** What the user's code has made, ready to be written. */
export function recalled(made: unknown, passed: PassedOn | undefined): unknown {
  if (made instanceof Date) return recalledDate(made)
  if (!isObject(made)) return passed ? passed.recallAlone(made) : made
  passed?.attach(made)
  return made
}
