import * as fc from 'fast-check'
import { FetchModeError } from 'fetchmode'
import { expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, expectCode, failure, range } from '../support/results.ts'

// Artist n has n % 4 albums, but artist 5 has 70.
const ALBUMS = range(9).flatMap((artist) =>
  range(artist === 5 ? 70 : artist % 4).map((n) => [artist * 100 + n, artist]),
)
const JOINED = 'select a.id, b.id as album_id from artists a left join albums b on b.artist = a.id'
const CHILDREN = { children: { albums: { prefix: 'album_' } } }

async function seed({ engine, run, insert }) {
  await run(
    `create table artists (id integer primary key, grp integer, rare integer, at ${{ postgres: 'timestamp(6)', mysql: 'datetime(6)', sqlite: 'text' }[engine]})`,
  )
  await insert(
    'artists',
    range(9).map((id) => [id, id % 3, id === 4 ? null : id, `2024-01-01 10:00:00.00000${id}`]),
  )
  await run('create table albums (id integer primary key, artist integer)')
  await insert('albums', ALBUMS)
}

/** Follows the cursors to the end. */
async function everyPage(query, size, options) {
  const results = []
  let cursor: string | undefined
  do {
    const page = await query.page(size, { ...options, cursor })
    results.push(page.result)
    cursor = page.cursor
    expect(cursor ?? 'last').toMatch(/^[\w-]+$/)
  } while (cursor !== undefined)
  return results
}

