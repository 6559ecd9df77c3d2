import { isList } from '../../base/guards.ts'
import { elementsOf } from './array-text.ts'
import { defaultStyle, isInterval, MISREAD } from './intervals.ts'

/**
 * pg reads only the default of the server's four styles, and no infinity: it makes an empty or a wrong object of the
 * others. A driver shows each cell of intervals here, so that it is known by its text wherever it goes.
 */
export function noteIntervals(cell: unknown, text: unknown): void {
  if (isList(cell)) {
    const texts = typeof text === 'string' ? elementsOf(text) : text
    for (const [index, element] of cell.entries()) noteIntervals(element, isList(texts) && texts[index])
  } else if (isInterval(cell) && typeof text === 'string' && defaultStyle(cell) !== text) MISREAD.set(cell, text)
}
