import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { inZone, onEngines, SERVERS } from '../support/engines.ts'
import { openForTest } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, text } from '../support/results.ts'

/** Each with days on which its clocks changed: by an hour, by half of one, at midnight, by a day, by odd seconds. */
const ZONES = {
  UTC: [],
  'Europe/Berlin': ['2023-03-26', '2023-10-29', '1893-04-01', '1945-05-24'],
  'Australia/Lord_Howe': ['2023-04-02', '2023-10-01'],
  'America/Sao_Paulo': ['2018-11-04', '2019-02-17'],
  'Pacific/Apia': ['2011-12-30'],
  'Africa/Monrovia': ['1972-01-07'],
  'Asia/Kathmandu': ['1986-01-01', '1920-01-01'],
}
const SPECIAL = {
  postgres: [
    'infinity',
    '-infinity',
    '0044-03-15 12:00:00 BC',
    '0001-12-31 23:59:59.5 BC',
    '10000-01-01 00:00:00',
    '200000-06-01 01:02:03',
  ],
  mysql: ['0000-00-00 00:00:00', '2024-00-10 01:00:00', '2024-02-00 00:00:00', '2023-02-30 10:00:00'],
}

const iso = (time) => new Date(time).toISOString().slice(0, 19).replace('T', ' ')
const between = (from, to) =>
  fc.integer({ min: Date.parse(from) / 1000, max: Date.parse(to) / 1000 }).map((s) => s * 1000)
const changes = Object.values(ZONES)
  .flat()
  .flatMap((day) => Array.from({ length: 97 }, (_, n) => Date.parse(day) + (n - 48) * 1_800_000))
const moment = fc.oneof(
  between('1970', '2037'),
  between('1800', '1970'),
  between('0001-01-01', '0120-01-01'),
  between('0120-01-01', '9999-12-31'),
)
const fraction = fc.stringMatching(/^(\.\d{1,6})?$/)

async function seed({ engine, run, insert }) {
  const random = await fc.sample(fc.tuple(moment, fraction), { seed: 12, numRuns: 700 })
  const texts = [
    ...SPECIAL[engine],
    '0001-01-01 00:00:00',
    '9999-12-31 23:59:59',
    ...changes.map(iso),
    ...random.map(([time, part]) => iso(time) + part),
  ]
  if (engine === 'mysql') await run("set sql_mode = 'ALLOW_INVALID_DATES'")
  const types =
    engine === 'mysql'
      ? [
          'datetime(6)',
          'timestamp(2) null',
          'date',
          'datetime',
          'datetime(1)',
          'datetime(3)',
          'datetime(4)',
          'datetime(5)',
        ]
      : ['timestamp', 'timestamptz', 'date']
  await run(`create table moments (id integer primary key, ${types.map((type, index) => `c${index} ${type}`)})`)
  await insert(
    'moments',
    texts.map((one, id) => [id, ...types.map(() => one)]),
  )
}

const comparable = (rows) =>
  rows
    .map((row) =>
      Object.values(row)
        .map((cell) => (cell instanceof Date ? `at ${cell.getTime()}` : cell))
        .join(),
    )
    .join('\n')

/** The JSON of rows of times, with the server's text where the Date is invalid, or is not the stored day at all. */
async function expectedJson(rows, query) {
  const stored = JSON.parse(await text(query.fetchUsing('row').export('json', { values: 'stored' })))
  const right = (cell, own) => {
    if (!(cell instanceof Date)) return cell
    const [, year, rest, bc] = /^(\d+)(-\d\d-\d\d) .*?( BC)?$/.exec(own) ?? []
    const signed = bc ? 1 - Number(year) : Number(year)
    const midnight = new Date(`${signed < 0 ? '-' : '+'}${String(Math.abs(signed)).padStart(6, '0')}${rest}T00:00Z`)
    return midnight.toJSON()?.includes(rest) && Math.abs(cell - midnight) < 2 * 86_400_000 ? cell : own
  }
  return JSON.stringify(rows.map(({ c0, c1 }, at) => ({ c0: right(c0, stored[at].c0), c1: right(c1, stored[at].c1) })))
}

onEngines(SERVERS, seed, (database) => {
  const { engine } = database

  describe('a change of process.env.TZ', () => {
    inZone('UTC')
    test.each(['kysely', 'knex', 'bare'])('is followed in the middle of a stream, under %s', async (name) => {
      const host = await openForTest(name, database)
      const noon = host.query(
        "select timestamp '2024-01-15 12:00:00' as noon from moments a cross join moments b limit 200000",
      )
      const seen = new Set()
      process.env.TZ = 'UTC'
      for await (const moments of noon.fetchUsing('column').chunks(5000)) {
        for (const moment of moments) seen.add(moment.toISOString())
        if (process.env.TZ === 'UTC') process.env.TZ = 'Asia/Tokyo'
      }
      expect([...seen]).toEqual(['2024-01-15T12:00:00.000Z', '2024-01-15T03:00:00.000Z'])
    })
  })
  const open = (name, settings = {}) => openForTest(name, database, { settings })

  describe.each(Object.keys(ZONES))('in %s', (zone) => {
    inZone(zone)
    const settings =
      engine === 'postgres'
        ? [{}, { options: `-c timezone=${zone}` }, { options: '-c datestyle=German' }]
        : [
            {},
            { timezone: 'Z' },
            { timezone: '+05:45' },
            { timezone: '-12:00' },
            { dateStrings: true },
            { dateStrings: ['DATE'] },
          ]

    test.each(settings)("dates equal the driver's, and a copied export the general one, with %j", async (setting) => {
      const host = open('kysely', setting)
      const all = host.query('select * from moments order by id')
      const expected = comparable(await all.execute())
      expect(comparable(await all.fetchUsing('row').execute())).toBe(expected)
      expect(comparable(await collect(all.fetchUsing('row').stream()))).toBe(expected)

      const times = host.query('select c0, c1 from moments order by id')
      expect(await text(times.fetchUsing('row').export('json'))).toBe(await expectedJson(await times.execute(), times))
      const days = host.query('select c2 from moments where id > 5 order by id').fetchUsing('column')
      if (!setting.options?.includes('German'))
        expect(await text(days.export('json'))).toBe(await text(days.export('json', { values: 'stored' })))
    })

    test("Drizzle's date columns equal its own", async () => {
      const { table, integer, date, timestamp, datetime } = KITS[engine]
      const { db } = open('drizzle', settings[engine === 'postgres' ? 1 : 2])
      const [c0, c1] =
        engine === 'postgres' ? [timestamp(), timestamp({ withTimezone: true })] : [datetime(), timestamp()]
      const moments = table('moments', { id: integer(), c0, c1, c2: date({ mode: 'date' }) })
      const all = db.select().from(moments).orderBy(moments.id)
      expect(comparable(await all.fetchUsing('row'))).toBe(comparable(await all))
      const times = all.fetchUsing('row', { pick: ['c0', 'c1'] })
      expect(await text(times.export('json'))).toBe(await expectedJson(await all, all))
    })
  })
})
