import SQLite from 'better-sqlite3'
import { from, shape } from 'fetchmode'
import { query } from 'fetchmode/better-sqlite3'
import type { ScratchDatabase } from '../test/support/scratch-database.ts'
import { Connections } from './connections.ts'
import { seed } from './data.ts'
import { measure } from './measure.ts'
import { pieces } from './stream-races.ts'

type Run = () => Promise<unknown>

/** The milliseconds of two pieces of work, and their ratio. */
async function compared(runs: Record<string, Run>): Promise<Record<string, number>> {
  const [baseline = ''] = Object.keys(runs)
  const contenders = Object.entries(runs).map(([name, run]) => ({ name, baseline, run }))
  const figures = await measure({ engine: '', name: '', rows: 0, contenders }, 300)
  const shown = (value: number): number => Number(value.toPrecision(3))
  const times = figures.map(({ contender, medianMs }) => [`${contender} ms`, shown(medianMs)])
  return { ...Object.fromEntries(times), ratio: shown(1 / (figures[1]?.speedUp ?? 1)) }
}

/** Awkward inputs, at one size and at ten times that. */
export async function growth(): Promise<object[]> {
  const database = new SQLite(':memory:')
  const csv =
    (cell: string): Run =>
    () =>
      pieces(from([{ cell }]).fetchUsing('column').export('csv'))
  const paged =
    (sql: string): Run =>
    () =>
      query(database, sql).fetchUsing('column').page(1, { by: 'n' })
  const inputs: Record<string, (size: number) => Run> = {
    'a CSV cell of digits': (size) => csv(`-${'1'.repeat(size * 20)}x`),
    'a CSV cell of quotes': (size) => csv('"é'.repeat(size * 10)),
    'SQL with doubled quotes': (size) => paged(`select length('${"''".repeat(size * 10)}') as n`),
    'SQL with many tokens': (size) => paged(`select 1 as n where 1 in (${'1, /* c */ '.repeat(size)} 1)`),
    'a chain of rows as a tree': (size) => {
      const rows = Array.from({ length: size }, (_, id) => ({ id, parent: id + 1 }))
      return async () => shape(rows, 'tree', { key: 'id', parent: 'parent' })
    },
    'rows with a property of their own': (size) => {
      const rows = Array.from({ length: size }, (_, id) => ({ id, [`own${id}`]: id }))
      return async () => shape(rows, 'row')
    },
  }
  const rows: object[] = []
  for (const [input, make] of Object.entries(inputs))
    rows.push({ input, ...(await compared({ once: make(10_000), 'ten times': make(100_000) })) })
  database.close()
  return rows
}

/** The first page of a million rows, and a late one, by two indexed columns. The first has 60 values, and nulls. */
export async function pageCost(database: ScratchDatabase): Promise<object[]> {
  await seed(database, [1e6], 0)
  await database.run('update people_1000000 set age = null where id % 10 = 3')
  await database.run('create index people_by_age on people_1000000 (age, id)')
  await database.run(`analyze ${database.engine === 'mysql' ? 'table ' : ''}people_1000000`)
  const connections = new Connections(database)
  const people = connections.kysely('fetchmode').selectFrom('people_1000000').select(['id', 'user_name', 'age'])
  const rows: object[] = []
  try {
    for (const direction of ['asc', 'desc'] as const) {
      const pages = people
        .orderBy('age', direction)
        .orderBy('id', direction)
        .fetchUsing('keyPair', { key: 'id', value: 'user_name' })
      for (const depth of [50_000, 505_000, 950_000]) {
        const { cursor } = await pages.page(depth)
        const times = await compared({ first: () => pages.page(100), deep: () => pages.page(100, { cursor }) })
        rows.push({ engine: database.engine, direction, depth, ...times })
      }
    }
  } finally {
    await connections.close()
  }
  return rows
}
