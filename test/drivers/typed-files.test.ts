import { parse } from 'csv-parse/sync'
import { sql } from 'drizzle-orm'
import { describe, expect, test } from 'vitest'
import { seedCells } from '../support/column-types.ts'
import { isPostgresJs, POSTGRES_JS_3 } from '../support/drivers.ts'
import { ENGINES, inZone, OLDEST, onEngines } from '../support/engines.ts'
import { parquetOf, workbookOf, xlsxLines } from '../support/files.ts'
import { exists, onHosts, openForTest } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { text } from '../support/results.ts'
import { seedTyped, TYPED_CELLS } from '../support/typed-cells.ts'
import { VARIANT } from '../support/variant.ts'

inZone('Europe/Berlin')

const TOKYO = { timeZone: 'Asia/Tokyo' }
/** Drizzle gives these as the server's text unless the schema has a column for them. */
const TEXT_IN_DRIZZLE = /^(date\[\]|numeric\[\]|timestamp\(6\) null) |infinity'$/

const POSTGRES_JS_VALUES = {
  point: ['(1.5,-2)', 'VARCHAR', '(1.5,-2)'],
  'numeric[]': ['["0.1234567890123456789"]', 'JSON', '["0.1234567890123456789"]'],
}

/** postgres.js has other parsers than pg, and does not tell a decimal's digits. */
function onPostgresJs([type, literal, inSheet, parquetType, inParquet]) {
  if (type in POSTGRES_JS_VALUES) return [type, literal, ...POSTGRES_JS_VALUES[type]]
  const sheet = POSTGRES_JS_3 && /^(date|timestamp)/.test(type) && /infinity/.test(literal) ? inParquet : inSheet
  return [type, literal, sheet, parquetType.replace(/^DECIMAL.*/, 'VARCHAR'), inParquet]
}

async function seed(database) {
  const { engine, run } = database
  await seedTyped(database)
  await seedCells(database)
  const [moment, clock] = { postgres: ['timestamptz', 'timestamp'], mysql: ['timestamp(3) null', 'datetime(3)'] }[
    engine
  ] ?? ['datetime', 'datetime']
  await run(`create table sales (id integer primary key, shop varchar(9), total decimal(7, 2), rate double precision,
    paid boolean, paid_at ${moment}, made_at ${clock}, due date)`)
  // mysql2 reads a TIMESTAMP in the process's zone.
  const paidAt = engine === 'mysql' ? '2024-01-01 01:00:03.702' : '2024-01-01T00:00:03.702Z'
  await run(`insert into sales values (1, '1.5', -1234.56, 0.25, true, '${paidAt}', '2024-03-31 02:30:00', '2024-03-01'),
    (2, '1.5', null, null, null, null, null, null), (3, 'b', 0.01, 1.5, false, null, null, null)`)
}

