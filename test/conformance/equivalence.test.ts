import { parse } from 'csv-parse/sync'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, ordered, text } from '../support/results.ts'

const words = fc.oneof(
  fc.constantFrom('', ' ', '"', ',', '\r\n', '\\', '=1+1', '-5', '__proto__', '𝒳é'),
  fc.string({ unit: 'grapheme', maxLength: 6 }).filter((word) => !word.includes('\0')),
)
const SETS = await fc.sample(
  fc.array(fc.tuple(fc.option(fc.integer({ min: -2, max: 3 })), fc.integer({ min: 0, max: 2 }), fc.option(words)), {
    maxLength: 300,
    size: 'max',
  }),
  { numRuns: 8, seed: 3 },
)

async function seed({ run, insert }) {
  await run('create table cases (id integer primary key, batch integer, k integer, j integer, word varchar(200))')
  const rows = SETS.flatMap((set, batch) => set.map((row) => [batch, ...row]))
  await insert(
    'cases',
    rows.map((row, id) => [id, ...row]),
  )
}

const CHOICES = [
  ['column', { value: 'word' }],
  ['set', { value: 'k' }],
  ['tuple', {}],
  ['row', { omit: ['j'] }],
  ['keyPair', { key: 'k', value: 'word' }],
  ['keyPair', { key: 'k', value: 'word', onDuplicate: 'first' }],
  ['unique', { key: ['k', 'j'] }],
  ['unique', { key: ['k', 'j'], onDuplicate: 'first' }],
  ['group', {}],
  ['group', { key: ['k', 'j'], pick: ['word'] }],
  ['groupColumn', { key: 'k', value: ['id', 'word'] }],
]

/** Adds a later chunk to the earlier ones. */
function merge(all, chunk, mode, options, depth) {
  if (all instanceof Set) return all.union(chunk)
  if (depth === 0) {
    if (mode === 'keyPair' || mode === 'unique') return options.onDuplicate === 'first' ? all : chunk
    return [...all, ...chunk]
  }
  for (const [key, value] of chunk)
    all.set(key, all.has(key) ? merge(all.get(key), value, mode, options, depth - 1) : value)
  return all
}

const jsonOf = (value) =>
  JSON.parse(JSON.stringify(value, (_, inner) => (inner instanceof Map ? Object.fromEntries(inner) : inner)))

onEngines(ENGINES, seed, (database) => {
  onHosts(database, (host) => {
    test('the collected stream, the merged chunks and the parsed export equal the buffered result', async () => {
      const property = fc.asyncProperty(
        fc.nat(SETS.length - 1),
        fc.constantFrom(...CHOICES),
        fc.integer({ min: 1, max: 150 }),
        async (batch, [mode, options], size) => {
          const builder = host.query(`select k, j, id, word from cases where batch = ${batch} order by k, j, id`)
          const query = builder.fetchUsing(mode, options)
          const buffered = await query.execute()
          const keyed = buffered instanceof Map
          const rebuild = (items) => (Array.isArray(buffered) ? items : new buffered.constructor(items))
          expect(ordered(rebuild(await collect(query.stream())))).toEqual(ordered(buffered))

          const depth = keyed ? [options.key].flat().length : 0
          const chunks = await collect(query.chunks(size))
          expect(ordered(chunks.reduce((all, chunk) => merge(all, chunk, mode, options, depth), rebuild([])))).toEqual(
            ordered(buffered),
          )

          const asObject = keyed
            ? await builder.fetchUsing(mode, { ...options, as: 'object' }).execute()
            : [...buffered]
          expect(JSON.parse(await text(query.export('json')))).toEqual(jsonOf(asObject))

          const lines = (await text(query.export('ndjson')))
            .split('\n')
            .slice(0, -1)
            .map((line) => JSON.parse(line))
          expect([...rebuild(keyed ? lines.map(({ key, value }) => [key, value]) : lines)]).toEqual(
            jsonOf([...buffered]),
          )
        },
      )
      await fc.assert(property, { seed: 5, numRuns: 30 })
    })

    test('a CSV reader gets back every cell, and tells null from the empty string', async () => {
      const builder = host.query('select k, id, word from cases order by k, id')
      const csv = await text(
        builder.fetchUsing('group').export('csv', { escapeFormulas: false, delimiter: ';', bom: true }),
      )
      const cast = (cell, { quoting }) => (cell === '' && !quoting ? null : cell)
      const rows = await builder.fetchUsing('tuple').execute()
      const expected = rows.map((row) => row.map((cell) => (cell === null ? null : String(cell))))
      expect(parse(csv, { delimiter: ';', bom: true, cast })).toEqual([['k', 'id', 'word'], ...expected])
    })

    test('progress counts all rows and bytes', async () => {
      const reports = []
      const query = host.query('select id, word from cases').fetchUsing('row')
      const json = await text(query.export('json', { onProgress: (progress) => reports.push(progress) }))
      expect(reports.at(-1)).toEqual({ rows: SETS.flat().length, bytes: Buffer.byteLength(json) })
    })
  })
})
