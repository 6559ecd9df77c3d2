import { isList, type Sql, toList } from '@fetchmode/core/host'
import {
  type ClauseName,
  type Dialect,
  type Entry,
  type Fragment,
  joined,
  keyword,
  knownDialect,
  type Marking,
  RawTree,
  rowsOf,
  type Token,
  type Tree,
  tokensOf,
  tokensWithValues,
} from '@fetchmode/core/sql'
import { engineOf, isStock } from './direct.ts'
import { type Builder, type BuilderState, type BuilderStatement, type Compiler, compilerFor } from './internals.ts'

/** Knex has "?" for a value on every engine, and "\?" for the sign. */
export const MARKING: Marking = { pattern: /(?<!\\)\?/y, placeholder: () => '?' }

const PLAIN_COLUMN = /^\w+(\.\w+){0,2}$/
const QUOTED = /^(["`])[^"`]*\1$/
const QUOTING = ['wrapIdentifier', 'customWrapIdentifier', 'wrapIdentifierImpl']
const DESC = keyword('desc')
const NOTHING: Fragment = []

const isString = (value: unknown): boolean => typeof value === 'string'

/** What a name becomes under the user's `wrapIdentifier`. */
function nameOf({ client, _queryContext }: BuilderState, dialect: Dialect, name: string): string {
  const wrapped = client.wrapIdentifier(name, _queryContext)
  return QUOTED.test(wrapped) ? wrapped.slice(1, -1) : (tokensOf([wrapped], dialect.syntax)[0]?.path?.[0] ?? name)
}

export function rawTree(statement: Sql, state: BuilderState): RawTree {
  const dialect = knownDialect(engineOf(state.client))
  return new RawTree(statement, dialect, {
    owner: state.client.config,
    marking: MARKING,
    nameOf: (name) => nameOf(state, dialect, name),
  })
}

/** Shows core a builder's statements. Knex has a dozen kinds, so it compiles each one that is more than a column. */
export class KnexTree implements Tree {
  readonly dialect: Dialect
  readonly owner: object
  readonly kind: Tree['kind']
  readonly limit: number
  readonly skips: boolean
  readonly compound: boolean
  readonly #builder: Builder
  readonly #state: BuilderState

  constructor(builder: Builder, state: BuilderState) {
    const { client, _method = 'select', _single: { limit, offset } = {} } = state
    this.#builder = builder
    this.#state = state
    this.dialect = knownDialect(engineOf(client))
    this.owner = client.config
    this.kind = _method === 'select' || _method === 'first' || _method === 'pluck' ? 'select' : 'write'
    this.limit = rowsOf(limit)
    this.skips = Boolean(offset)
    this.compound = this.#statements('union').length > 0
  }

  entries(): Entry[] {
    const entries: Entry[] = []
    const returning = this.#state._single?.returning
    const statements =
      this.kind === 'write' ? [{ grouping: 'columns', value: returning ?? [] }] : this.#statements('columns')
    for (const statement of statements) {
      const { type, value, distinctOn } = statement
      if (distinctOn) continue
      if (type && type !== 'pluck') entries.push({ sql: this.#selected({ ...statement, distinct: false }) })
      else
        for (const each of toList(value))
          entries.push({ sql: this.#plain(each) ?? this.#selected({ grouping: 'columns', value: [each] }) })
    }
    return entries.length > 0 || this.kind === 'write' ? entries : [{ sql: ['*'] }]
  }

  clause(name: ClauseName): Fragment {
    if (name === 'from') return this.#from()
    if (name === 'end') return NOTHING
    if (name === 'modifiers') {
      const last = this.#statements('columns').findLast(({ distinct, distinctOn }) => distinct || distinctOn)
      if (!last?.distinctOn) return last ? ['distinct'] : NOTHING
      return ['distinct on (', ...this.#selected({ grouping: 'columns', value: last.value }), ')']
    }
    const statements = this.#statements(name)
    if (statements.length === 0) return NOTHING
    if (name !== 'order' && name !== 'group') return this.#compiled(statements, (compiler) => compiler[name]())
    const termOf = (statement: BuilderStatement): Fragment => {
      const { type, value, direction = 'asc', nulls } = statement
      const [only, more] = type === 'groupByBasic' && isList(value) ? value : [value]
      const column = more || nulls || typeof direction !== 'string' ? undefined : this.#plain(only)
      if (!column) return this.#compiled([statement], (compiler) => compiler[name]().slice(`${name} by `.length))
      return String(direction).toLowerCase() === 'desc' ? [...column, DESC] : column
    }
    return joined(statements.map(termOf), ', ')
  }

  signature(): string | undefined {
    const { _statements = [], _single: { table } = {}, client } = this.#state
    if (this.kind !== 'select' || typeof table !== 'string' || this.skips) return undefined
    // The application's own code may make another name of the same one for each caller.
    if (client.config.wrapIdentifier || !QUOTING.every((name) => isStock(client, name))) return undefined
    let text = table
    for (const { grouping, type, value, distinct, distinctOn, direction, nulls } of _statements) {
      if (grouping === 'where') continue
      if (grouping === 'order' && typeof value === 'string' && typeof direction !== 'object')
        text += `\0\0${value}\0${direction} ${nulls}`
      else if (grouping === 'columns' && !type && !distinct && !distinctOn && isList(value) && value.every(isString))
        text += `\0${value.join('\0')}`
      else return undefined
    }
    return text
  }

  column(name: string): Token {
    const { client, _queryContext } = this.#state
    const parts = name.split('.')
    const text = parts.map((part) => client.wrapIdentifier(part, _queryContext)).join('.')
    const path = QUOTED.test(text) ? [text.slice(1, -1)] : parts.map((part) => nameOf(this.#state, this.dialect, part))
    return { kind: 'name', text: text.replaceAll('?', '\\?'), path }
  }

  #statements(grouping: string): BuilderStatement[] {
    return this.#state._statements?.filter((statement) => statement.grouping === grouping) ?? []
  }

  #plain(value: unknown): Fragment | undefined {
    return typeof value === 'string' && PLAIN_COLUMN.test(value) ? [this.column(value)] : undefined
  }

  #selected(statement: BuilderStatement): Fragment {
    return this.#compiled([statement], (compiler) => compiler.columns().replace(/^select /, ''), {})
  }

  #from(): Fragment {
    const { table, schema, updateFrom, using } = this.#state._single ?? {}
    const joins = this.#statements('join')
    const others = updateFrom || using ? ', other' : ''
    const plain = schema || others || joins.length > 0 ? undefined : this.#plain(table)
    return plain ?? this.#compiled(joins, (compiler) => `${compiler.tableName} ${compiler.join()}${others}`)
  }

  #compiled(
    statements: BuilderStatement[],
    part: (compiler: Compiler) => string,
    single = this.#state._single,
  ): Fragment {
    const compiler = compilerFor(this.#builder, { ...this.#state, _statements: statements, _single: single })
    const sql = part(compiler)
    return tokensWithValues({ sql, parameters: compiler.bindings }, this.dialect, MARKING)
  }
}