onEngines(ENGINES, seed, (database) => {
  const { engine } = database

  onHosts(database, (host) => {
    const knowsTypes = host.path !== 'portable'
    const cases = TYPED_CELLS[engine]
      .map((cell) => (isPostgresJs(host.path) ? onPostgresJs(cell) : cell))
      .map(([type, literal, inSheet, ...inParquet], index) => ({
        title: `${type} ${literal}`,
        name: `c${index}`,
        inSheet,
        inParquet,
      }))
      .filter(({ title }) => host.name !== 'drizzle' || !TEXT_IN_DRIZZLE.test(title))
      // An old mysql2 does not ask MariaDB which of its text columns hold JSON.
      .filter(({ title }) => !(OLDEST && engine === 'mysql' && title.startsWith('json')))
    const names = cases.map(({ name }) => name)
    const typed = (...choice) =>
      host.query(`select ${names.join(', ')}, id from typed order by id`).fetchUsing(...choice)
    const titled = (cell) => Object.fromEntries(cases.map((one, index) => [one.title, cell(one, index)]))
    const nulls = names.map(() => null)

    // A function that passes a row on must not cost its cells their types.
    describe.runIf(knowsTypes).each([
      ['as it comes', {}],
      ['through a function', { value: (row) => ({ ...row }) }],
    ])('each column type, %s', (_, options) => {
      test('in XLSX', async () => {
        const [header, values, empty] = await xlsxLines(typed('row', options).export('xlsx', TOKYO))
        expect(titled((_, index) => values[index])).toEqual(titled(({ inSheet }) => inSheet))
        expect([header, empty]).toEqual([
          [...names, 'id'],
          [...nulls, 2],
        ])
      })

      test('in Parquet', async () => {
        const { types, rows } = await parquetOf(typed('row', options).export('parquet'))
        expect(titled(({ name }, index) => [types[name], rows[0][index]])).toEqual(titled(({ inParquet }) => inParquet))
        expect(rows[1]).toEqual([...nulls, '2'])
      })
    })

    test.each([
      ['group', { key: 'shop' }],
      ['keyPair', { key: ['shop', 'c_id'], value: 'c_rate' }],
      ['groupColumn', { key: 'shop', value: 'c_rate', dropNulls: true }],
      ['tuple', {}],
      ['nest', { children: { all: { prefix: 'c_' } } }],
    ])('%s has the rows and columns that CSV has', async (mode, options) => {
      const query = host
        .query('select shop, id as c_id, rate as c_rate from sales order by id')
        .fetchUsing(mode, options)
      const headers = { shop: 'Shop no.' }
      const csv = parse(await text(query.export('csv', { headers })))
      const asText = (lines) => lines.map((line) => line.map((cell) => String(cell ?? '')))
      const { types, rows } = await parquetOf(query.export('parquet', { headers }))
      expect(csv.length).toBeGreaterThan(2)
      expect(asText(await xlsxLines(query.export('xlsx', { headers })))).toEqual(csv)
      expect(asText([Object.keys(types), ...rows])).toEqual(csv)
    })

    if (!knowsTypes) return
    const sales = (where = '') =>
      host.query(`select id, shop, total, rate, made_at, due from sales ${where}order by id`).fetchUsing('row')

    test('pages and keys keep the types', async () => {
      const decimal = isPostgresJs(host.path) ? 'VARCHAR' : 'DECIMAL(7,2)'
      const [id, total] = engine === 'sqlite' ? ['BIGINT', 'DOUBLE'] : ['INTEGER', decimal]
      const types = { id, shop: 'VARCHAR', total, rate: 'DOUBLE', made_at: 'TIMESTAMP', due: 'DATE' }
      const first = ['1', '1.5', '-1234.56', '0.25', '2024-03-31 02:30:00', '2024-03-01']
      const keyed = host
        .query('select id, shop, total, rate, made_at, due from sales order by id')
        .fetchUsing('group', { key: Object.keys(types).slice(0, -1) })
      for (const file of [sales().export('parquet', { by: true }), keyed.export('parquet')]) {
        const read = await parquetOf(file)
        expect([read.types, read.rows[0], read.rows.length]).toEqual([types, first, 3])
      }
      if (host.path !== 'hooked' && !(host.path === 'template' && POSTGRES_JS_3))
        expect(await parquetOf(sales('where id < 0 ').export('parquet'))).toEqual({ types, rows: [] })
      expect(await xlsxLines(sales('where id < 0 ').export('xlsx'))).toEqual([Object.keys(types)])
    })

    test('a decimal shows its scale, and the title of a number column stands above its digits', async () => {
      const [sheet] = (await workbookOf(sales().export('xlsx'))).worksheets
      const sides = ['B1', 'C1'].map((name) => sheet.getCell(name).alignment?.horizontal)
      expect([sheet.getCell('C2').numFmt, ...sides]).toEqual([
        isPostgresJs(host.path) ? undefined : '0.00',
        undefined,
        'right',
      ])
    })

    test('CSV has decimal commas in numbers and not in text, and times that a spreadsheet reads', async () => {
      const german = { delimiter: ';', decimal: ',', headers: false, ...TOKYO }
      expect(await text(sales('where id = 1 ').export('csv', german))).toBe(
        '1;1.5;-1234,56;0,25;2024-03-31 02:30:00.000;2024-03-01\r\n',
      )
      expect(await text(sales('where id = 1 ').export('csv', { decimal: ',' }))).toContain('1,1.5,"-1234,56","0,25",')
      if (engine === 'mysql' && host.name === 'drizzle') return
      const moment = host.query('select paid_at from sales where id = 1').fetchUsing('column')
      expect(await text(moment.export('csv', german))).toBe('2024-01-01 09:00:03.702\r\n')
      expect(await text(moment.export('csv', { headers: false, ...TOKYO }))).toBe('2024-01-01 09:00:03.702\r\n')
    })

    test.runIf(host.seesCells)('stored values keep numbers, and have times as text', async () => {
      const query = host.query('select id, total, due from sales where id = 1').fetchUsing('row')
      const stored = { values: 'stored' }
      expect((await xlsxLines(query.export('xlsx', stored)))[1]).toEqual([1, -1234.56, '2024-03-01'])
      const { types, rows } = await parquetOf(query.export('parquet', stored))
      expect([types.due, rows]).toEqual(['VARCHAR', [['1', '-1234.56', '2024-03-01']]])
      expect(await text(query.export('csv', { ...stored, decimal: ',', delimiter: ';' }))).toContain(
        '1;-1234,56;2024-03-01',
      )
    })
  })

  // Drizzle 1.0's proxy for SQLite does not decode a boolean, with or without us.
  const proxy = engine === 'sqlite' && VARIANT === 'newest' ? [] : ['portable']
  const paths = ['direct', ...proxy, 'postgres-js'].filter((path) => exists(path, engine))
  test.each(paths)("Drizzle's schema gives the types on the %s path", async (path) => {
    const kit = KITS[engine]
    const table = kit.table('sales', {
      total: (kit.numeric ?? kit.decimal)({ precision: 7, scale: 2 }),
      paid: kit.boolean?.() ?? kit.integer({ mode: 'boolean' }),
    })
    const { db } = openForTest('drizzle', database, { path })
    const query = db.select().from(table).where(sql`id = 1`).fetchUsing('row')
    expect((await xlsxLines(query.export('xlsx')))[1]).toEqual([-1234.56, true])
    expect(await parquetOf(query.export('parquet'))).toEqual({
      types: { total: engine === 'sqlite' ? 'DOUBLE' : 'DECIMAL(7,2)', paid: 'BOOLEAN' },
      rows: [['-1234.56', 'true']],
    })
  })

  test('generated cells of each type come back as the values that CSV has', async () => {
    const host = openForTest('bare', database)
    const query = host.raw('select * from cells order by id').fetchUsing('row')
    const fit = (await host.rows('select * from cells')).filter((row) => JSON.stringify(row).length < 32_767)
    const short = host.raw(`select * from cells where id in (${fit.map(({ id }) => id)}) order by id`).fetchUsing('row')
    const csvOf = async (shaped) =>
      parse(await text(shaped.export('csv', { timeZone: 'UTC', escapeFormulas: false }))).slice(1)
    const expectSame = (lines, csv, isSame) => {
      expect([lines.length, lines.length > 250]).toEqual([csv.length, true])
      const different = csv.flatMap((line, row) =>
        line.flatMap((field, column) =>
          isSame(lines[row][column], field, column) ? [] : [[column, lines[row][column], field]],
        ),
      )
      expect(different.slice(0, 5)).toEqual([])
    }
    expectSame((await xlsxLines(short.export('xlsx'))).slice(1), await csvOf(short), (cell, field) => {
      if (cell?.date) return cell.date.replace('T', ' ').startsWith(field)
      return typeof cell === 'number' ? cell === Number(field) : String(cell ?? '') === field
    })
    const { types, rows } = await parquetOf(query.export('parquet'))
    const typeAt = Object.values(types)
    expectSame(rows, await csvOf(query), (cell, field, column) => {
      if (cell === null || cell === field) return cell === field || field === ''
      if (typeAt[column] === 'BLOB')
        return (
          Buffer.from(unescape(cell.replaceAll('%', '%25').replaceAll('\\x', '%')), 'latin1').toString('hex') === field
        )
      if (typeAt[column] === 'JSON') return cell === JSON.stringify(field)
      if (typeAt[column] === 'DATE') return cell === field.toLowerCase()
      if (typeAt[column].startsWith('TIMESTAMP')) return cell.replace('+00', '') === `${field}456`
      const number = Number(cell.replace('inf', 'Infinity'))
      if (typeAt[column] === 'FLOAT') return Math.fround(number) === Math.fround(Number(field))
      return (
        /^DOUBLE|^DECIMAL/.test(typeAt[column]) && (number === Number(field) || (cell === 'nan' && field === 'NaN'))
      )
    })
  })
})
