import type { Engine } from './dialects/dialect.ts'
import { dialectOf } from './dialects/index.ts'
import { hasAny } from './expressions.ts'
import { isSign, isWord, type Tokens, tokensOf } from './tokens.ts'

const WRITES = ['insert', 'update', 'delete', 'merge']

/** The top level of a statement's text, without its last semicolons. */
export function topLevel(sql: string, engine: Engine | undefined): Tokens {
  const tokens = tokensOf([sql], dialectOf(engine).syntax)
  return tokens.slice(0, tokens.findLastIndex((token) => !isSign(token, ';')) + 1)
}

/** Whether SQL is one statement that only reads, as far as its text shows. */
export function onlyReads(sql: string, engine: Engine | undefined): boolean {
  return isReading(topLevel(sql, engine))
}

export function isReading(tokens: Tokens): boolean {
  if (tokens.some((token) => isSign(token, ';'))) return false
  const [first] = tokens
  if (!isWord(first, 'with')) return first?.kind === 'group' || isWord(first, 'select', 'values', 'table')
  const select = tokens.findIndex((token) => isWord(token, 'select'))
  return select > 0 && !holdsWrite(tokens.slice(0, select))
}

/** Whether the common tables of a WITH have a write among them, at any depth. */
export function holdsWrite(tables: Tokens): boolean {
  return hasAny(
    tables,
    (token, index, among) =>
      isWord(token, ...WRITES) &&
      (index === 0 || among[index - 1]?.kind === 'group') &&
      among[index + 1]?.kind !== 'group',
  )
}
