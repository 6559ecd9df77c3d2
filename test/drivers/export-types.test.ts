import { parse } from 'csv-parse/sync'
import * as fc from 'fast-check'
import { shape } from 'fetchmode'
import { expect, test } from 'vitest'
import { COLUMN_TYPES, seedCells } from '../support/column-types.ts'
import { ENGINES, inZone, onEngines, opened } from '../support/engines.ts'
import { HOSTS } from '../support/hosts.ts'
import { text } from '../support/results.ts'

inZone('Europe/Berlin')

onEngines(ENGINES, seedCells, (database) => {
  const host = opened(() => HOSTS.bare.open(database))

  test.each(COLUMN_TYPES[database.engine].map(([type], index) => [type, `c${index}`]))(
    'different values of %s stay different, as cells and as keys',
    async (type, column) => {
      const cells = (await host.rows(`select ${column} as c from cells order by id`)).map(({ c }) => c)
      // JSON has no NaN, and no format has -0.
      const ids = [...cells.keys()].filter(
        (id) =>
          cells[id] !== null &&
          !Object.is(cells[id], -0) &&
          (typeof cells[id] !== 'number' || Number.isFinite(cells[id])),
      )
      const distinct = shape(
        ids.map((id) => ({ c: cells[id], id })),
        'keyPair',
      )
      const query = host.raw(`select ${column}, id from cells where id in (${[...distinct.values()]}) order by id`)
      const [csv, ndjson] = [
        await text(query.fetchUsing('tuple').export('csv')),
        await text(query.fetchUsing('keyPair').export('ndjson')),
      ]
      const byId = await text(query.fetchUsing('keyPair', { key: [1, 0], value: 1 }).export('json'))
      const keys = Object.values(JSON.parse(byId)).map((inner) => Object.keys(inner)[0])
      const lines = ndjson
        .trim()
        .split('\n')
        .map((line) => line.slice(0, line.lastIndexOf(',"value"')))
      expect(new Set(lines).size).toBe(distinct.size)
      // As text, the JSON cells 1 and "1" are alike. As keys, so are the arrays [] and [''].
      const texts = new Set([...distinct.keys()].map((cell) => (typeof cell === 'object' ? cell : String(cell)))).size
      expect(
        new Set(
          parse(csv)
            .slice(1)
            .map(([cell]) => cell),
        ).size,
      ).toBeGreaterThanOrEqual(texts)
      expect(new Set(keys).size).toBeGreaterThanOrEqual(/^json|^text\[/.test(type) ? texts - 2 : texts)
      expect(keys.filter((key) => key.includes('[object '))).toEqual([])
    },
  )

  test.runIf(database.engine === 'postgres')(
    "an interval is the server's text, also in an array and as a key",
    async () => {
      const part = fc.oneof(fc.constantFrom(0, 0, 1, -1), fc.integer({ min: -400, max: 400 }))
      const parts = await fc.sample(fc.tuple(part, part, part, fc.oneof(part, fc.integer())), { seed: 3, numRuns: 300 })
      const values = [[0, 0, 0, 0], ...parts].map(
        ([m, d, h, us]) => `(interval '${m} mons ${d} days ${h} hours ${us} us')`,
      )
      const from = `from (values ${values}) v (i)`
      const texts = (await host.rows(`select cast(i as text) as t ${from}`)).map(({ t }) => t)
      const exported = async (list, mode) =>
        JSON.parse(await text(host.raw(`select ${list} ${from}`).fetchUsing(mode).export('json')))
      expect(await exported('i, array[i]', 'tuple')).toEqual(texts.map((one) => [one, [one]]))
      const buffered = await host.raw(`select i, 1 ${from}`).fetchUsing('keyPair', { as: 'object' })
      for (const record of [buffered, await exported('i, 1', 'keyPair')])
        expect(Object.keys(record)).toEqual([...new Set(texts)])
      expect(await text(host.raw("select interval '0' as i").fetchUsing('row').export('csv'))).toBe('i\r\n00:00:00\r\n')
    },
  )
})

test('a key that has no text of its own is written as JSON', () => {
  const keys = [{ x: 1, y: 2 }, [1, 2], [1, null], [[1], [2]], [new Date(0)], [Buffer.from('a')], [{ a: 1n }]]
  expect(
    Object.keys(
      shape(
        keys.map((key) => ({ key, n: 1 })),
        'keyPair',
        { as: 'object' },
      ),
    ),
  ).toEqual(['61', '{"x":1,"y":2}', '1,2', '[1,null]', '[[1],[2]]', '1970-01-01T00:00:00.000Z', '[{"a":"1"}]'])
})
