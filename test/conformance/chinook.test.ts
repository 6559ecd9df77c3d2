import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import SQLite from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, expectCode } from '../support/results.ts'
import { selectParts } from '../support/select-parts.ts'

// The Chinook sample database by Luis Rocha, with what PHP's PDO returned on it. It is not part of this repository.
const folder = process.env.FETCHMODE_CHINOOK ?? join(import.meta.dirname, '../../../shared/chinook')
const present = existsSync(folder)
if (!present) console.warn("SKIPPED: PDO's answers on Chinook. Set FETCHMODE_CHINOOK to their folder.")
const CASES = present ? JSON.parse(readFileSync(join(folder, 'pdo-cases.json'), 'utf8')) : []

async function copyChinook({ run, insert }) {
  const source = new SQLite(join(folder, 'chinook.sqlite'), { readonly: true })
  for (const table of ['genre', 'customer', 'artist', 'album', 'employee', 'mediatype', 'track']) {
    const columns = source.pragma(`table_info(${table})`).filter(({ type }) => /INT|CHAR/.test(type))
    const definitions = columns.map(
      ({ name, type, pk }) =>
        `${name.toLowerCase()} ${/INT/.test(type) ? 'integer' : 'text'}${pk ? ' primary key' : ''}`,
    )
    await run(`create table ${table} (${definitions})`)
    await insert(
      table,
      source
        .prepare(`select ${columns.map(({ name }) => name)} from ${table}`)
        .raw()
        .all(),
    )
  }
  await run('create index album_artist on album (artistid)')
  await run('create index track_album on track (albumid)')
  source.close()
}

const asPhp = (result) =>
  result instanceof Map ? [...result].map(([key, value]) => [String(key ?? ''), value]) : result

/** PDO's cases are not all ordered by their key, so a group may come in several runs. */
function merged(items, mode) {
  if (mode === 'keyPair' || mode === 'unique') return new Map(items)
  if (!mode.startsWith('group')) return items
  return new Map([...Map.groupBy(items, ([key]) => key)].map(([key, runs]) => [key, runs.flatMap(([, rows]) => rows)]))
}

describe.skipIf(!present)('Chinook', () => {
  onEngines(ENGINES, copyChinook, (database) => {
    onHosts(database, (host) => {
      for (const { mode, sql, expected, error } of CASES) {
        const { items } = selectParts(sql)
        const repeatsAName = new Set(items.map(({ name }) => name)).size < items.length
        const losesACell = repeatsAName && new Set(items.map(({ expression }) => expression)).size === items.length
        if (repeatsAName && host.name === 'drizzle') continue

        test(`${mode}: ${sql}`, async () => {
          const code = error ?? (losesACell && !host.seesCells ? 'UNSUPPORTED' : undefined)
          for (const builder of [host.query(sql), ...(host.raw ? [host.raw(sql)] : [])]) {
            const query = builder.fetchUsing(mode)
            const ways = [
              () => query.execute(),
              async () => merged(await collect(query.stream({ checkOrder: false })), mode),
            ]
            for (const run of ways) {
              if (code) await expectCode(code, run)
              else expect(asPhp(await run())).toEqual(expected)
            }
          }
        })
      }

      test('nest without a key loses no track to another with the same first column', async () => {
        const query = host
          .query('select albumid, mediatypeid as t_kind, trackid as t_id from track order by albumid')
          .fetchUsing('nest', { children: { tracks: { prefix: 't_' } } })
        for (const albums of [await query.execute(), await collect(query.stream())])
          expect([albums.length, albums.flatMap(({ tracks }) => tracks).length]).toEqual([347, 3503])
      })

      test('nest on artist, album and track equals separate queries', async () => {
        const tracks = Map.groupBy(
          await database.run('select trackid, albumid, name from track order by trackid'),
          (row) => row.albumid,
        )
        const albums = Map.groupBy(
          await database.run('select albumid, artistid, title from album order by albumid'),
          (row) => row.artistid,
        )
        const expected = (await database.run('select artistid, name from artist order by artistid')).map((artist) => ({
          id: artist.artistid,
          name: artist.name,
          albums: (albums.get(artist.artistid) ?? []).map((album) => ({
            id: album.albumid,
            title: album.title,
            tracks: tracks.get(album.albumid).map((track) => ({ id: track.trackid, name: track.name })),
          })),
        }))
        const query = host
          .query(`select r.artistid as id, r.name, a.albumid as album_id, a.title as album_title, t.trackid as track_id,
            t.name as track_name from artist r left join album a on a.artistid = r.artistid
            left join track t on t.albumid = a.albumid order by r.artistid, a.albumid, t.trackid`)
          .fetchUsing('nest', {
            key: 'id',
            children: {
              albums: { prefix: 'album_', key: 'id', children: { tracks: { prefix: 'track_', key: 'id' } } },
            },
          })
        expect(expected).toHaveLength(275)
        expect(await query.execute()).toEqual(expected)
        expect(await collect(query.stream())).toEqual(expected)
      })
    })
  })
})
