import { FetchModeError } from '../../base/errors.ts'
import { flattened } from '../fragments.ts'
import type { Tokens } from '../tokens.ts'

export const isHex = (text: string): boolean => text.length % 2 === 0 && !/[^\dA-F]/.test(text)

export const quoting =
  (quote: string) =>
  (name: string): string =>
    quote + name.replaceAll(quote, quote + quote) + quote

export const lowerCase = (name: string): string => name.toLowerCase()

export const asciiLowerCase = (name: string): string => name.replace(/[A-Z]+/g, lowerCase)

/** For an engine that names a column by the text of its expression. */
export function textOf(expression: Tokens): string | undefined {
  const [text, more] = flattened(expression)
  return typeof text === 'string' && !more ? text.trim() : undefined
}

export function unfollowable(values: string, remedy: string): FetchModeError {
  return new FetchModeError('UNSUPPORTED', `Paging cannot follow the order of ${values}. ${remedy}.`)
}
