import { FetchModeError } from '../base/errors.ts'
import { type Clause, clausesOf, withoutWrapping } from './clauses.ts'
import type { Dialect } from './dialects/dialect.ts'
import { joined, type Sql, written } from './fragments.ts'
import { type Changes, type ClauseName, type Entry, nameToken, Select, type Tree } from './select.ts'
import { type Fragment, isSign, isWord, type Placeholders, sign, type Token, type Tokens, tokensOf } from './tokens.ts'

export function unreadable(what: string): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    `The SQL has ${what}, so it cannot be changed safely. Write that part plainly.`,
  )
}

/** How a host marks values in text, where that is not the engine's way. */
export interface Marking {
  readonly pattern: RegExp
  readonly placeholder: (position: number) => string
}

/** Reads SQL with placeholders. Each placeholder becomes a token that holds its value. */
export function tokensWithValues({ sql, parameters }: Sql, dialect: Dialect, marking?: Marking): Tokens {
  if (parameters.length === 0) return tokensOf([sql], dialect.syntax)
  const values = marking ? { named: undefined, listed: parameters } : dialect.valuesIn(parameters)
  let taken = 0
  const tokensFor: Placeholders['tokensFor'] = (text) => {
    if (text === '?') return [{ kind: 'value', text, value: values.listed[taken++] }]
    if (text === '??') {
      const names = [values.listed[taken++]].flat(2).map((name) => nameToken(String(name).split('.'), dialect))
      return names.flatMap((name, index) => (index === 0 ? [name] : [sign(','), name]))
    }
    const name = text.slice(1)
    const value = values.named ? (values.named[name] ?? values.named[text] ?? null) : values.listed[Number(name) - 1]
    return [{ kind: 'value', text, value }]
  }
  const tokens = tokensOf([sql], dialect.syntax, { pattern: marking?.pattern ?? dialect.placeholders, tokensFor })
  const numbered = !marking && taken === 0 && /[$?]\d/.test(sql)
  if (taken === values.listed.length || numbered) return tokens
  throw unreadable('other placeholders than it has values, perhaps in a string or a comment')
}

/** The clauses in the order that SQL wants them in. */
const SEQUENCE = ['from', 'where', 'group', 'having', 'window', 'order', 'limit', 'offset', 'fetch', 'for']

interface RawSettings {
  readonly owner?: object
  readonly marking?: Marking
  /** What the host makes of a name in an option. */
  readonly nameOf?: (name: string) => string
}

/** The Tree of raw SQL, which is read from its text. */
export class RawTree implements Tree {
  readonly kind = 'raw'
  readonly dialect: Dialect
  readonly owner: object
  readonly text: string
  readonly tokens: Tokens
  readonly placeholder: (position: number) => string
  readonly #nameOf: RawSettings['nameOf']
  readonly #clauses: readonly Clause[]

  constructor(statement: Sql, dialect: Dialect, { owner = dialect, marking, nameOf }: RawSettings = {}) {
    this.dialect = dialect
    this.owner = owner
    this.text = statement.sql
    this.tokens = withoutWrapping(tokensWithValues(statement, dialect, marking))
    this.placeholder = marking?.placeholder ?? dialect.placeholder
    this.#nameOf = nameOf
    this.#clauses = clausesOf(this.tokens)
  }

  /** The first clause with a keyword. */
  find(keyword: string): Tokens | undefined {
    return this.#clauses.find((clause) => clause.keyword === keyword)?.body
  }

  /** Also true of VALUES and of a query in brackets, whose select list cannot be changed either. */
  get compound(): boolean {
    return !this.find('select') || ['union', 'intersect', 'except'].some((keyword) => this.find(keyword))
  }

  get skips(): boolean {
    return Boolean(this.find('offset') ?? this.find('fetch') ?? this.find('limit')?.find((token) => isSign(token, ',')))
  }

  get limit(): number {
    const [first, second, third] = this.find('limit') ?? []
    if (!first || (!second && isWord(first, 'all', 'null'))) return Number.POSITIVE_INFINITY
    if (isSign(first, '-') && second?.kind === 'number' && !third) return Number.POSITIVE_INFINITY
    return second ? Number.NaN : rowsOf(first.kind === 'value' ? first.value : first.text || Number.NaN)
  }

  entries(): Entry[] {
    // The columns of `(select …) union (select …)` are those of the first.
    const [first] = this.#clauses[0]?.body ?? []
    const inner = first?.kind === 'group' ? clausesOf(withoutWrapping([first])) : []
    const sql =
      this.find('returning') ?? (inner.find(({ keyword }) => keyword === 'select')?.body || this.find('select'))
    return sql ? [{ sql }] : []
  }

  clause(name: ClauseName): Fragment {
    return this.find(name === 'with' ? '' : name) ?? []
  }

  column(name: string): Token {
    return nameToken(
      name.split('.').map((part) => this.#nameOf?.(part) ?? part),
      this.dialect,
    )
  }

  /** The statement with the changes made in place. It takes no `where`: raw SQL is filtered from outside. */
  changed({ columns, add = [], having, groupBy, orderBy, limit, offset, unlocks, around }: Changes): Sql {
    const list = columns?.map(({ sql }) => sql) ?? [this.find('select') ?? []]
    const bodies = new Map<string, Fragment | undefined>([
      ['select', joined([...list, ...add.map(({ alias, sql }) => [...sql, ` as ${alias}`])], ', ')],
      ['group', groupBy],
      ['having', having],
      ['order', orderBy],
      ['limit', limit === undefined ? undefined : Number.isFinite(limit) ? [String(limit)] : []],
      ['offset', offset === undefined ? undefined : offset > 0 ? [String(offset)] : []],
      ['for', unlocks ? [] : undefined],
    ])
    if (!columns && add.length === 0) bodies.delete('select')
    const clauses: { keyword: string; sql: Fragment }[] = this.#clauses.flatMap(({ keyword, head, body }) => {
      const changed = bodies.get(keyword)
      bodies.delete(keyword)
      return changed?.length === 0 ? [] : [{ keyword, sql: [...head, ...(changed ? [' ', ...changed] : body)] }]
    })
    for (const [keyword, body] of bodies) {
      if (!body?.length) continue
      const later = SEQUENCE.slice(SEQUENCE.indexOf(keyword) + 1)
      const at = clauses.findIndex((clause) => later.includes(clause.keyword))
      const head = keyword === 'order' || keyword === 'group' ? ` ${keyword} by ` : ` ${keyword} `
      clauses.splice(at < 0 ? clauses.length : at, 0, { keyword, sql: [head, ...body, ' '] })
    }
    const statement = written(
      clauses.flatMap(({ sql }) => sql),
      this.placeholder,
    )
    return around?.(statement) ?? statement
  }
}

/** Raw SQL has no plugins to come between the two steps of a rewrite. */
export function rewrittenRaw(
  tree: RawTree,
  { changes, last }: { changes?: Changes | undefined; last?: ((select: Select) => Changes) | undefined },
): Sql {
  return tree.changed({ ...changes, ...last?.(new Select(tree)) })
}

/** The number of rows that a LIMIT allows: Infinity for none or a negative one, and NaN for what is no integer. */
export function rowsOf(limit: unknown): number {
  if (limit === undefined || limit === null || Number(limit) < 0) return Number.POSITIVE_INFINITY
  return Number.isInteger(Number(limit)) ? Number(limit) : Number.NaN
}
