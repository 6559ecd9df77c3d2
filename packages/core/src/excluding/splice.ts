import { FetchModeError } from '../base/errors.ts'
import type { Sql } from '../running/source.ts'
import { allTokens, type Engine, isSign } from '../sql/tokens.ts'

/** New text, or a stretch of the old statement. */
export type Piece = string | { readonly start: number; readonly end: number }

/** Puts a statement together from pieces, with the parameters that those still use. */
export function spliced({ sql, parameters }: Sql, engine: Engine | undefined, pieces: readonly Piece[]): Sql {
  const tokens = parameters.length > 0 ? [...allTokens(sql, engine)] : []
  const numbered =
    engine === 'postgres' ? tokens.filter((token) => token.kind === 'other' && /^\$\d+$/.test(token.text)) : []
  const marks =
    numbered.length > 0 ? numbered : tokens.filter((token) => isSign(token, '?') && sql[token.start - 1] !== '\\')
  if (numbered.length === 0 && marks.length !== parameters.length) {
    throw new FetchModeError(
      'UNSUPPORTED',
      '"exclude" cannot match the parameters of this query with their places. Use "omit".',
    )
  }
  const kept: unknown[] = []
  const numbers = new Map<string, number>()
  const copy = (piece: Piece): string => {
    if (typeof piece === 'string') return piece
    let [text, at] = ['', piece.start]
    marks.forEach((mark, index) => {
      if (mark.start < piece.start || mark.end > piece.end) return
      if (numbered.length === 0) kept.push(parameters[index])
      else if (!numbers.has(mark.text)) numbers.set(mark.text, kept.push(parameters[Number(mark.text.slice(1)) - 1]))
      text += sql.slice(at, mark.start) + (numbered.length > 0 ? `$${numbers.get(mark.text)}` : '?')
      at = mark.end
    })
    return text + sql.slice(at, piece.end)
  }
  return { sql: pieces.map(copy).join(''), parameters: kept }
}
