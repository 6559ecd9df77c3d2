import { allTokens, type Engine, isSign, isWord, type Token, topLevel } from './tokens.ts'

/** Whether a bracket, at any depth, opens with a write. */
function holdsWrite(sql: string, engine: Engine | undefined): boolean {
  const tokens = [...allTokens(sql, engine)].filter((token) => token.kind !== 'comment')
  return tokens.some(
    (token, index) =>
      isWord(token, 'insert', 'update', 'delete', 'merge') &&
      (isSign(tokens[index - 1], '(') || isSign(tokens[index - 1], ')')) &&
      !isSign(tokens[index + 1], '('),
  )
}

/** Whether SQL is one statement that only reads, as far as its text shows. */
export function onlyReads(sql: string, engine: Engine | undefined): boolean {
  const tokens = topLevel(sql, engine)
  const [first] = tokens
  if (tokens.some((token) => isSign(token, ';'))) return false
  if (!isWord(first, 'with')) return first?.kind === 'group' || isWord(first, 'select', 'values', 'table')
  const select = tokens.findIndex((token) => isWord(token, 'select'))
  const writes = (token: Token): boolean =>
    isWord(token, 'insert', 'update', 'delete', 'merge') || (token.kind === 'group' && holdsWrite(token.text, engine))
  return select > 0 && !tokens.slice(0, select).some(writes)
}
