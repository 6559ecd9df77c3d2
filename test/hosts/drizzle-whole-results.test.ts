import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PGlite } from '@electric-sql/pglite'
import { createClient } from '@libsql/client'
import { asc, eq, gt, sql } from 'drizzle-orm'
import { drizzle as onLibsql } from 'drizzle-orm/libsql'
import { drizzle as onNeonHttp } from 'drizzle-orm/neon-http'
import { drizzle as onPglite } from 'drizzle-orm/pglite'
import { describe, expect, inject, test } from 'vitest'
import { LARGE, LIBRARY, library } from '../support/drizzle-library.ts'
import { inZone, NEWEST, onEngines, opened } from '../support/engines.ts'
import { openNeonHttp } from '../support/neon-http.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, expectCode, range, text } from '../support/results.ts'
import { scratchDatabase } from '../support/scratch-database.ts'

const DRIVERS = {
  PGlite: {
    engine: 'postgres',
    open(config) {
      const client = new PGlite()
      return { db: onPglite({ client, ...config }), close: () => client.close() }
    },
  },
  libsql: {
    engine: 'sqlite',
    open(config) {
      const folder = mkdtempSync(join(tmpdir(), 'fetchmode-'))
      // By default the client refuses an integer that a double cannot hold.
      const client = createClient({ url: `file:${join(folder, 'test.db')}`, intMode: 'bigint' })
      const close = () => {
        client.close()
        rmSync(folder, { recursive: true })
      }
      return { db: onLibsql({ client, ...config }), close }
    },
  },
  'Neon over HTTP': {
    engine: 'postgres',
    skip: !inject('urls').postgres,
    async open(config) {
      const { url, drop } = await scratchDatabase('postgres', inject('urls').postgres)
      const { client, close } = openNeonHttp(url)
      return { db: onNeonHttp({ client, ...config }), close: () => close().then(drop) }
    },
  },
}

const KINDS = {
  postgres: [
    "create type mood as enum ('calm', 'wild')",
    'create table kinds (n numeric(6, 2), f float8, ok boolean, at timestamp, doc jsonb, bytes bytea, moods mood[])',
    `insert into kinds values (1.5, 'Infinity', true, '2024-02-01 09:00:00.000001', '{"a": ${LARGE[0]}}', '\\x00ff', '{calm}'),
      (null, null, null, '2024-02-01 09:00:00.000002', null, null, null)`,
  ],
  sqlite: [
    'create table kinds (n numeric, f real, ok integer, at integer, doc text, bytes blob)',
    `insert into kinds values (1.5, 0.25, 1, 1706778000, '{"a": ${LARGE[0]}}', x'00ff'), (null, null, null, 0, null, null)`,
  ],
}

function kindsOf(engine) {
  const { table, numeric, doublePrecision, real, boolean, integer, timestamp, json, jsonb, blob, text } = KITS[engine]
  if (engine === 'sqlite') {
    // The timestamps of 0.x fail on a BigInt.
    const [ok, at] = [integer({ mode: 'boolean' }), NEWEST ? integer({ mode: 'timestamp' }) : integer()]
    return table('kinds', { n: numeric(), f: real(), ok, at, doc: json(), bytes: blob({ mode: 'buffer' }) })
  }
  const bytes = KITS.postgres.customType({ dataType: () => 'bytea' })()
  return table('kinds', {
    n: numeric(),
    f: doublePrecision(),
    ok: boolean(),
    at: timestamp(),
    doc: jsonb(),
    bytes,
    moods: text().array(),
  })
}

