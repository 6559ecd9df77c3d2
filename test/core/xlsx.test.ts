import { crc32 } from 'node:zlib'
import { from } from 'fetchmode'
import { strFromU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { inZone } from '../support/engines.ts'
import { bytesOf, HOSTILE_TEXTS, linesOf, partsOf, workbookOf, xlsxLines } from '../support/files.ts'
import { expectCode, range } from '../support/results.ts'

inZone('America/St_Johns')

const xlsx = (rows, options = {}) => from(rows).fetchUsing('row').export('xlsx', options)
const cellsOf = async (values, options = {}) =>
  (
    await xlsxLines(
      xlsx(
        values.map((value) => ({ value })),
        { headers: false, ...options },
      ),
    )
  ).flat()

test('any text comes back as that text, in a cell and in the header', async () => {
  const well = HOSTILE_TEXTS.map((text) => text.toWellFormed())
  expect(await cellsOf(HOSTILE_TEXTS)).toEqual(well)
  const row = Object.fromEntries(HOSTILE_TEXTS.map((_, index) => [`c${index}`, index]))
  const headers = Object.fromEntries(HOSTILE_TEXTS.map((text, index) => [`c${index}`, text]))
  expect((await xlsxLines(xlsx([row], { headers })))[0]).toEqual(well)
})

test('texts with escapes take bounded memory, and then stand in their cells', async () => {
  const cells = await cellsOf(range(100).map((n) => `\x01${n}`.padEnd(30_000)))
  // exceljs does not decode an escape there. Spreadsheets do.
  expect([cells[0].trim(), cells[99].trim()]).toEqual(['\x011', '_x0001_100'])
})

test('a number is text where a spreadsheet would change it', async () => {
  const numbers = [0, -1.5, 0.1 + 0.2, 999_999_999_999_999, 1e21, 1e-300]
  expect(await cellsOf([...numbers, 10n ** 20n, 1_000_000_000_000_001, 2n ** 64n, Number.NaN, 5e-324])).toEqual([
    ...numbers,
    1e20,
    '1000000000000001',
    '18446744073709551616',
    'NaN',
    '5e-324',
  ])
})

test('a Date is a moment on the clock of timeZone, and text where a spreadsheet has no such day', async () => {
  const dates = ['2024-06-01T22:00:00.001Z', '1900-03-01T00:00Z', '1900-02-28T00:00Z', '+010000-01-01T00:00Z'].map(
    (text) => new Date(text),
  )
  expect(await cellsOf(dates)).toEqual([
    { date: '2024-06-01T22:00:00.001' },
    { date: '1900-03-01T00:00:00.000' },
    '1900-02-28 00:00:00.000',
    '+010000-01-01 00:00:00.000',
  ])
  expect(await cellsOf(dates.slice(0, 1), { timeZone: 'Europe/Berlin' })).toEqual([{ date: '2024-06-02T00:00:00.001' }])
})

test('the header is bold and frozen, dates have a format, and columns fit their cells', async () => {
  const rows = [{ 'A rather long title': 1, at: new Date(1), note: 'x'.repeat(40), essay: 'x'.repeat(999) }]
  const sheet = (await workbookOf(xlsx(rows, { sheet: 'Q1 & "Q2" <€>' }))).worksheets[0]
  expect(sheet.name).toBe('Q1 & "Q2" <€>')
  expect([sheet.getCell('A1').font.bold, sheet.getCell('A2').font?.bold]).toEqual([true, undefined])
  expect(sheet.views).toMatchObject([{ state: 'frozen', ySplit: 1 }])
  expect(sheet.getCell('B2').numFmt).toBe('yyyy-mm-dd hh:mm:ss.000')
  expect(sheet.columns.map(({ width }) => width)).toEqual([23, 25, 42, 62])
  expect((await workbookOf(xlsx(rows, { headers: false }))).worksheets[0].views[0].state).not.toBe('frozen')
})

test('a boolean shows as a word, and a long id that a spreadsheet holds without an exponent', async () => {
  const [sheet] = (await workbookOf(xlsx([{ paid: false, id: 9_007_199_254_741_000n, mass: 1e30 }]))).worksheets
  expect(['A2', 'B2', 'C2'].map((name) => [sheet.getCell(name).value, sheet.getCell(name).numFmt])).toEqual([
    [false, '"TRUE";"TRUE";"FALSE"'],
    [9_007_199_254_741_000, '0'],
    [1e30, undefined],
  ])
})

test('an empty result is a workbook, and many columns keep their places', async () => {
  expect((await workbookOf(xlsx([]))).worksheets.map(linesOf)).toEqual([[]])
  const row = Object.fromEntries(range(800).map((n) => [`c${n}`, n % 7 ? n : null]))
  expect(await xlsxLines(xlsx([row]))).toEqual([Object.keys(row), Object.values(row)])
})

test.each(['', 'a/b', 'a\\b', 'a:b', 'a?', 'a*', '[a]', "'a", "a'", 'History', 'a\0', '\ud800', 'x'.repeat(32), 1])(
  'the sheet name %j is refused',
  (sheet) => expectCode('INVALID_OPTION', () => xlsx([], { sheet }), /"sheet".* 1 to 31 characters/),
)

test('what a sheet cannot hold is refused, with the column', async () => {
  expect(await cellsOf(['é'.repeat(32_767)])).toEqual(['é'.repeat(32_767)])
  for (const value of ['x'.repeat(32_768), new Uint8Array(16_384), ['x'.repeat(32_764)]])
    await expectCode('UNSUPPORTED', () => cellsOf([value]), /column "value" has 32768 characters/)
  const wide = Object.fromEntries(range(16_385).map((n) => [`c${n}`, n]))
  await expectCode('UNSUPPORTED', () => bytesOf(xlsx([wide])), /16385 columns/)
})

test('past 1,048,576 lines it goes on in a further sheet, under the header again', async () => {
  const rows = range(1_048_577).map((n) => ({ n: n > 1_048_573 ? n : null }))
  const files = unzipSync(await bytesOf(xlsx(rows, { sheet: 'A name of thirty-one characters' })))
  // exceljs would take a minute for the first sheet.
  const path = 'xl/worksheets/sheet1.xml'
  const [start, end] = [strFromU8(files[path].subarray(0, 999)), strFromU8(files[path].subarray(-999))]
  const shortened = start.slice(0, start.indexOf('<row r="2"')) + end.slice(end.indexOf('<row r="1048575"'))
  const [first, second] = (await workbookOf(zipSync({ ...files, [path]: Buffer.from(shortened) }))).worksheets
  expect([first.rowCount, first.getCell('A1').value, first.getCell('A1048576').value]).toEqual([
    1_048_576,
    'n',
    1_048_575,
  ])
  expect([second.name, linesOf(second)]).toEqual(['A name of thirty-one charac (2)', [['n'], [1_048_576], [1_048_577]]])
})

test('each part has the checksum and the sizes that the archive says', async () => {
  const bytes = await bytesOf(xlsx(range(20_000).map((n) => ({ n, text: `${Math.sin(n)}` }))))
  const parts = Object.entries(unzipSync(bytes))
  expect(parts).toHaveLength(7)
  for (const [name, content] of parts) {
    // The last mention of a name is in the central directory, behind 46 bytes.
    const entry = bytes.lastIndexOf(name) - 46
    expect([bytes.readUInt32LE(entry + 16), bytes.readUInt32LE(entry + 24)]).toEqual([crc32(content), content.length])
  }
})

test('each entry of the ZIP file has the same flags in its header and in the directory', async () => {
  const zip = await bytesOf(
    from([{ n: 1 }])
      .fetchUsing('row')
      .export('xlsx'),
  )
  const end = zip.length - 22
  const flags = []
  for (let at = zip.readUInt32LE(end + 16); at < end; at += 46 + zip.readUInt16LE(at + 28))
    flags.push([zip.readUInt16LE(zip.readUInt32LE(at + 42) + 6), zip.readUInt16LE(at + 8)])
  // Bit 3 says that the sizes follow the data.
  expect(flags).toEqual(Object.keys(partsOf(zip)).map(() => [8, 8]))
})
