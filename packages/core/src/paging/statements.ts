/* The statements of pages: a builder's query is changed in place, and raw SQL is read as a subquery. */
import { describeSql } from '../running/rows/expected-columns.ts'
import type { Rewrite } from '../running/source.ts'
import { type Term, termSql } from '../sql/clauses.ts'
import type { Dialect } from '../sql/dialects/dialect.ts'
import { aggregates, bareName, columnPath, sameExpression, withoutCollation } from '../sql/expressions.ts'
import { enclosed, fragment, joined, type Sql, written } from '../sql/fragments.ts'
import type { Names } from '../sql/names.ts'
import { type RawTree, unreadable } from '../sql/raw-tree.ts'
import { type Added, addedAlias, type Changes, type Item, nameToken, type Select } from '../sql/select.ts'
import { type Fragment, tokensOf } from '../sql/tokens.ts'
import { checkKept } from './conflicts.ts'
import { isGroupedBy, type Key, keyOfTerm, type Ordering } from './ordering.ts'

/** What one statement is to read. */
export interface Request {
  readonly filter?: Fragment | undefined
  readonly limit: number
  readonly backward?: boolean | undefined
  /** Whether the server is to write the sort values. */
  readonly sortValues: boolean
  /** An ORDER BY to use in place of the page's own. */
  readonly orderBy?: Fragment | undefined
  /** Keeps the server from merging raw SQL into the query around it. */
  readonly materializes?: boolean
}

export interface Statements {
  /** Each key as a filter writes it. */
  readonly operands: readonly Fragment[]
  /** Whether an index may serve the filter. */
  readonly indexed: boolean
  /** A key as a term of ORDER BY. */
  sortedBy(index: number): Fragment
  rewrite(request: Request): Rewrite
  /** For counting positions: the query with its keys added as columns, and their names. It sorts only for a LIMIT. */
  keyed(): { changes: Changes; names: readonly Fragment[] }
}

function orderBy(terms: readonly Term[], backward: boolean | undefined): Fragment {
  const reversed = ({ expression, descending, nulls }: Term): Term => ({
    expression,
    descending: !descending,
    nulls: nulls && (nulls === 'first' ? 'last' : 'first'),
  })
  return joined((backward ? terms.map(reversed) : terms).map(termSql), ', ')
}

const added = (kind: 'sort' | 'key', values: readonly Fragment[]): Added[] =>
  values.map((sql, index) => ({ alias: addedAlias(kind, index), sql }))

const NOTHING: readonly Added[] = []

/** A key that is safe to cache. It lacks the select item, which may refer to the host's whole query and its values. */
export type BareKey = Omit<Key, 'item'>

export const bare = ({ item: _, ...key }: Key): BareKey => key

/** What the statements of a builder's query depend on. */
interface Layout {
  readonly dialect: Dialect
  readonly keys: readonly BareKey[]
  readonly terms: readonly Term[]
  /** Whether the query's own ORDER BY can be sent unchanged. */
  readonly kept: boolean
  /** By key: whether the query groups by it. */
  readonly grouped: readonly boolean[]
  /** Whether the filter goes into HAVING. */
  readonly having: boolean
  /** A GROUP BY that does the work of DISTINCT. Added sort values would keep 'a' and 'A' apart under any collation. */
  readonly merging: Fragment | undefined
  readonly hasLimit: boolean
}

export function inPlace(select: Select, names: Names, { keys, further, kept }: Ordering): Statements {
  const { dialect, items } = select
  const isAggregate = ({ expression }: Key | Item): boolean => aggregates(expression, dialect)
  const grouped = keys.map((key) => isGroupedBy(select, names, key))
  const ungrouped = names.groups.length === 0
  const merges = select.distinct !== undefined && ungrouped && !items.some((item) => item.star || isAggregate(item))
  return statementsOf({
    dialect,
    keys: keys.map(bare),
    terms: [...keys.map(({ term }) => term), ...further],
    kept,
    grouped,
    // Without GROUP BY, the select list must aggregate too: a user's function may have the name of an aggregate.
    having: ungrouped ? keys.every(isAggregate) && items.some(isAggregate) : grouped.includes(false),
    merging: merges ? [items.map((_, index) => index + 1).join(', ')] : undefined,
    hasLimit: Number.isFinite(select.tree.limit),
  })
}

