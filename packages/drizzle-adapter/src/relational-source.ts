import { type Engine, type Fetch, FetchModeError, type Rewrite, type Source } from '@fetchmode/core/host'
import { DeepCopier, NODE_RUNTIME } from '@fetchmode/drivers'
import { Column, is, SQL, sql } from 'drizzle-orm'
import { decodingStage } from './decoding.ts'
import { describeSelection } from './details.ts'
import {
  type CompiledRelational,
  expressionField,
  keyOf,
  type Mapper,
  mapperOf,
  prepareRelational,
  type RelationalField,
  type RelationalQuery,
  type SelectedField,
  stepOf,
  undecoded,
} from './internals.ts'
import type { RelationalTree } from './relational-tree.ts'
import { send } from './sending.ts'
import { REWRITER } from './source.ts'

/** A query of `db.query`, as it was when `fetchUsing` was called. */
export class RelationalSource implements Source {
  readonly runtime = NODE_RUNTIME
  readonly rewriter = REWRITER
  readonly #query: RelationalQuery
  readonly #engine: Engine
  /** Drizzle reports a wrong query when it is run. */
  readonly #outcome: CompiledRelational | { readonly error: unknown }
  #tree: RelationalTree | undefined

  constructor(query: RelationalQuery, engine: Engine) {
    this.#query = query
    this.#engine = engine
    try {
      const compiled = query._toSQL()
      const { builtQuery } = compiled
      this.#outcome = { ...compiled, builtQuery: { ...builtQuery, params: new DeepCopier().copy(builtQuery.params) } }
    } catch (error) {
      this.#outcome = { error }
    }
  }

  tree(): RelationalTree {
    this.#tree ??= new REWRITER.loaded.RelationalTree(this.#query, this.#compiled(), this.#engine)
    return this.#tree
  }

  async run(fetch: Fetch, rewrite?: Rewrite): Promise<void> {
    const [query, engine, compiled] = [this.#query, this.#engine, this.#compiled()]
    const { selection } = compiled.query
    if (fetch.needs.stored && selection.some((field) => field.selection?.length)) throw storedRelation()
    const changed = rewrite && REWRITER.loaded.rewrittenRaw(this.tree(), rewrite)
    const builtQuery = changed
      ? { ...compiled.builtQuery, sql: changed.sql, params: [...changed.parameters] }
      : compiled.builtQuery
    const fields = selection.map((field) => fieldOf(field, decoderFor(query, field)))
    await send(
      {
        engine,
        session: query.session,
        authToken: query.authToken,
        cache: undefined,
        changed: changed !== undefined,
        prepare: (session) => prepareRelational(query, { ...compiled, builtQuery }, session),
        decoding: decodingStage(fetch.needs.stored ? fields.map(undecoded) : fields),
        names: () =>
          changed
            ? (rewrite.describe?.() ?? REWRITER.loaded.describeSql(changed.sql, engine)).names
            : selection.map(keyOf),
        describeRows: () => describeSelection(fields),
      },
      fetch,
    )
  }

  #compiled(): CompiledRelational {
    if ('error' in this.#outcome) throw this.#outcome.error
    return this.#outcome
  }
}

/** A column or an expression is decoded as in a select. A relation is left to Drizzle's mapper, a cell at a time. */
function fieldOf(own: RelationalField, decode: (cell: unknown) => unknown): SelectedField {
  const { field, selection } = own
  const path = [keyOf(own)]
  if (!selection?.length && (is(field, Column) || is(field, SQL) || is(field, SQL.Aliased))) return { ...own, path }
  const inner = selection?.map((each, index) => ({ ...fieldOf(each, decode), storedAs: stepOf(each, index) }))
  return { ...expressionField(path, sql``.mapWith(decode)), relation: inner?.length ? inner : undefined }
}

function decoderFor(query: RelationalQuery, field: RelationalField): (cell: unknown) => unknown {
  let mapper: Mapper | undefined
  return (cell) => {
    mapper ??= mapperOf(query, field)
    return mapper([[cell]])[0]?.[keyOf(field)]
  }
}

function storedRelation(): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    `The server's text of a relation is in a form of Drizzle's own, so values: 'stored' cannot export it. Leave out "with" or "values".`,
  )
}
