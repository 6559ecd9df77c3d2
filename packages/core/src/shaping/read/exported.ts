/* In an export, a cell is written as the database has it where the driver's value would show something else. */
import { isList, isObject } from '../../base/guards.ts'
import { DAYS, DIGITS, dayOf, ifSame, isInterval, mayBeRounded, Verbatim } from '../keys/exact.ts'
import type { Columns } from './columns.ts'
import type { Cells, Detail } from './description.ts'
import type { Slot } from './row-builder.ts'

type Correct = (cell: unknown) => unknown

const daysIn: Correct = (cell) => (cell instanceof Date ? dayOf(cell) : isList(cell) ? cell.map(daysIn) : cell)

/** Nothing for a column whose values are right as they are. */
export function corrector(detail: Detail | undefined): Correct | undefined {
  const { type, text, parts } = detail ?? {}
  if (type === 'date') return (cell) => (cell instanceof Date ? dayOf(cell, text?.()) : daysIn(cell))
  // pg's parser reads only one of the server's four styles.
  if (type === 'interval' && text) return (cell) => (isInterval(cell) && !detail?.custom ? (text() ?? cell) : cell)
  if (type === 'int64' && text) {
    return (cell) => {
      const digits = mayBeRounded(cell) ? ifSame(cell, text()) : undefined
      return digits === undefined ? cell : new Verbatim(digits)
    }
  }
  const inner = [...(parts ?? [])].flatMap(([name, part]) => {
    const correct = corrector(part)
    return correct ? [{ name, correct }] : []
  })
  if (inner.length === 0) return undefined
  return (cell) => {
    if (!isObject(cell)) return cell
    const copy = { ...cell }
    for (const { name, correct } of inner) if (Object.hasOwn(copy, name)) copy[name] = correct(copy[name])
    return copy
  }
}

interface Correction {
  readonly name: string
  readonly cell: number
  readonly correct: Correct
}

export function correctionsOf(columns: Columns, slots: readonly Slot[]): Correction[] {
  if (!columns.purpose.exports) return []
  return slots.flatMap(([name, position]) => {
    const correct = corrector(columns.detailOf(position))
    return correct ? [{ name, cell: columns.cellOf(position), correct }] : []
  })
}

/** The user's code gets the driver's own values. Those that it passes on are known again when they are written. */
export function throughUser<Made>(
  columns: Columns,
  slots: readonly Slot[],
  make: (cells: Cells) => Made,
): (cells: Cells) => Made | Verbatim {
  const corrections = correctionsOf(columns, slots)
  if (corrections.length === 0) return make
  return (cells) => {
    const digits = new Map<string, Verbatim>()
    const note = (name: string, cell: unknown, correct: unknown): void => {
      if (cell === correct) return
      if (cell instanceof Date) DAYS.add(cell)
      else if (correct instanceof Verbatim) digits.set(name, correct)
      else if (isObject(cell) && isObject(correct)) for (const part in cell) note(part, cell[part], correct[part])
    }
    for (const { name, cell, correct } of corrections) note(name, cells[cell], correct(cells[cell]))
    const made = make(cells)
    if (digits.size === 0) return made
    if (isObject(made)) DIGITS.set(made, digits)
    return mayBeRounded(made) ? (digitsFor(made, '', digits) ?? made) : made
  }
}

/** The cell that a number came from: the one of its name, or else the only one that rounds to it. */
export function digitsFor(number: number, name: string, known: ReadonlyMap<string, Verbatim>): Verbatim | undefined {
  const fits = (digits: Verbatim | undefined): boolean => Number(digits?.text) === number
  if (fits(known.get(name))) return known.get(name)
  const [first, ...others] = [...known.values()].filter(fits)
  return others.every(({ text }) => text === first?.text) ? first : undefined
}