/** The result may be cached for later queries, so it must not refer to the Select, which holds the user's values. */
function statementsOf({ dialect, keys, terms, kept, grouped, having, merging, hasLimit }: Layout): Statements {
  const byAlias = having && dialect.havingNeedsSelected
  const valuesOf = (allGrouped: boolean): Fragment[] =>
    keys.map(({ expression }, index) =>
      enclosed(allGrouped || grouped[index] ? dialect.perGroup(expression) : expression),
    )
  const operands = byAlias
    ? keys.map((_, index) => [addedAlias('key', index)])
    : having
      ? valuesOf(false)
      : keys.map(({ expression }) => enclosed(expression))
  return {
    operands,
    indexed: !having,
    sortedBy: (index) => terms[index]?.expression ?? [],
    rewrite({ filter, limit, backward, sortValues, orderBy: other }) {
      const groupBy = sortValues ? merging : undefined
      const values = sortValues || byAlias ? valuesOf(groupBy !== undefined) : []
      const add = sortValues ? added('sort', values.map(dialect.sortValue)) : NOTHING
      return {
        changes: {
          add: byAlias || (sortValues && dialect.wantsType) ? [...add, ...added('key', values)] : add,
          where: having ? undefined : filter,
          having: having ? filter : undefined,
          groupBy,
          orderBy: other ?? (kept && !backward ? undefined : orderBy(terms, backward)),
          limit,
        },
        verify: (sent) =>
          checkKept(sent, limit, other ? undefined : terms.map(({ expression }) => expression), (a, b) =>
            sameExpression(a, b, dialect.fold),
          ),
      }
    },
    keyed() {
      const add = added('key', valuesOf(false))
      const changes = { add, orderBy: hasLimit ? orderBy(terms, false) : [] }
      return { changes, names: add.map(({ alias }) => [alias]) }
    },
  }
}

/** The name under which the result of raw SQL has a key, if that is sure. */
function resultNameOf(select: Select, names: Names, { item, resultName, expression }: Key): string | undefined {
  if (resultName !== undefined) return resultName
  const name = item?.name
  if (select.tree.compound) return name ?? bareName(withoutCollation(expression)[0]) ?? columnPath(expression)?.at(-1)
  return name !== undefined && names.itemsNamed(name).length === 1 && !select.items.some(({ star }) => star)
    ? name
    : undefined
}

export function asSubquery(tree: RawTree, select: Select, names: Names, { keys, further }: Ordering): Statements {
  const { dialect } = select
  const all = [...keys, ...further.map((term) => keyOfTerm(select, names, term))]
  const add: Added[] = []
  const columns = all.map((key, index): Fragment => {
    const name = resultNameOf(select, names, key)
    const collation = tree.compound ? withoutCollation(key.expression)[1] : []
    if (name !== undefined) return [nameToken([name], dialect), ...collation]
    if (tree.compound) throw unreadable('a UNION or its like whose ORDER BY has a term that is no named column')
    if (select.distinct === 'rows' && !key.item && !columnPath(key.expression))
      throw unreadable('DISTINCT and an ORDER BY term that is not selected')
    add.push({ alias: addedAlias('key', index), sql: key.expression })
    return [addedAlias('key', index)]
  })
  const outer = columns.map((column) => (column.length > 1 ? fragment`(page.${column})` : fragment`page.${column}`))
  const terms = all.map(({ term }, index) => ({ ...term, expression: tokensOf(outer[index] ?? [], dialect.syntax) }))
  const operands = outer.slice(0, keys.length)
  // DISTINCT ON picks its rows by the inner ORDER BY. Any other query loses that, since the outer one sorts.
  const inner = select.distinct === 'on' ? undefined : []
  return {
    operands,
    indexed: true,
    sortedBy: (index) => outer[index] ?? [],
    rewrite({ filter, limit, backward, sortValues, orderBy: other, materializes }) {
      const extra = sortValues ? added('sort', operands.map(dialect.sortValue)) : NOTHING
      const around = (statement: Sql): Sql => {
        const { sql, outermost } = dialect.asSubquery(statement.sql)
        const list = extra.flatMap((column) => [', ', ...column.sql, ` as ${column.alias}`])
        // The line break ends a comment at the end of the SQL. A LIMIT keeps MySQL from merging the subquery.
        const end = materializes ? '\nlimit 18446744073709551615' : '\n'
        const rest = [
          ...(filter ? [' where ', ...filter] : []),
          ...fragment` order by ${other ?? orderBy(terms, backward)}`,
          Number.isFinite(limit) ? ` limit ${limit}` : '',
        ]
        const page = [`select ${outermost}page.*`, ...list, ` from (${sql}${end}) as page`, ...rest]
        return written(page, tree.placeholder, statement.parameters)
      }
      const describe: Rewrite['describe'] = () => {
        const own = describeSql(tree.text, dialect.engine)
        return {
          ...own,
          names: own.names.length > 0 ? [...own.names, ...[...add, ...extra].map(({ alias }) => alias)] : [],
        }
      }
      return { changes: { add, orderBy: inner, limit: Number.POSITIVE_INFINITY, around }, describe }
    },
    keyed() {
      const own = all.map(({ term }) => term)
      return {
        changes: { add, orderBy: Number.isFinite(tree.limit) ? orderBy(own, false) : inner },
        names: columns.slice(0, keys.length),
      }
    },
  }
}
