import { groupBy, keyBy, mapValues } from 'es-toolkit'
import type { Loose } from './connections.ts'

/** One result shape, and the ways that an application makes it without fetchmode. */
export interface Shape {
  readonly mode: 'column' | 'keyPair' | 'unique' | 'groupColumn'
  readonly options?: { key: string; value?: string | undefined }
  readonly columns: readonly string[]
  /** The baseline: from the host's row objects. */
  readonly fromRows: (rows: Loose[]) => unknown
  /** From the driver's arrays. */
  readonly fromArrays: (rows: Loose[]) => unknown
  readonly libraries: Record<string, (rows: Loose[]) => unknown>
}

let copies = 0

/**
 * In an application each call site sees one kind of row, and V8 optimises for that. Compiling the source anew
 * gives every use of a baseline such a site of its own, with the column names as constants.
 */
function compiled(parameter: string, body: string): (argument: Loose) => Loose {
  return new Function(parameter, `${body} // ${copies++}`) as (argument: Loose) => Loose
}

const GROUPING = (key: string, value: string): string => `const map = new Map()
  for (const row of rows) {
    const group = map.get(${key})
    if (group) group.push(${value})
    else map.set(${key}, [${value}])
  }
  return map`
const FILLING = (value: string): string =>
  `const map = new Map(); for (const row of rows) map.set(row[0], ${value}); return map`

export function shapeOf(mode: Shape['mode'], columns: readonly string[]): Shape {
  const [key = '', value = ''] = columns
  const [first, second] = [key, value].map((name) => `row[${JSON.stringify(name)}]`)
  const literal = `{${columns.map((name, position) => `${JSON.stringify(name)}: row[${position}]`)}}`
  const bodies = {
    column: [`return rows.map((row) => ${first})`, 'return rows.map((row) => row[0])'],
    keyPair: [`return new Map(rows.map((row) => [${first}, ${second}]))`, FILLING('row[1]')],
    unique: [`return new Map(rows.map((row) => [${first}, row]))`, FILLING(literal)],
    groupColumn: [GROUPING(`${first}`, `${second}`), GROUPING('row[0]', 'row[1]')],
  }[mode]
  const values = (rows: Loose[]): unknown[] => rows.map((row) => row[value])
  const libraries: Record<Shape['mode'], Shape['libraries']> = {
    column: {},
    keyPair: {
      'es-toolkit': (rows) =>
        mapValues(
          keyBy(rows, (row) => row[key]),
          (row) => row[value],
        ),
    },
    unique: { 'es-toolkit': (rows) => keyBy(rows, (row) => row[key]) },
    groupColumn: {
      'es-toolkit': (rows) =>
        mapValues(
          groupBy(rows, (row) => row[key]),
          values,
        ),
      'Map.groupBy': (rows) =>
        new Map([...Map.groupBy(rows, (row) => row[key])].map(([name, group]) => [name, values(group)])),
    },
  }
  return {
    mode,
    columns,
    ...(mode === 'unique' && { options: { key } }),
    get fromRows() {
      return compiled('rows', bodies[0] ?? '')
    },
    get fromArrays() {
      return compiled('rows', bodies[1] ?? '')
    },
    libraries: libraries[mode],
  }
}

export const PEOPLE = ['id', 'user_name', 'email', 'role', 'age', 'score']

export const SHAPES = [
  shapeOf('column', ['user_name']),
  shapeOf('keyPair', ['id', 'user_name']),
  shapeOf('groupColumn', ['role', 'user_name']),
  shapeOf('unique', PEOPLE),
]
