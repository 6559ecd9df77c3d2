/* Describes the columns of a result without its rows: from the statement, or from a driver's list of fields. */
import { type Description, type Detail, UNNAMED } from '../../shaping/read/description.ts'
import { columnTables, type Origin } from '../../sql/column-tables.ts'
import type { Engine } from '../../sql/dialects/dialect.ts'
import { dialectOf } from '../../sql/dialects/index.ts'
import { columnPath } from '../../sql/expressions.ts'
import { RawTree } from '../../sql/raw-tree.ts'
import { isAdded, Select } from '../../sql/select.ts'
import { isSign, isWord } from '../../sql/tokens.ts'
import { overwritten } from './describe-rows.ts'

/** There are no names if the select list has a `*`. */
export function describeSql(sql: string, engine: Engine | undefined): Description {
  const select = new Select(new RawTree({ sql, parameters: [] }, dialectOf(engine)))
  const { items } = select
  const selection = { sql, engine, columnTables }
  if (!items.some((item) => item.star)) {
    const names = items.map((item) => item.name ?? UNNAMED)
    const source = (position: number): string | undefined => columnPath(items[position]?.expression ?? [])?.join('\0')
    const lost = overwritten(
      names,
      (earlier, later) => source(earlier) !== undefined && source(earlier) === source(later),
    )
    return { names, selection, objects: { lost } }
  }
  const joined = select
    .clause('from')
    .some((token) => isSign(token, ',') || isWord(token, 'join', 'straight_join', 'apply', 'using'))
  const [star, other] = items.filter(({ name }) => !isAdded(name))
  const oneTable = !other && (!joined || star?.expression[0]?.path !== undefined)
  const doubt = 'a "*" beside other columns or over a join may repeat a name, which they keep once'
  return { names: [], selection, objects: oneTable ? undefined : { doubt } }
}

/** What a driver's field tells of its column. */
export interface FieldReader<Field = object> {
  typeOf(field: Field): Detail
  originOf(field: Field): Origin | undefined
}

/** The statement is read only where there are no fields, or to learn whether two of one name are the same column. */
export function describeFields<Field extends { readonly name: string }>(
  fields: readonly Field[] | undefined,
  sql: string,
  engine: Engine,
  { typeOf, originOf }: FieldReader<Field>,
): Description {
  if (!fields) return describeSql(sql, engine)
  const names = fields.map(({ name }) => name)
  const listed = new Set(names).size < names.length ? describeSql(sql, engine) : undefined
  const isSame = (earlier: number, later: number): boolean =>
    listed?.names.length === names.length &&
    listed.names[earlier] !== UNNAMED &&
    listed.names[earlier] === listed.names[later] &&
    !listed.objects?.lost?.has(earlier)
  return {
    names,
    fields,
    objects: { lost: overwritten(names, isSame) },
    selection: { sql, engine, columnTables, origin: (position) => fields[position] && originOf(fields[position]) },
    detail: (position) => fields[position] && typeOf(fields[position]),
  }
}
