import { type Engine, isSign, isWord, type Token, topLevel } from './tokens.ts'

const WRITING_CTE = /\(\s*(insert\s+into|update\s|delete\s+from|merge\s+into)/i

/** Whether SQL is one statement that only reads, as far as its text shows. */
export function onlyReads(sql: string, engine: Engine | undefined): boolean {
  const tokens = topLevel(sql, engine)
  const [first] = tokens
  if (tokens.some((token) => isSign(token, ';'))) return false
  if (!isWord(first, 'with')) return first?.kind === 'group' || isWord(first, 'select', 'values', 'table')
  const select = tokens.findIndex((token) => isWord(token, 'select'))
  const writes = (token: Token): boolean =>
    isWord(token, 'insert', 'update', 'delete', 'merge') || (token.kind === 'group' && WRITING_CTE.test(token.text))
  return select > 0 && !tokens.slice(0, select).some(writes)
}
