import { setTimeout } from 'node:timers/promises'
import { from } from 'fetchmode'
import { expect, test } from 'vitest'
import { seedBigTables } from '../support/big-tables.ts'
import { isPostgresJs } from '../support/drivers.ts'
import { ENGINES, OLDEST, onEngines } from '../support/engines.ts'
import { onHosts, openForTest } from '../support/hosts.ts'
import { collect, range } from '../support/results.ts'

/** Of 100 kB each. */
const MOST_ROWS_AHEAD = 300

async function seed(database) {
  await seedBigTables(database)
  const body = (size) => (database.engine === 'sqlite' ? `hex(zeroblob(${size} / 2))` : `repeat('x', ${size})`)
  await database.run(`create view wide as select n, ${body('(100000 + n - n)')} as body from nums where n <= 1200`)
  await database.run(
    `create view mixed as select n, ${body('(case when n between 900 and 1100 then 100000 else 2 end)')} as body from nums`,
  )
  if (database.engine === 'postgres') await database.run('create sequence produced')
}

/** How far `count` is ahead of a consumer that waits at the first row, and at a later one. */
async function mostAhead(items, count) {
  let [taken, most] = [0, 0]
  for await (const _ of items) {
    if (++taken !== 1 && taken !== 100) continue
    await setTimeout(100)
    most = Math.max(most, (await count()) - taken)
    if (taken === 100) break
  }
  return most
}

onEngines(ENGINES, seed, (database) => {
  onHosts(
    database,
    (host) => {
      const aheadOnServer = async (on) => {
        await database.run("select setval('produced', 1)")
        const rows = on.query("select nextval('produced') as n, body from wide").fetchUsing('row')
        const produced = async () => Number((await database.run('select last_value from produced'))[0].last_value)
        return mostAhead(rows.stream(), produced)
      }

      // Drizzle's proxy gives whole results, and Kysely 0.28 takes one size for all batches.
      const adapts = host.path !== 'portable' || (host.name === 'kysely' && !OLDEST)
      test.runIf(database.engine === 'postgres' && adapts)(
        'the server makes few wide rows ahead of a stream',
        async () => {
          expect(await aheadOnServer(host)).toBeLessThan(MOST_ROWS_AHEAD)
          expect(await host.transaction(aheadOnServer)).toBeLessThan(MOST_ROWS_AHEAD)
        },
      )

      if (isPostgresJs(host.path) && host.name !== 'drizzle') {
        const withRows = (row) =>
          openForTest(host.name, database, { path: host.path, settings: { transform: { row: { from: row } } } })

        test('so it does under transform.row', async () => {
          expect(await aheadOnServer(withRows((row) => ({ inner: row })))).toBeLessThan(MOST_ROWS_AHEAD)
        })

        test('a property that transform.row adds to a late narrow row is a column', async () => {
          const other = withRows((row) => (row.n === 1999 ? { ...row, late: true } : row))
          const rows = await collect(other.query('select n from nums order by n').fetchUsing('row').stream())
          expect(rows[1998]).toEqual({ n: 1999, late: true })
        })
      }

      if (isPostgresJs(host.path)) {
        test('batches of narrow rows grow to their full size', async () => {
          const ahead = async (on) => {
            await database.run("select setval('produced', 1)")
            for await (const n of on.query("select nextval('produced') as n from nums").fetchUsing('column').stream())
              if (Number(n) > 2001) return Number((await database.run('select last_value from produced'))[0].last_value)
          }
          expect(await host.transaction(ahead)).toBeGreaterThan(2100)
        })
      }

      test('pages of wide rows are short, and lose no row where the width changes', async () => {
        let shaped = 0
        const wide = host.query('select n, body from wide').fetchUsing('column', { value: () => ++shaped })
        expect(await mostAhead(wide.stream({ by: 'n' }), () => shaped)).toBeLessThan(MOST_ROWS_AHEAD)
        const mixed = host.query('select n, body from mixed').fetchUsing('column', { value: ({ n }) => Number(n) })
        expect(await collect(mixed.stream({ by: 'n' }))).toEqual(range(5000))
      })
    },
    { paths: ['direct', 'portable', 'postgres-js', 'template'] },
  )
})

test('from() reads few wide rows ahead, once it knows the columns', async () => {
  const body = 'x'.repeat(100_000)
  let [made, shaped] = [0, 0]
  const list = from(range(3000).map((n) => ({ n, body }))).fetchUsing('column', { value: () => ++shaped })
  expect(await mostAhead(list.stream(), () => shaped)).toBeLessThan(MOST_ROWS_AHEAD)
  function* rows() {
    while (++made < 5000) yield made === 1000 ? { n: made, body, late: true } : { n: made, body }
  }
  for await (const row of from(rows).fetchUsing('row').stream()) {
    if (row.n === 1000) expect(row.late).toBe(true)
    if (row.n === 1001) break
  }
  expect(made - 1001).toBeLessThan(MOST_ROWS_AHEAD)
})

test('from() measures rows that refer to each other', async () => {
  const parent = { children: [] }
  parent.children = range(3000).map((n) => ({ n, parent }))
  expect(await collect(from(parent.children).fetchUsing('column').stream())).toEqual(range(3000))
})
