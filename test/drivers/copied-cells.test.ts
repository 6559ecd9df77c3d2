import pg from 'pg'
import { expect, test } from 'vitest'
import { seedCells } from '../support/column-types.ts'
import { inZone, onEngines, SERVERS } from '../support/engines.ts'
import { workbookOf } from '../support/files.ts'
import { openForTest } from '../support/hosts.ts'
import { range } from '../support/results.ts'
import { seedTyped } from '../support/typed-cells.ts'

inZone('Europe/Berlin')

/** The first 500 lines of a sheet are decoded, to be measured. Later ones are written from the driver's bytes. */
const DECODED = 500

const parsing = (parsers) => ({
  types: { getTypeParser: (oid, format) => parsers[oid] ?? pg.types.getTypeParser(oid, format) },
})
const SETTINGS = {
  postgres: {
    'default parsers': {},
    'numbers for all numerals': parsing({ 20: Number, 1700: Number }),
    'text for integers and times': parsing({ 23: String, 1082: String, 1114: String, 1184: String }),
    'parsers that mask': parsing({ 16: () => '*', 25: () => '*', 1700: () => '*', 1184: () => '*' }),
    'a session in Kathmandu': { options: '-c timezone=Asia/Kathmandu' },
  },
  mysql: {
    'default options': {},
    'numbers for decimals, and a fixed zone': { decimalNumbers: true, timezone: '+05:45' },
    'text for big numbers and times': { supportBigNumbers: true, bigNumberStrings: true, dateStrings: true },
    'a typeCast that masks': { typeCast: (field, next) => (next() === null ? null : `*${field.name}`) },
  },
}

async function seed(database) {
  await seedTyped(database)
  await seedCells(database)
  await database.run('create table turns (turn integer)')
  await database.insert(
    'turns',
    range(DECODED).map((n) => [n]),
  )
}

onEngines(SERVERS, seed, (database) => {
  test.each(Object.entries(SETTINGS[database.engine]))(
    'later lines of a sheet have the cells and formats of the first, with %s',
    async (_, settings) => {
      const host = openForTest('bare', database, { settings })
      const all = await openForTest('bare', database).rows('select * from cells')
      const short = all.filter((row) => JSON.stringify(row).length < 32_767).map(({ id }) => id)
      for (const [table, ids] of Object.entries({ typed: [1, 2], cells: short })) {
        const turns = Math.ceil(DECODED / ids.length) + 1
        const file = host
          .raw(`select t.* from turns, ${table} t where turn <= ${turns} and id in (${ids}) order by turn, id`)
          .fetchUsing('row')
          .export('xlsx', { timeZone: 'America/St_Johns', headers: false })
        const [sheet] = (await workbookOf(file)).worksheets
        const cellsFrom = (line) =>
          sheet
            .getRows(line, ids.length)
            .map((row) => range(sheet.columnCount).map((at) => [row.getCell(at).value, row.getCell(at).numFmt]))
        expect(sheet.rowCount).toBe(turns * ids.length)
        expect(cellsFrom(sheet.rowCount - ids.length + 1)).toEqual(cellsFrom(1))
      }
    },
  )
})
