import * as fc from 'fast-check'
import { defineMode } from 'fetchmode'
import { CamelCasePlugin } from 'kysely'
import { expect, test } from 'vitest'
import { COLUMN_TYPES, seedCells } from '../support/column-types.ts'
import { ENGINES, inZone, isOracleMysql, onEngines, SERVERS } from '../support/engines.ts'
import { onHosts, openForTest } from '../support/hosts.ts'
import { expectCode, text } from '../support/results.ts'
import { proxyFor } from '../support/tcp-proxy.ts'

inZone('Europe/Berlin')

const PIECES = [
  '"',
  ',',
  ';',
  '\\',
  '\n',
  '\r',
  '\t',
  '\x01',
  '\x7f',
  ' ',
  '=',
  '+',
  '-',
  '@',
  '＝',
  '\u00a0',
  '\u3000',
  '\ufeff',
  '\u2028',
  'é',
  '😀',
  'a',
  '0',
  '1',
  '.',
  'e',
]
const BROKEN = [
  [0x80],
  [0xc0, 0xaf],
  [0xc3],
  [0xe0, 0x80, 0x80],
  [0xe2, 0x82],
  [0xed, 0xa0, 0x80],
  [0xf4, 0x90, 0x80, 0x80],
  [0xff],
]
const MARK = Buffer.from('~~~~')

async function seed(database) {
  await seedCells(database)
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...PIECES) },
    { weight: 1, arbitrary: fc.constant(MARK.toString()) },
  )
  const words = await fc.sample(
    fc.array(piece, { maxLength: 5 }).map((some) => some.join('')),
    { seed: 7, numRuns: 1500 },
  )
  await database.run('create table words (the_id integer primary key, the_word text)')
  await database.insert(
    'words',
    words.map((word, id) => [id, word]),
  )
}

/** Cuts the answer at random points, and turns each mark in it into invalid UTF-8, which no server would send. */
async function hostile(database) {
  const proxy = await proxyFor(database.url)
  let state = 1
  let held = Buffer.alloc(0)
  let marks = 0
  const restart = () => {
    marks = 0
  }
  proxy.tamper = async (chunk, client) => {
    const bytes = Buffer.concat([held, chunk])
    for (let at = bytes.indexOf(MARK); at >= 0; at = bytes.indexOf(MARK, at))
      bytes.fill('x', at, at + 4).set(BROKEN[marks++ % BROKEN.length], at)
    // The rest of a mark may be in the next chunk.
    const end = bytes.findLastIndex((byte) => byte !== MARK[0]) + 1
    held = bytes.subarray(end)
    for (let at = 0; at < end; ) {
      state = (state * 48_271) % 2_147_483_647
      const next = Math.min(end, at + 1 + (state % 3000))
      await new Promise((resolve) => client.write(bytes.subarray(at, next), resolve))
      at = next
    }
  }
  return { url: proxy.url, restart }
}

const FORMATS = [
  ['json'],
  ['ndjson'],
  ['csv'],
  ['csv', { delimiter: ';', escapeFormulas: false }],
  ['csv', { delimiter: '\t' }],
  ['csv', { delimiter: '-' }],
]

onEngines(SERVERS, seed, (database) => {
  const columns = COLUMN_TYPES[database.engine].map((_, index) => `c${index}`)

  test.each([
    ['select * from words order by the_id', 'row', {}],
    ['select the_word, the_id from words order by the_id', 'tuple', {}],
    [
      'select the_id - the_id % 9 as the_part, the_word, the_id from words order by the_id',
      'group',
      { key: 0, omit: ['theId'] },
    ],
    ['select * from cells order by id', 'unique', { key: 'id' }],
    ['select * from cells order by id', 'row', { pick: columns.slice(2).reverse() }],
  ])('an export from the bytes equals one from built values: %s, %s', async (sql, mode, options) => {
    const { url, restart } = await hostile(database)
    const host = openForTest('kysely', { ...database, url }, { config: { plugins: [new CamelCasePlugin()] } })
    const exported = async (choice, format) => {
      restart()
      return Buffer.concat(
        await Array.fromAsync(
          host
            .query(sql)
            .fetchUsing(...choice)
            .export(...format),
        ),
      ).toString('latin1')
    }
    // A value function has the row built, and written by the definition of the format.
    const built =
      mode === 'tuple' ? ['row', { value: (row) => Object.values(row) }] : [mode, { ...options, value: (row) => row }]
    for (const format of FORMATS) {
      const general = mode === 'tuple' && format[0] === 'csv' ? ['row', { value: (row) => row }] : built
      expect(await exported([mode, options], format)).toBe(await exported(general, format))
    }
  })
})

