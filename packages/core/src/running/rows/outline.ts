import type { CellType, Description } from '../../shaping/read/description.ts'
import type { Engine } from '../../sql/dialects/dialect.ts'
import { dialectOf } from '../../sql/dialects/index.ts'
import { columnPath } from '../../sql/expressions.ts'
import { RawTree } from '../../sql/raw-tree.ts'
import { isAdded, Select } from '../../sql/select.ts'
import { isSign, isWord } from '../../sql/tokens.ts'

/** A driver's description of the columns. A wrapper or a lookalike may have none. */
export type Fields = readonly { readonly name: string }[] | undefined

/** What can be told of a result's columns without its rows. */
export interface Outline {
  /** Each column's name in order, `undefined` where the engine makes one up. Absent if the list has a `*`. */
  readonly names?: readonly (string | undefined)[] | undefined
  /** Tells whether the cells at two positions with one name are equal, so that keeping one loses nothing. */
  readonly same?: (earlier: number, later: number) => boolean
  /** Why the order of a row object's properties may differ from that of the columns. */
  readonly doubt?: string | undefined
  /** Present where the rows come from a driver. */
  readonly fields?: Fields
  /** By position among the names. */
  readonly detail?: Description['detail']
  readonly tableOf?: Description['tableOf']
  readonly selection?: Description['selection']
  /** Whether a host's hook may have renamed, added or removed columns. */
  readonly hooked?: boolean
  /** Whether a later row may lack a property that all of the first batch have. */
  readonly varies?: boolean
  /** Whether a property that first comes in a later batch may be passed over. */
  readonly ignoresLate?: boolean
  /** All the rows, where they are at hand. They then settle the columns, in place of the first batch. */
  readonly sample?: readonly unknown[] | undefined
  /** What the hook is likely to make of a name. It serves where no row shows it. */
  readonly guessName?: ((name: string) => string) | undefined
}

export function outlineOf(sql: string, engine: Engine | undefined): Outline {
  return { ...columnsOf(sql, engine), selection: { sql, engine } }
}

function columnsOf(sql: string, engine: Engine | undefined): Outline {
  const select = new Select(new RawTree({ sql, parameters: [] }, dialectOf(engine)))
  const { items } = select
  if (items.length === 0) return {}
  if (!items.some((item) => item.star)) {
    const source = (position: number): string | undefined => columnPath(items[position]?.expression ?? [])?.join('\0')
    return {
      names: items.map((item) => item.name),
      same: (earlier, later) => source(earlier) !== undefined && source(earlier) === source(later),
    }
  }
  const joined = select
    .clause('from')
    .some((token) => isSign(token, ',') || isWord(token, 'join', 'straight_join', 'apply', 'using'))
  const [star, other] = items.filter(({ name }) => !isAdded(name))
  const oneTable = !other && (!joined || star?.expression[0]?.path !== undefined)
  return oneTable ? {} : { doubt: 'a "*" beside other columns or over a join may repeat a name, which they keep once' }
}

/** For rows that a driver has built. With `hooked`, a wrapper may have renamed their properties. */
export function outlineOfFields(
  fields: Fields,
  fromSql: Outline,
  hooked: boolean,
  typeOf?: (field: object) => CellType,
): Outline {
  if (!fields) return { ...fromSql, fields }
  return {
    fields,
    selection: fromSql.selection,
    names: fields.map(({ name }) => name),
    same: fromSql.names?.length === fields.length ? fromSql.same : undefined,
    hooked,
    detail: (position) => typeOf && fields[position] && { type: typeOf(fields[position]) },
  }
}