onEngines(ENGINES, seed, (database) => {
  onHosts(database, (host) => {
    const ids = (sql) => host.query(sql).fetchUsing('column')
    async function pagesOf(query, size, options) {
      const chunks = await collect(query.chunks(size, options))
      expect(await everyPage(query, size, options)).toEqual(chunks)
      return chunks
    }

    test.each([
      ['id desc', ['id'], [9, 8, 7, 6, 5, 4, 3, 2, 1]],
      ['at desc, id desc', ['at', 'id'], [9, 8, 7, 6, 5, 4, 3, 2, 1]],
      ['grp desc', ['grp', 'id'], [8, 5, 2, 7, 4, 1, 9, 6, 3]],
      ['grp desc, id asc', ['grp', 'id'], [2, 5, 8, 1, 4, 7, 3, 6, 9]],
      ['grp, id desc', ['grp', 'id'], [9, 6, 3, 7, 4, 1, 8, 5, 2]],
    ])('pages follow the order %s', async (order, by, expected) => {
      expect((await pagesOf(ids(`select id, grp, at from artists order by ${order}`), 2, { by })).flat()).toEqual(
        expected,
      )
    })

    test('a LIMIT caps the total, and "after" follows the direction', async () => {
      expect(await pagesOf(ids('select id from artists order by id desc limit 5'), 2, { by: 'id' })).toEqual([
        [9, 8],
        [7, 6],
        [5],
      ])
      expect(await pagesOf(ids('select id from artists limit 4'), 2, { by: 'id' })).toEqual([
        [1, 2],
        [3, 4],
      ])
      expect(
        await collect(ids('select id from artists order by id desc limit 3').chunks(2, { by: 'id', after: 6 })),
      ).toEqual([[5, 4], [3]])
    })

    test('a null is paged where the server sorts it', async () => {
      for (const order of ['rare', 'rare desc']) {
        const query = ids(`select rare from artists order by ${order}`)
        for (const size of [1, 2, 8])
          expect((await pagesOf(query, size, { by: 'rare' })).flat()).toEqual(await query.execute())
      }
    })

    test('chunks resume from the cursor of a page, to the microsecond', async () => {
      const query = ids('select id, at from artists')
      const { cursor } = await query.page(4, { by: 'at' })
      expect(await collect(query.chunks(3, { by: 'at', cursor }))).toEqual([
        [5, 6, 7],
        [8, 9],
      ])
      expect(await ids('select id from artists where id = 0').page(2, { by: 'id' })).toEqual({
        result: [],
        cursor: undefined,
        previous: undefined,
        more: false,
      })
    })

    test('by may be an aggregate, a subquery or a grouped expression', async () => {
      const counts = 'select artist, count(*) as n from albums group by artist order by n desc, artist'
      expect((await pagesOf(ids(counts), 2, { by: ['n', 'artist'] })).flat()).toEqual([5, 3, 7, 2, 6, 1, 9])
      const halves = 'select min(id) as low, id % 4 as part, count(*) as n from artists group by id % 4'
      expect((await pagesOf(ids(halves), 1, { by: 'part' })).flat()).toEqual([4, 1, 2, 3])
      expect((await pagesOf(ids(halves), 1, { by: ['n', 'part'] })).flat()).toEqual([4, 2, 3, 1])
    })

    test('whole parents and groups are never split, and keep the order of their rows', async () => {
      const joined = host.query(`${JOINED} order by a.id desc, b.id desc`)
      for (const [mode, options, parts] of [
        ['nest', CHILDREN, (result) => result],
        ['groupColumn', {}, (result) => [...result]],
        ['group', { as: 'object' }, (result) => Object.entries(result).reverse()],
      ]) {
        const query = joined.fetchUsing(mode, options)
        const all = parts(await query.execute())
        const expected = [all.slice(0, 4), all.slice(4, 8), all.slice(8)]
        expect((await pagesOf(query, 4, { by: 'id', whole: true })).map(parts)).toEqual(expected)
        expect((await collect(query.chunks(4, { whole: true }))).map(parts)).toEqual(expected)
      }
    })

    test('whole refuses a "by" that is finer or coarser than the parents, and other modes', async () => {
      const query = host.query('select artist, id, artist - artist as same from albums').fetchUsing('groupColumn')
      for (const size of [1, 3])
        await expectCode('INVALID_OPTION', () => everyPage(query, size, { by: 'id', whole: true }), /same in all rows/)
      await expectCode('DUPLICATE_KEY', () => query.page(2, { by: 'same', whole: true }))
      await expectCode('DUPLICATE_KEY', () => query.page(20, { by: 'artist' }), /set "whole"/)
      await expectCode(
        'INVALID_OPTION',
        () => ids('select id from artists').page(2, { by: 'id', whole: true }),
        /"nest"/,
      )
    })

    test('a cursor for another "by" or direction is refused', async () => {
      const query = ids('select id, grp from artists')
      const { cursor } = await query.page(2, { by: 'id' })
      await expectCode('INVALID_CURSOR', () => query.page(2, { by: ['grp', 'id'], cursor }))
      await expectCode('INVALID_CURSOR', () => collect(query.chunks(2, { by: 'grp', cursor })))
      await expectCode('INVALID_CURSOR', () =>
        ids('select id from artists order by id desc').page(2, { by: 'id', cursor }),
      )
      await expectCode('INVALID_OPTION', () => query.chunks(2, { by: 'id', cursor, after: 1 }))
      await expectCode('INVALID_OPTION', () => query.page(2), /needs "by"/)
    })
  })

  onHosts(
    database,
    (host) => {
      const query = () => host.query('select id, at from artists order by at desc, id').fetchUsing('column')
      const by = ['at', 'id']

      // These were issued by version 1 of the format. Users may have stored such cursors: never change them.
      const PINNED = {
        postgres:
          '1WyJmeWhkdjgxNXRhd3FxIiwzLCIiLFsicDExMTQ6MjAyNC0wMS0wMVQxMDowMDowMC4wMDAwMDciLCJwMjM6NyJdLFsicDExMTQ6MjAyNC0wMS0wMVQxMDowMDowMC4wMDAwMDYiLCJwMjM6NiJdXQ',
        mysql:
          '1WyIxZ2U4bDJucjh0cDByIiwzLCIiLFsibjIwMjQtMDEtMDEgMTA6MDA6MDAuMDAwMDA3IiwibjciXSxbIm4yMDI0LTAxLTAxIDEwOjAwOjAwLjAwMDAwNiIsIm42Il1d',
        sqlite:
          '1WyIxN2g5c2JiMXAzOXQwYiIsMywiIixbInQyMDI0LTAxLTAxIDEwOjAwOjAwLjAwMDAwNyIsIm43Il0sWyJ0MjAyNC0wMS0wMSAxMDowMDowMC4wMDAwMDYiLCJuNiJdXQ',
      }
      test('a stored cursor still opens', async () => {
        expect((await query().page(3, { by, cursor: PINNED[database.engine] })).result).toEqual([6, 5, 4])
      })

      test.runIf(host.name === 'bare')('no damaged cursor gets through', async () => {
        const { cursor } = await query().page(3, { by })
        const edited = fc
          .tuple(fc.nat(cursor.length), fc.nat(3), fc.string({ maxLength: 3 }))
          .map(([at, cut, put]) => cursor.slice(0, at) + put + cursor.slice(at + cut))
        const forged = fc.json().map((json) => `${1 + (json.length % 2)}${Buffer.from(json).toString('base64url')}`)
        const bad = fc.oneof(edited, forged, fc.string(), fc.constantFrom(0, 1, [cursor], cursor.repeat(1000)))
        const property = fc.asyncProperty(bad, async (given) => {
          if (given === cursor || given === '') return
          const error = await failure(() => query().page(3, { by, cursor: given }))
          expect([error instanceof FetchModeError, error.code]).toEqual([true, 'INVALID_CURSOR'])
        })
        await fc.assert(property, { seed: 5, numRuns: 1500 })
      })
    },
    { paths: ['direct'] },
  )
})
