/* What a driver's value of each type may have lost, and how the server's text makes up for it. */
import { isList, isObject, mayBeRounded } from '../../base/guards.ts'
import type { CellType } from '../../sql/column-types.ts'
import { elementsOf } from '../exact/array-text.ts'
import { Typed, Verbatim } from '../exact/cells.ts'
import { withDigits } from '../exact/json-numbers.ts'
import { canonicalNumeral, ifSame, survivesDouble } from '../exact/numbers.ts'
import { dayOf, isMisread } from '../exact/times.ts'
import { identityOf } from '../keys/identity.ts'
import type { Detail } from '../read/description.ts'
import type { Correct, Unround } from '../read/purpose.ts'
import { overParts } from './parts.ts'

interface Loss {
  /** For exports: the cell as the database has it. */
  readonly restore: (cell: unknown, detail: Detail) => unknown
  /** For keys. */
  readonly unround?: (cell: unknown, detail: Detail) => string | undefined
}

/** The number that a cell is, or that a host may have made it of. */
function numberOf(cell: unknown, { converted }: Detail): number | undefined {
  if (typeof cell === 'number') return cell
  if (!converted || (typeof cell !== 'bigint' && typeof cell !== 'string')) return undefined
  const number = Number(cell)
  return Number.isFinite(number) && cell === (typeof cell === 'string' ? String(number) : BigInt(number))
    ? number
    : undefined
}

function digitsOf(cell: unknown, detail: Detail, onlyLarge = false): string | undefined {
  const number = numberOf(cell, detail)
  return number === undefined || (onlyLarge && !mayBeRounded(number)) ? undefined : ifSame(number, detail.text?.())
}

/** The digits, in the JavaScript type that a host has given the cell. */
function convertedLike(cell: unknown, digits: string): unknown {
  if (typeof cell === 'string') return digits
  return /^-?\d+$/.test(digits) ? BigInt(digits) : cell
}

const INT64: Loss = {
  restore(cell, detail) {
    const digits = digitsOf(cell, detail, true)
    if (digits === undefined) return cell
    return typeof cell === 'number' ? new Verbatim('int64', digits) : convertedLike(cell, digits)
  },
  unround: (cell, detail) => digitsOf(cell, detail, true),
}

const DECIMAL: Loss = {
  restore(cell, detail) {
    const digits = digitsOf(cell, detail)
    if (digits === undefined || survivesDouble(digits)) return notation(cell)
    return typeof cell === 'number' ? Verbatim.number(digits) : convertedLike(cell, digits)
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
  return overParts(detail, restorer, (cell, parts) => {
    if (isList(cell)) return parts.map(([, item]) => item)
    return { ...cell, ...Object.fromEntries(parts) }
  })
}

export function unrounder(detail: Detail | undefined): Unround | undefined {
  if (detail?.parts) {
    // A key may be a whole object that a host has put together.
    const texts = overParts(detail, unrounder, (_, parts) =>
      parts.map(([, text]) => (typeof text === 'string' ? text : '')).join(),
    )
    return (
      texts &&
      ((cell) => {
        const all = texts(cell)
        return typeof all === 'string' && /[^,]/.test(all) ? all : undefined
      })
    )
  }
  const unround = detail?.text && lossOf(detail)?.unround
  return detail && unround && ((cell) => unround(cell, detail))
}
