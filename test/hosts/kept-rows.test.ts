import SQLite from 'better-sqlite3'
import { from, shape } from 'fetchmode'
import { SqliteDialect } from 'fetchmode/kysely'
import { CamelCasePlugin, Kysely, SqliteDialect as StockDialect } from 'kysely'
import { describe, expect, test } from 'vitest'
import { collect, range } from '../support/results.ts'

function open(Dialect, ...plugins) {
  const database = new SQLite(':memory:').exec(`create table t (id integer, user_name text);
    with recursive n(i) as (select 1 union all select i + 1 from n limit 3000) insert into t select i, 'u' || i from n`)
  return new Kysely({ dialect: new Dialect({ database }), plugins }).selectFrom('t').selectAll()
}

const hook = (change) => ({
  transformQuery: ({ node }) => node,
  transformResult: async ({ result }) => ({ ...result, rows: result.rows.map(change) }),
})

describe.each([
  ['our dialect', SqliteDialect],
  ['the stock dialect', StockDialect],
])('under %s', (_, Dialect) => {
  test("a mode that wants whole rows keeps a hook's own objects", async () => {
    const made = new Set()
    const query = open(
      Dialect,
      hook((row) => made.add(row) && row),
    ).fetchUsing('unique', { key: 'id' })
    const rows = [...(await query.execute()).values(), ...(await collect(query.stream())).map(([, row]) => row)]
    expect([rows.length, rows.every((row) => made.has(row))]).toEqual([6000, true])
  })

  test('a later row of another kind or order becomes a plain one like the first', async () => {
    class Model {}
    const odd = ({ id, user_name }) => (id <= 2000 ? { id, user_name } : Object.assign(new Model(), { user_name, id }))
    const rows = await collect(open(Dialect, hook(odd)).fetchUsing('row').stream())
    expect(rows).toStrictEqual(range(3000).map((id) => ({ id, user_name: `u${id}` })))
    expect(Object.keys(rows.at(-1))).toEqual(['id', 'user_name'])
  })

  test('a key function that changes its row does not change the value', async () => {
    const key = (row) => row.id++
    const byId = await open(
      Dialect,
      hook((row) => ({ ...row })),
    )
      .fetchUsing('unique', { key })
      .execute()
    expect(byId.get(1)).toEqual({ id: 1, user_name: 'u1' })
  })

  test('neither a value function nor nest changes the rows that a hook has cached', async () => {
    const cached = open(
      Dialect,
      hook((row) => Object.freeze({ ...row })),
    )
    const [doubled] = await cached
      .fetchUsing('row', { value: (row) => Object.assign(row, { id: row.id * 2 }) })
      .execute()
    const children = { users: { prefix: 'user_' } }
    const [parent] = await cached.fetchUsing('nest', { children }).execute()
    expect([doubled, parent.users]).toEqual([{ id: 2, user_name: 'u1' }, [{ name: 'u1' }]])
  })

  test('renamed columns are not read from the object', async () => {
    const [first] = await open(Dialect, new CamelCasePlugin()).fetchUsing('row').execute()
    expect(first).toEqual({ id: 1, userName: 'u1' })
  })
})

test("shape and from give copies, since the objects are the caller's", async () => {
  const rows = [{ id: 1 }]
  for (const [row] of [shape(rows, 'row'), await from(rows).fetchUsing('row')]) {
    expect(row).toEqual({ id: 1 })
    expect(row).not.toBe(rows[0])
  }
})
