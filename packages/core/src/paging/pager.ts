import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'
import type { Bound, Dialect } from '../sql/dialects/dialect.ts'
import { columnPath } from '../sql/expressions.ts'
import type { Names } from '../sql/names.ts'
import { RawTree } from '../sql/raw-tree.ts'
import type { Select } from '../sql/select.ts'
import type { Fragment } from '../sql/tokens.ts'
import { checkFilterable } from './conflicts.ts'
import { checksum, MANY_TIES, type Place, type Position, type Use } from './cursor.ts'
import { type Edge, filtersBehind } from './filters.ts'
import { fingerprintOf, type Ordering, type OrderRequest, orderingOf } from './ordering.ts'
import type { KeyColumn } from './positions.ts'
import { asSubquery, type BareKey, bare, inPlace, type Statements } from './statements.ts'

/**
 * One query in one order: all that its pages have in common. That of a builder holds nothing of the query's filter or
 * of one call, so other queries may share it.
 */
export class Pager implements Use {
  readonly dialect: Dialect
  readonly ordering: Pick<Ordering, 'further' | 'named'>
  readonly keys: readonly BareKey[]
  readonly descending: readonly boolean[]
  readonly statements: Statements
  readonly seal: number
  readonly keyColumns: readonly KeyColumn[]
  /** What a place has to hold. */
  readonly needs: { readonly ties: boolean; readonly rows: boolean }
  readonly #by: readonly string[]

  constructor(select: Select, names: Names, request: OrderRequest) {
    const { tree, items } = select
    if (tree.kind !== 'raw') checkFilterable(select)
    this.dialect = select.dialect
    this.#by = request.by
    const whole = orderingOf(select, names, request)
    // The rows of one position have an order to keep only where there can be several.
    const ordering = tree.kind === 'raw' && !request.whole ? { ...whole, further: [] } : whole
    this.ordering = { further: ordering.further, named: ordering.named }
    this.statements =
      tree instanceof RawTree ? asSubquery(tree, select, names, ordering) : inPlace(select, names, ordering)
    this.keys = ordering.keys.map(bare)
    this.descending = this.keys.map(({ descending }) => descending)
    this.seal = checksum(fingerprintOf(select, ordering.keys))
    this.needs = {
      ties: this.keys.length > 1 && this.statements.indexed && this.dialect.seeks !== 'ranges',
      rows: Number.isFinite(tree.limit),
    }
    const listed = !items.some(({ star }) => star)
    this.keyColumns = ordering.keys.map(({ item, resultName, expression }) => ({
      name:
        resultName ?? item?.name ?? (!item && names.isInStar(expression) ? columnPath(expression)?.at(-1) : undefined),
      position: item && listed ? items.indexOf(item) : -1,
      width: items.length,
    }))
  }

  get labels(): string[] {
    return this.keys.map(({ label }, index) => this.#by[this.ordering.named.indexOf(index)] ?? label)
  }

  spellings(): (readonly string[])[] {
    const paths = this.keys.map(({ expression, label }) => columnPath(expression) ?? [label])
    return [this.labels, paths.map((path) => path.join('.')), paths.map((path) => path.at(-1) ?? '')]
  }

  edges(bounds: readonly (Bound | null)[], backward = false): Edge[] {
    return this.keys.map(({ descending, nullsFirst }, index) => ({
      key: this.statements.operands[index] ?? [],
      descending: descending !== backward,
      nullsFirst: nullsFirst !== backward,
      bound: bounds[index] ?? null,
    }))
  }

  boundsOf(position: Position): (Bound | null)[] {
    return position.map((sortValue, index) => {
      const bound = sortValue === null ? null : this.dialect.bound(sortValue)
      if (bound !== undefined) return bound
      throw new FetchModeError(
        'UNSUPPORTED',
        `The type of ${quoted(this.labels.slice(index, index + 1))} cannot be paged on. Order by a number, text, a date or bytes.`,
      )
    })
  }

  filtersBehind(from: Place | readonly (Bound | null)[], backward: boolean): Fragment[] {
    const [bounds, pinned] =
      'sortValues' in from
        ? [this.boundsOf(from.sortValues), from.ties.filter((count) => count >= MANY_TIES).length]
        : [from, from.length]
    return filtersBehind(this.edges(bounds, backward), this.dialect, this.statements.indexed, pinned)
  }
}
