/* Questions about the tokens of one expression. They are answered by patterns, without a full parse. */
import { isObject } from '../base/guards.ts'
import type { BuiltIns, Dialect } from './dialects/dialect.ts'
import { type Fold, pathsAgree } from './name-matching.ts'
import { isSign, isWord, type Token, type Tokens } from './tokens.ts'

/** Words that an operand follows. */
const OPERATORS = new Set(
  `and or xor not is in like ilike rlike regexp glob match between escape case when then else div mod distinct from by
  interval binary zone to where having on`.split(/\s+/),
)
const CONSTANTS = new Set(
  `null true false current_date current_time current_timestamp localtime localtimestamp current_user session_user
  current_role current_schema`.split(/\s+/),
)

export const isOperator = (token: Token | undefined): boolean =>
  token?.kind === 'sign' || (token?.word !== undefined && OPERATORS.has(token.word))

export const isSubquery = (token: Token | undefined): boolean =>
  token?.kind === 'group' && isWord(token.inner?.[0], 'select', 'with', 'values')

/** Without the brackets around all of it. A subquery and a row keep theirs. */
export function unwrapped(expression: Tokens): Tokens {
  const [only] = expression
  if (expression.length !== 1 || only?.kind !== 'group' || only.text === '[' || isSubquery(only)) return expression
  const { inner = [] } = only
  return inner.some((token) => isSign(token, ',')) ? expression : unwrapped(inner)
}

/** The parts of `schema.table.column`, or nothing for any other expression. */
export function columnPath(expression: Tokens): readonly string[] | undefined {
  const [only, second] = unwrapped(expression)
  return second || (only?.word !== undefined && CONSTANTS.has(only.word)) ? undefined : only?.path
}

/** The name of a column that has no qualifier. */
export function bareName(expression: Tokens): string | undefined {
  const path = columnPath(expression)
  return path?.length === 1 ? path[0] : undefined
}

/** The position of a select item, from 1, as ORDER BY and GROUP BY take it. */
export function positionIn(expression: Tokens): number | undefined {
  const [only, second] = unwrapped(expression)
  return !second && only?.kind === 'number' && /^\d+$/.test(only.text) ? Number(only.text) : undefined
}

/** Splits off a COLLATE that applies to all of an expression. */
export function withoutCollation(expression: Tokens): [base: Tokens, collation: Tokens] {
  const tokens = unwrapped(expression)
  const operand = tokens.length === 3 || (tokens.length === 4 && tokens[1]?.kind === 'group')
  return operand && isWord(tokens.at(-2), 'collate') ? [tokens.slice(0, -2), tokens.slice(-2)] : [expression, []]
}

type Test = (token: Token, index: number, among: Tokens) => boolean

/** Looks at every token outside subqueries. */
export function hasOwn(tokens: Tokens, test: Test): boolean {
  return tokens.some(
    (token, index) =>
      test(token, index, tokens) || (token.kind === 'group' && !isSubquery(token) && hasOwn(token.inner ?? [], test)),
  )
}

export function hasAny(tokens: Tokens, test: Test): boolean {
  return tokens.some(
    (token, index) => test(token, index, tokens) || (token.kind === 'group' && hasAny(token.inner ?? [], test)),
  )
}

/** A test for a call of one of an engine's own functions. One of any other schema is the user's. */
export const callOf =
  (kind: keyof BuiltIns, { builtIns, fold }: Dialect): Test =>
  ({ path }, index, among) =>
    path !== undefined &&
    among[index + 1]?.kind === 'group' &&
    (path.length === 1 || path[0] === 'pg_catalog') &&
    builtIns[kind].has(fold(path.at(-1) ?? ''))

/** SQLite's `min` and `max` of several arguments are no aggregates. */
export const aggregateOf =
  (dialect: Dialect): Test =>
  (token, index, among) =>
    callOf('aggregates', dialect)(token, index, among) &&
    !(isWord(token, 'min', 'max') && among[index + 1]?.inner?.some((inner) => isSign(inner, ',')))

export const aggregates = (expression: Tokens, dialect: Dialect): boolean => hasOwn(expression, aggregateOf(dialect))
export const hasValues = (expression: Tokens): boolean => hasAny(expression, ({ kind }) => kind === 'value')

/** Whether a name stands where a column could, and not as a function, a type, a collation or a unit. */
export function isOperand(token: Token, index: number, among: Tokens): boolean {
  const [before, after] = [among[index - 1], among[index + 1]]
  if (!token.path || (token.word !== undefined && (OPERATORS.has(token.word) || CONSTANTS.has(token.word))))
    return false
  if (after?.kind === 'string' || (after?.kind === 'group' && after.text === '(')) return false
  const isUnit = isWord(token, 'year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second')
  if (!before) return !(isUnit && (isWord(after, 'from') || among.filter((each) => isSign(each, ',')).length === 2))
  return isOperator(before)
}

/** Replaces tokens outside subqueries. A group in which nothing is replaced keeps the host's own node. */
export function replaced(
  tokens: Tokens,
  by: (token: Token, index: number, among: Tokens) => Token | undefined,
): Tokens {
  const changed = tokens.map((token, index): Token => {
    if (token.kind !== 'group' || isSubquery(token)) return by(token, index, tokens) ?? token
    const inner = replaced(token.inner ?? [], by)
    return inner === token.inner ? token : { kind: 'group', text: token.text, gap: token.gap, inner }
  })
  return changed.every((token, index) => token === tokens[index]) ? tokens : changed
}

/** Unpacks a host's nodes that have no brackets, so that an expression has the same tokens as when it is text. */
function spread(tokens: Tokens): Tokens {
  return tokens.flatMap((token) => (token.kind === 'group' && !token.text ? spread(token.inner ?? []) : [token]))
}

function valueText(value: unknown): string {
  if (!isObject(value)) return `${typeof value} ${String(value)}`
  return JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part))
}

/**
 * Whether two expressions of one query are the same, values included. Outside subqueries a qualifier may be missing.
 */
export function sameExpression(a: Tokens, b: Tokens, fold: Fold): boolean {
  const same = (ones: Tokens, others: Tokens, exactly: boolean): boolean =>
    ones.length === others.length &&
    ones.every((one, index) => {
      const other = others[index]
      if (one.kind !== other?.kind) return false
      if (one.path && other.path)
        return (!exactly || one.path.length === other.path.length) && pathsAgree(one.path, other.path, fold)
      if (one.kind === 'value') return valueText(one.value) === valueText(other.value)
      if (one.text !== other.text) return false
      return same(spread(one.inner ?? []), spread(other.inner ?? []), exactly || isSubquery(one))
    })
  const [first, second] = [columnPath(a), columnPath(b)]
  if (first || second) return first !== undefined && second !== undefined && pathsAgree(first, second, fold)
  return a === b || same(spread(unwrapped(a)), spread(unwrapped(b)), false)
}

/** One text for an expression and its values, whatever its blanks, quotes and host. Cursors hold its digest. */
export function canonical(tokens: Tokens, fold: Fold): string {
  const textOf = (token: Token): string => {
    if (token.path) return token.path.slice(-2).map(fold).join('.')
    if (token.kind === 'value') return valueText(token.value)
    return token.kind === 'group' ? `(${canonical(token.inner ?? [], fold)})` : token.text
  }
  return spread(tokens).map(textOf).join(' ')
}
