import * as fc from 'fast-check'
import { FetchModeError } from 'fetchmode'
import { expect, test } from 'vitest'
import { buildOn, crewQueries, crewRows, seedCrew } from '../support/crew.ts'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect } from '../support/results.ts'

const RUNS = Number(process.env.FETCHMODE_RUNS ?? 80)
const SEED = Number(process.env.FETCHMODE_SEED ?? 17)

/** Follows the cursors from one end to the other. */
async function everyPage(query, size, options) {
  const pages = []
  for (let page = { more: true }; page.more; ) {
    page = await query.page(size, { ...options, cursor: options.backward ? page.previous : page.cursor })
    expect(pages.push(page.result)).toBeLessThan(20)
    if (page.more) expect(page.result).toHaveLength(size)
  }
  return (options.backward ? pages.reverse() : pages).flat()
}

onEngines(ENGINES, seedCrew, (database) => {
  const { engine } = database
  onHosts(
    database,
    (host) => {
      test('pages, streams and exclude give the result of any query, or refuse it', { timeout: 600_000 }, async () => {
        const counts = { tried: 0, refused: 0, invalid: 0 }
        const property = fc.asyncProperty(
          crewQueries(engine),
          crewRows,
          fc.integer({ min: 1, max: 4 }),
          fc.nat(9),
          async (query, data, size, pick) => {
            await database.run('delete from crew')
            await database.insert('crew', data)
            const whole = buildOn(host, engine, query)
            const expected = await whole.rows().catch(() => void counts.invalid++)
            if (!expected) return
            // Which of two equal spellings stands for a group is the server's choice.
            const plain = (rows) =>
              query.merges && engine === 'mysql' ? JSON.parse(JSON.stringify(rows).toLowerCase()) : rows
            const check = async (run, wanted) => {
              counts.tried++
              const result = await run().catch((error) => {
                if (!(error instanceof FetchModeError) || error.code === 'INVALID_CURSOR') throw error
                if (process.env.FETCHMODE_RUNS) console.log(`refused: ${error.message}`)
                counts.refused++
              })
              if (result) expect(plain(result)).toEqual(plain(wanted))
            }
            const { by = true, order = query.order } = query.paged ?? {}
            const { shapes } = buildOn(host, engine, { ...query, order })
            const rows = shapes.fetchUsing('row')
            await check(() => everyPage(rows, size, { by }), expected)
            await check(() => everyPage(rows, size, { by, backward: true }), expected)
            await check(() => collect(rows.stream({ by })), expected)
            const at = pick % Math.max(expected.length, 1)
            await check(async () => {
              const { cursors, total } = await rows.page(20, { by, cursors: true, total: true })
              const around = [{ backward: true }, {}].map((way) => rows.page(20, { by, cursor: cursors[at], ...way }))
              const pages = [...(await Promise.all(around)), await rows.page(size, { by, offset: at })]
              return [total, ...pages.map(({ result }) => result)]
            }, [expected.length, expected.slice(0, at), expected.slice(at + 1), expected.slice(at, at + size)])

            const names = [...(query.star ? ['name', 'score'] : []), ...query.items.map(({ as }) => as)]
            if (host.name === 'bare' || names.length < 2 || query.distinct) return
            const gone = names[pick % names.length]
            const rest = expected.map(({ [gone]: _, ...others }) => others)
            await check(() => whole.shapes.fetchUsing('row', { exclude: [gone] }).execute(), rest)
            await check(() => everyPage(shapes.fetchUsing('row', { exclude: [gone] }), size, { by }), rest)
          },
        )
        await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true })
        if (process.env.FETCHMODE_RUNS)
          console.log(`counts: ${engine} ${host.name} ${host.path} ${JSON.stringify(counts)}`)
        expect(counts.invalid / RUNS).toBeLessThan(0.5)
        expect(counts.refused / counts.tried).toBeLessThan(0.06)
      })
    },
    { paths: ['direct', 'portable'] },
  )
})
