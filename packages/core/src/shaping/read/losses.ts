/* What a driver's value of each type may have lost, and how the server's text makes up for it. */
import { isList, isObject } from '../../base/guards.ts'
import type { CellType } from '../../sql/column-types.ts'
import { elementsOf } from '../exact/array-text.ts'
import { Typed, Verbatim } from '../exact/cells.ts'
import { withDigits } from '../exact/json-numbers.ts'
import { canonicalNumeral, ifSame, mayBeRounded, survivesDouble } from '../exact/numbers.ts'
import { dayOf, isMisread } from '../exact/times.ts'
import { identityOf } from '../keys/identity.ts'
import type { Detail } from './description.ts'

export type Correct = (cell: unknown) => unknown

/** Gives what tells a cell from others that the driver has made equal to it, in the row that is being delivered. */
export type Unround = (cell: unknown) => string | undefined

interface Loss {
  /** For exports: the cell as the database has it. */
  readonly restore: (cell: unknown, detail: Detail) => unknown
  /** For keys. */
  readonly unround?: (cell: unknown, detail: Detail) => string | undefined
}

const digitsOf = (cell: unknown, { text }: Detail): string | undefined =>
  typeof cell === 'number' ? ifSame(cell, text?.()) : undefined

const INT64: Loss = {
  restore(cell, detail) {
    const digits = mayBeRounded(cell) ? digitsOf(cell, detail) : undefined
    return digits === undefined ? cell : new Verbatim('int64', digits)
  },
  unround: (cell, detail) => (mayBeRounded(cell) ? digitsOf(cell, detail) : undefined),
}

const DECIMAL: Loss = {
  restore(cell, detail) {
    const digits = digitsOf(cell, detail)
    return digits === undefined || survivesDouble(digits) ? notation(cell) : Verbatim.number(digits)
  },
  unround(cell, detail) {
    const digits = digitsOf(cell, detail)
    return digits && canonicalNumeral(digits)
  },
}

const JSON_CELL: Loss = {
  restore(cell, { text, within }) {
    const stored = isObject(cell) || typeof cell === 'number' ? text?.() : undefined
    return stored === undefined ? cell : withDigits(cell, stored, within)
  },
  unround(cell, detail) {
    const exact = JSON_CELL.restore(cell, detail)
    return exact === cell ? undefined : identityOf(exact)
  },
}

const TIME: Loss = {
  restore(cell, { text, custom }) {
    if (!(cell instanceof Date)) return notation(cell)
    const stored = text?.(true)
    const isWrong = stored !== undefined && (Number.isNaN(cell.getTime()) || (!custom && isMisread(cell, stored)))
    return isWrong ? notation(stored) : cell
  },
  unround: (cell, { text, custom }) => (cell instanceof Date && !custom ? text?.() : undefined),
}

/** A sign, and then nothing with which a spreadsheet could call a function or name another file. */
const SIGNED = /^[-+@][\p{L}\p{N}\p{Sc}\s.,:'’+-]*$/u

/** Marks the server's own notation, where CSV would take it for a user's formula. */
function notation(cell: unknown): unknown {
  return typeof cell === 'string' && SIGNED.test(cell) && Number.isNaN(Number(cell) * 0)
    ? new Typed('notation', cell)
    : cell
}

const LOSSES: Partial<Record<CellType, Loss>> = {
  int64: INT64,
  decimal: DECIMAL,
  json: JSON_CELL,
  date: { ...TIME, restore: (cell, { text }) => notation(cell instanceof Date ? dayOf(cell, text?.(true)) : cell) },
  timestamp: TIME,
  instant: TIME,
  interval: { restore: notation },
  notation: { restore: notation },
  float: { restore: notation },
}

/** Applies what is known of a type to each element of an array of it. */
function eachElement(cell: unknown, detail: Detail, visit: (element: unknown, detail: Detail) => unknown): unknown {
  const stored = isList(cell) ? detail.text?.(true) : undefined
  const walk = (value: unknown, text: unknown): unknown => {
    // An element of an array of JSON may be an array itself, and then has a text of its own.
    if (!isList(value) || typeof text === 'string')
      return visit(value, { ...detail, text: () => (typeof text === 'string' ? text : undefined) })
    const elements = value.map((element, index) => walk(element, isList(text) ? text[index] : undefined))
    return elements.every((element, index) => element === value[index]) ? value : elements
  }
  return walk(cell, stored && elementsOf(stored))
}

function lossOf({ type, loose, array }: Detail): Loss | undefined {
  if (loose) return INT64
  const loss = LOSSES[type]
  const unround = loss?.unround
  if (!array || !unround) return array ? undefined : loss
  return {
    restore: (cell, detail) => eachElement(cell, detail, loss.restore),
    unround(cell, detail) {
      const texts: unknown[] = []
      eachElement(cell, detail, (element, own) => texts.push(unround(element, own)))
      return texts.some(Boolean) ? texts.join() : undefined
    },
  }
}

/** Nothing for a column whose values are right as they are. */
export function restorer(detail: Detail): Correct | undefined {
  const restore = lossOf(detail)?.restore
  if (restore) return (cell) => restore(cell, detail)
  const inner = [...(detail.parts ?? [])].flatMap(([name, part]) => {
    const correct = restorer(part)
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

export function unrounder(detail: Detail | undefined): Unround | undefined {
  const unround = detail?.text && lossOf(detail)?.unround
  return detail && unround && ((cell) => unround(cell, detail))
}
