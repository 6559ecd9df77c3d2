import { isObject } from '../base/guards.ts'
import { clausesOf } from './clauses.ts'
import { allTokens, type Engine, isSign, isWord, topLevel } from './tokens.ts'

interface Limit {
  /** NaN where the LIMIT is more than a number or a parameter. */
  readonly rows: number
  /** The statement with no limit. */
  readonly without?: { readonly sql: string; readonly parameters: readonly unknown[] }
}

export function limitOf(sql: string, parameters: readonly unknown[], engine: Engine | undefined): Limit | undefined {
  const [term, offset] = clausesOf(sql, engine).get('limit') ?? []
  const [first] = term ?? []
  if (!term) return undefined
  if (!first || offset) return { rows: Number.NaN }
  const start = topLevel(sql, engine).findLast((token) => token.end <= first.start)?.start ?? 0
  const end = (isSign(first, ':') || isSign(first, '@') || isSign(first, '$') ? term[1] : first)?.end ?? 0
  // MySQL's LOCK IN SHARE MODE is the one clause after it that has no keyword of its own.
  if (term.some((token) => token.start >= end) && !isWord(term[1], 'lock')) return { rows: Number.NaN }
  const operand = sql.slice(first.start, end)
  const limit = (value: unknown, rest = parameters, kept = ''): Limit => {
    const none = value === null || Number(value) < 0
    return {
      rows: none ? Number.POSITIVE_INFINITY : Number.isInteger(Number(value)) ? Number(value) : Number.NaN,
      without: { sql: sql.slice(0, start) + kept + sql.slice(end), parameters: rest },
    }
  }
  if (isWord(first, 'all', 'null')) return limit(null)
  if (operand === '?') {
    const index =
      parameters.length - [...allTokens(sql.slice(first.start), engine)].filter((token) => isSign(token, '?')).length
    return limit(parameters[index], parameters.toSpliced(index, 1))
  }
  if (engine === 'postgres' && /^\$\d+$/.test(operand)) {
    const number = Number(operand.slice(1))
    const uses = [...allTokens(sql, engine)].filter((token) => isSign(token, operand)).length
    if (number === parameters.length && uses === 1) return limit(parameters.at(-1), parameters.slice(0, -1))
    // The other parameters keep their numbers only if this one is still used.
    return limit(parameters[number - 1], parameters, `limit nullif(cast(${operand} as bigint), ${operand})`)
  }
  const [named] = parameters
  if (!/^[:@$]/.test(operand) || !isObject(named)) return limit(operand)
  // node:sqlite refuses a named parameter that the statement lacks.
  return limit(named[operand.slice(1)] ?? named[operand], parameters, `limit min(-1, ${operand})`)
}
