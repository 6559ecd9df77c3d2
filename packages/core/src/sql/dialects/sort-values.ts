/* The sort values that need no SQL, and so are loaded without the dialects. */
import { hex } from '../../base/hex.ts'
import type { SortValue } from './dialect.ts'

/** The sort value of an integer: a number if that is exact, and else its digits behind a prefix. */
export function integerSortValue(prefix: string, digits: string): string | number {
  const number = Number(digits)
  return Number.isSafeInteger(number) && !digits.includes('.') ? number : prefix + digits
}

/** The sort value of a cell as the drivers give it. Nothing for a number that may have been rounded. */
export function sqliteSortValue(cell: unknown): SortValue | undefined {
  if (typeof cell === 'number') return Math.abs(cell) <= Number.MAX_SAFE_INTEGER ? cell : undefined
  if (typeof cell === 'string') return `t${cell}`
  if (typeof cell === 'bigint') return integerSortValue('n', String(cell))
  if (cell instanceof Uint8Array) return `b${hex(cell).toUpperCase()}`
  return cell === null ? null : undefined
}
