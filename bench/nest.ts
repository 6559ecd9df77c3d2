import { createRequire } from 'node:module'
import { relations } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable, text } from 'drizzle-orm/pg-core'
import { jsonArrayFrom } from 'kysely/helpers/postgres'
import type { Connections, Loose } from './connections.ts'
import type { Contender, Race } from './measure.ts'

const hydration = createRequire(import.meta.url)('nesthydrationjs')()

const COLUMNS = [
  'artist.id',
  'artist.name',
  'album.id as album_id',
  'album.name as album_name',
  'track.id as track_id',
  'track.name as track_name',
]
const CHILDREN = { albums: { prefix: 'album_', children: { tracks: { prefix: 'track_' } } } }
const DEFINITION = [
  {
    id: 'id',
    name: 'name',
    albums: [{ id: 'album_id', name: 'album_name', tracks: [{ id: 'track_id', name: 'track_name' }] }],
  },
]

/** It leans on the order of the rows, which `nest` does not need. */
function byHand(rows: Loose[]): unknown {
  const artists: Loose[] = []
  let artist: Loose
  let album: Loose
  for (const row of rows) {
    if (row.id !== artist?.id) {
      artist = { id: row.id, name: row.name, albums: [] }
      artists.push(artist)
    }
    if (row.album_id !== album?.id) {
      album = { id: row.album_id, name: row.album_name, tracks: [] }
      artist.albums.push(album)
    }
    album.tracks.push({ id: row.track_id, name: row.track_name })
  }
  return artists
}

/** The two that have the server build JSON. MariaDB has no lateral subqueries for them. */
function onPostgres(connections: Connections, db: Loose): Record<string, Contender['run']> {
  const artist = pgTable('artist', { id: integer(), name: text() })
  const album = pgTable('album', { id: integer(), name: text(), artist_id: integer() })
  const track = pgTable('track', { id: integer(), name: text(), album_id: integer() })
  const schema = {
    artist,
    album,
    track,
    ofArtist: relations(artist, ({ many }) => ({ albums: many(album) })),
    ofAlbum: relations(album, ({ one, many }) => ({
      tracks: many(track),
      artist: one(artist, { fields: [album.artist_id], references: [artist.id] }),
    })),
    ofTrack: relations(track, ({ one }) => ({
      album: one(album, { fields: [track.album_id], references: [album.id] }),
    })),
  }
  const orm: Loose = drizzle(connections.driver(), { schema })
  const level = (more: object): object => ({
    columns: { id: true, name: true },
    orderBy: ({ id }: Loose) => id,
    with: more,
  })
  const own = (from: Loose, table: string): Loose => from.selectFrom(table).select(['id', 'name']).orderBy('id')
  const tracks = (eb: Loose): Loose =>
    jsonArrayFrom(own(eb, 'track').whereRef('album_id', '=', 'album.id')).as('tracks')
  const albums = (eb: Loose): Loose =>
    jsonArrayFrom(own(eb, 'album').select(tracks).whereRef('artist_id', '=', 'artist.id')).as('albums')
  return {
    'kysely jsonArrayFrom': () => own(db, 'artist').select(albums).execute(),
    "drizzle's relational query": () => orm.query.artist.findMany(level({ albums: level({ tracks: level({}) }) })),
  }
}

export function nestRace(connections: Connections, floor: (sql: string) => Contender[]): Race {
  const { engine } = connections.target
  const [stock, ours] = [connections.kysely('stock'), connections.kysely('fetchmode')]
  const joined = (db: Loose): Loose =>
    db
      .selectFrom('artist')
      .leftJoin('album', 'album.artist_id', 'artist.id')
      .leftJoin('track', 'track.album_id', 'album.id')
      .select(COLUMNS)
      .orderBy('artist.id')
      .orderBy('album.id')
      .orderBy('track.id')
  const ways = {
    'kysely + loop': async () => byHand(await joined(stock).execute()),
    'kysely + fetchmode': () => joined(ours).fetchUsing('nest', { children: CHILDREN }).execute(),
    'kysely + NestHydrationJS': async () => hydration.nest(await joined(stock).execute(), DEFINITION),
    ...(engine === 'postgres' && onPostgres(connections, stock)),
  }
  const contenders = Object.entries(ways).map(([name, run]) => ({ name, baseline: 'kysely + loop', run }))
  const floors = floor(joined(stock).compile().sql).map((contender) => ({ ...contender, baseline: 'kysely + loop' }))
  return { engine, name: 'nest', rows: 100_000, contenders: [...contenders, ...floors] }
}