for (const [name, { engine, open, skip }] of Object.entries(DRIVERS)) {
  describe.skipIf(skip)(name, () => {
    inZone('America/Los_Angeles')
    const { authors, books, reviews, config } = library(engine)
    const kinds = kindsOf(engine)
    const logged = []
    const host = opened(async () => {
      const { db, close } = await open({ ...config, logger: { logQuery: (statement) => logged.push(statement) } })
      const many = `insert into reviews values ${range(5000).map((n) => `(${100 + n}, null, ${n})`)}`
      for (const statement of [...LIBRARY, ...KINDS[engine], many])
        await db[engine === 'sqlite' ? 'run' : 'execute'](sql.raw(statement))
      return { db, close }
    })
    const joined = (selection) =>
      host.db
        .select(selection)
        .from(authors)
        .leftJoin(books, eq(books.authorId, authors.id))
        .orderBy(authors.id, books.id)
    const byId = { orderBy: (table) => asc(table.id) }

    test.each([
      ['every kind of cell', () => host.db.select().from(kinds).orderBy(kinds.at)],
      ['a join that repeats names', () => joined()],
      ['names repeated in one level', () => joined({ a: authors.id, b: books.id, again: authors.id })],
      ['relations', () => host.db.query.authors.findMany({ with: { books: byId }, ...byId })],
    ])('rows equal the stock ones: %s', async (_, build) => {
      const expected = await build()
      const rows = build().fetchUsing('row')
      const page = await rows.page(99, { total: true })
      expect([
        await rows,
        await collect(rows.stream()),
        await collect(rows.stream({ by: true })),
        page.result,
      ]).toStrictEqual(Array(4).fill(expected))
      expect(page.total).toBe(expected.length)
    })

    test('stream and export with by read page by page', async () => {
      const ids = host.db.select({ id: reviews.id }).from(reviews).where(gt(reviews.id, 99)).fetchUsing('column')
      const all = range(5000).map((n) => 100 + n)
      logged.length = 0
      for await (const _ of ids.stream({ by: 'id' })) break
      // There are five pages, and one may have been read ahead.
      expect(logged.length).toBeLessThan(3)
      for (const statement of logged) expect(statement).toMatch(/ limit 1001$/)
      expect((await collect(ids.stream({ by: 'id' }))).map(Number)).toEqual(all)
      for (const values of [undefined, 'stored'])
        expect(await text(ids.export('csv', { by: 'id', values, headers: false }))).toBe(`${all.join('\r\n')}\r\n`)
    })

    test('an export has days and every digit, and without rows its header', async () => {
      const query = () => joined({ born: authors.born, book: { code: books.code, due: books.due } })
      expect(
        await text(query().limit(2).fetchUsing('tuple').export('json')).then((json) => json.replace(/"(\d+)"/g, '$1')),
      ).toBe(`[["1990-03-01",{"code":${LARGE[0]},"due":"2024-03-01"}],["1990-03-01",{"code":${LARGE[1]},"due":null}]]`)
      expect(await text(query().where(gt(authors.id, 9)).fetchUsing('row').export('csv'))).toBe('born,book\r\n')
    })

    test.runIf(engine === 'postgres')("the driver's types serve where the schema has none", async () => {
      const query = host.db
        .select({
          day: sql`${authors.born} + 1`.mapWith((day) => new Date(day)),
          code: sql`${authors.code}`.mapWith(Number),
        })
        .from(authors)
      expect(await text(query.where(eq(authors.id, 1)).fetchUsing('tuple').export('json'))).toBe(
        `[["1990-03-02",${LARGE[0]}]]`,
      )
    })

    // On libsql, an integer column of 0.x passes the client's BigInts on.
    test.runIf(engine === 'postgres' || NEWEST)('keys that a column rounds into one are refused', async () => {
      await expectCode(
        'KEY_COLLISION',
        () => host.db.select().from(authors).fetchUsing('unique', { key: 'code' }),
        /mode: 'bigint'/,
      )
      if (engine === 'postgres')
        await expectCode(
          'KEY_COLLISION',
          () => host.db.select().from(kinds).fetchUsing('unique', { key: 'at' }),
          /mode: 'string'/,
        )
    })

    const STORED = {
      postgres: `[[1.50,"Infinity",true,"2024-02-01 09:00:00.000001",{"a": ${LARGE[0]}},"\\\\x00ff","{calm}"]]`,
      sqlite: `[[1.5,0.25,1,1706778000,"{\\"a\\": ${LARGE[0]}}","00ff"]]`,
    }
    const stored = (db) =>
      text(db.select().from(kinds).where(sql`n > 0`).fetchUsing('tuple').export('json', { values: 'stored' }))

    test("stored values are the server's own", async () => {
      expect(await stored(host.db)).toBe(STORED[engine])
    })

    test.skipIf(name.startsWith('Neon'))('a query runs in its transaction', async () => {
      const undone = host.db.transaction(async (trx) => {
        const added = await trx
          .insert(authors)
          .values({ id: 4, name: 'dee' })
          .returning({ name: authors.name })
          .fetchUsing('column')
        throw [
          added,
          await trx.select({ name: authors.name }).from(authors).orderBy(authors.id).fetchUsing('column'),
          await stored(trx),
        ]
      })
      await expect(undone).rejects.toEqual([['dee'], ['cyd', 'ada', 'bob', 'dee'], STORED[engine]])
    })

    test.runIf(engine === 'sqlite')('paging asks the driver whether a name is a column or an alias', async () => {
      const query = host.db
        .select({ label: sql`upper(full_name)`.as('label') })
        .from(sql`authors`)
        .orderBy(sql`label || ''`)
      expect(await collect(query.fetchUsing('column').chunks(2, { by: true }))).toEqual([['ADA', 'BOB'], ['CYD']])
    })
  })
}

onEngines(
  NEWEST ? ['postgres'] : [],
  async ({ run }) => {
    for (const statement of LIBRARY) await run(statement)
  },
  (database) => {
    const { authors, books, config } = library('postgres')
    const host = opened(async () => {
      const entry = 'drizzle-orm/postgres'
      const db = (await import(entry)).drizzle(database.url, config)
      return { db, close: () => db.$client.end() }
    })

    test("Drizzle's own driver gives finished rows, which are shaped and exported, and not paged", async () => {
      for (const query of [
        host.db.select().from(authors).leftJoin(books, eq(books.authorId, authors.id)).orderBy(authors.id, books.id),
        host.db.query.authors.findMany({ with: { books: true } }),
      ]) {
        const rows = query.fetchUsing('row')
        expect([await rows, await collect(rows.stream())]).toEqual(Array(2).fill(await query))
        await expectCode('UNSUPPORTED', () => rows.page(1, { offset: 1 }), /finished rows/)
      }
      const days = host.db.select({ born: authors.born }).from(authors).where(eq(authors.id, 1)).fetchUsing('column')
      expect(await text(days.export('json'))).toBe('["1990-03-01"]')
    })
  },
)
