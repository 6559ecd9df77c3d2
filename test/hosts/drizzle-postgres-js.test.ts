/* Drizzle 0.x takes the values of postgres.js. 1.0 takes its bytes, and decides itself which parsers and transforms apply. */
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { sql } from 'drizzle-orm'
import postgres from 'postgres'
import { expect, onTestFinished, test } from 'vitest'
import { inZone, onEngines } from '../support/engines.ts'
import { openForTest } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, expectCode, text } from '../support/results.ts'

const { table, integer, bigint, numeric, boolean, date, timestamp, interval, jsonb, text: words } = KITS.postgres
const kinds = table('kinds', {
  id: integer(),
  name: words(),
  big: bigint({ mode: 'bigint' }),
  price: numeric(),
  prices: numeric().array(),
  ok: boolean(),
  day: date({ mode: 'date' }),
  days: date({ mode: 'string' }).array(),
  at: timestamp(),
  moment: timestamp({ withTimezone: true, mode: 'string' }),
  span: interval(),
  doc: jsonb(),
  list: integer().array(),
})

async function seed({ run }) {
  await run(`create table kinds (id integer primary key, name varchar(9), big bigint, price numeric, prices numeric[], ok boolean,
      day date, days date[], at timestamp, moment timestamptz, span interval, doc jsonb, list integer[]);
    insert into kinds values (1, 'é', 1800000000000000001, 1.50, '{0.10}', true, '2018-11-04', '{2024-02-29}',
      '2024-03-01 10:00:00.000001', '2024-03-01 10:00:00+02', '1 day', '{"pet_name": "Rex"}', '{1,2}');
    insert into kinds (id) values (2);
    create table marks (n integer, word text collate "C");
    insert into marks values (1, 'a'), (2, 'z'), (3, '\uFEFFa'), (4, '\uFEFFb')`)
}

const SETTINGS = {
  'no options': {},
  'parsers of its own': {
    types: {
      word: { to: 1043, from: [1043], serialize: String, parse: (cell) => `<${cell}>` },
      span: { to: 1186, from: [1186], serialize: String, parse: (cell) => `[${cell}]` },
    },
  },
  'the transform to camel case': { transform: postgres.camel },
  'a transform of values': {
    transform: { value: { from: (cell, { type }) => (type === 1043 || type === 1186 ? `${cell}!` : cell) } },
  },
}

inZone('America/Sao_Paulo')

onEngines(['postgres'], seed, (database) => {
  const open = (settings) => openForTest('drizzle', database, { path: 'postgres-js', settings }).db

  test.each(Object.keys(SETTINGS))('cells equal the stock ones under %s, in a transaction too', async (name) => {
    const paths = new Set()
    const note = ({ path }) => paths.add(path)
    subscribe('fetchmode:fetch', note)
    onTestFinished(() => unsubscribe('fetchmode:fetch', note))
    const check = async (db) => {
      const query = db
        .select({ all: kinds, bare: sql`${kinds.at}` })
        .from(kinds)
        .orderBy(kinds.id)
      const rows = query.fetchUsing('row')
      expect([await rows, await collect(rows.stream()), await collect(rows.stream({ by: true }))]).toStrictEqual(
        Array(3).fill(await query),
      )
    }
    const db = open(SETTINGS[name])
    await check(db)
    await db.transaction(check)
    expect(paths).toEqual(new Set(['direct']))
  })

  test('a byte order mark, which 1.0 drops from a cell, still counts in the order of pages', async () => {
    const marks = table('marks', { n: integer(), word: words() })
    const query = open().select().from(marks).orderBy(marks.word)
    const rows = query.fetchUsing('row')
    expect((await collect(rows.chunks(1, { by: true }))).flat()).toEqual(await query)
    expect(await text(rows.export('ndjson', { values: 'stored' }))).toContain('\uFEFFb')
  })

  test('a transform.row that changes the bytes of a cell is refused', async () => {
    const db = open({ transform: { row: { from: (row) => (Array.isArray(row) ? row.map(String) : row) } } })
    const names = db.select({ name: kinds.name }).from(kinds).fetchUsing('column')
    await expectCode('UNSUPPORTED', () => text(names.export('csv', { values: 'stored' })), /transform\.row/)
  })
})