async function seedStored({ engine, run }) {
  const [at, json] = { postgres: ['timestamp', 'json'], mysql: ['datetime(6)', 'json'], sqlite: ['text', 'text'] }[
    engine
  ]
  await run(`create table t (id bigint, at ${at}, price decimal(12, 2), ok boolean, doc ${json}, note varchar(9))`)
  await run(`insert into t values (1800000000000000001, '2024-03-31 02:30:00.000001', 12.5, true, '{"a":\n1800000000000000002}', '=1+1'),
    (2, null, -1, false, null, '')`)
}

onEngines(ENGINES, seedStored, (database) => {
  const { engine } = database
  const stored = { values: 'stored' }
  onHosts(database, (host) => {
    const all = (...choice) =>
      host.query('select id, at, price, ok, doc, note from t order by id desc').fetchUsing(...choice)
    if (!host.seesCells) {
      test('stored values are refused where rows are built', () =>
        expectCode('UNSUPPORTED', () => text(all('row').export('csv', stored)), /stored/))
      return
    }

    test("stored values are the server's own text", async () => {
      const [price, minus] = engine === 'sqlite' ? ['12.5', '-1'] : ['12.50', '-1.00']
      const [yes, no] = engine === 'postgres' ? ['t', 'f'] : [1, 0]
      // Oracle's MySQL stores JSON parsed, and prints it with blanks of its own.
      const gap = (await isOracleMysql(database)) ? ' ' : '\n'
      expect(await text(all('unique').export('csv', stored))).toBe(
        `id,at,price,ok,doc,note\r\n1800000000000000001,2024-03-31 02:30:00.000001,${price},${yes},"{""a"":${gap}1800000000000000002}",'=1+1\r\n2,,${minus},${no},,""\r\n`,
      )
      const line = `[1800000000000000001,"2024-03-31 02:30:00.000001",${price},${engine === 'postgres' ? true : 1},"=1+1"]\n`
      expect(await text(all('tuple', { omit: ['doc'] }).export('ndjson', stored))).toContain(line)
      const tree = host
        .query('select at, price as p_price from t where id > 2')
        .fetchUsing('nest', { children: { all: { prefix: 'p_' } } })
      expect(await text(tree.export('json', stored))).toBe(
        `[{"at":"2024-03-31 02:30:00.000001","all":[{"price":${price}}]}]`,
      )
      if (engine === 'postgres')
        expect(await text(all('column', { value: 'doc' }).export('ndjson', stored))).toBe(
          '{"a": 1800000000000000002}\nnull\n',
        )
    })

    test("stored values are refused together with the user's code", async () => {
      const custom = defineMode({ name: 'row', collect: () => ({ row() {}, end() {} }) })
      for (const choice of [['row', { value: (row) => row }], ['row', { into: class {} }], [custom]])
        await expectCode('UNSUPPORTED', () => all(...choice).export('json', stored), /stored/)
    })

    test.runIf(engine === 'postgres')('stored values are refused with a path into JSON, which would round', () =>
      expectCode('UNSUPPORTED', () => text(all('column', { value: 'doc.a' }).export('json', stored)), /JSON path/),
    )

    test('CSV headers are renamed or left out', async () => {
      const pairs = all('keyPair', { key: 'id', value: 'note' })
      expect(await text(pairs.export('csv', { headers: { note: '=Note, long' } }))).toMatch(/^id,"'=Note, long"\r\n18/)
      expect(await text(pairs.export('csv', { headers: false, bom: true }))).toMatch(/^\ufeff18/)
      await expectCode('UNKNOWN_COLUMN', () => text(pairs.export('csv', { headers: { noet: 'Note' } })), /"note"/)
    })
  })
})
