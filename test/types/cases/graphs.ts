import 'fetchmode/drizzle'
import 'fetchmode/knex'
import 'fetchmode/kysely'
import { eq } from 'drizzle-orm'
import type { BetterSQLite3Database } from 'drizzle-orm/better-sqlite3'
import type { NodePgDatabase } from 'drizzle-orm/node-postgres'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import {
  type CsvExportOptions,
  type Page,
  type PageOptions,
  type ShapedQuery,
  type StreamOptions,
  shape,
} from 'fetchmode'
import type { Knex } from 'knex'
import type { Generated, Kysely, SelectQueryBuilder } from 'kysely'
import { is } from './schema.js'

interface Music {
  view: { albumId: number | null; title: string | null }
  artist: { id: Generated<number>; name: string }
  album: { id: Generated<number>; artistId: number; title: string; note: string | null }
}
type Album = { id: number; artistId: number; title: string; note: string | null }
declare const db: Kysely<Music>
declare const knex: Knex
declare const orm: NodePgDatabase
const aliased = db.selectFrom('artist').leftJoin('album as a', 'a.artistId', 'artist.id')
const albums = db.selectFrom('album').select(['id', 'title', 'note'])

export async function kyselyGraphs() {
  const prefixed = aliased.select(['artist.id', 'a.id as albumId', 'a.title as albumTitle', 'a.note as albumNote'])
  is<{ id: number; albums: { id: number; title: string; note: string | null }[] }[]>()(
    await prefixed.fetchUsing('nest', { children: { albums: { prefix: 'album_' } } }).execute(),
  )
  is<{ id: number; title: string | null }[]>()(
    await prefixed
      .fetchUsing('nest', { children: { title: { prefix: 'album_', one: true, value: 'title' } } })
      .execute(),
  )
  is<{ id: number; name: string; albums: Album[] }[]>()(
    await aliased
      .selectAll('artist')
      .selectAll('a')
      .fetchUsing('nest', { children: { albums: { table: 'a' } } })
      .execute(),
  )
  const listed = aliased.select(['artist.id', 'a.id', 'title', (eb) => eb.val(1).as('one')])
  is<{ id: number; one: number; albums: [number, string][] }[]>()(
    await listed.fetchUsing('nest', { children: { albums: { table: 'a', value: ['id', 'title'] } } }).execute(),
  )
  is<{ id: number; one: number; albums: number[] }[]>()(
    await listed
      .fetchUsing('nest', { children: { albums: { table: 'a', value: (album) => album.title.length } } })
      .execute(),
  )
  const plain = db
    .selectFrom('artist')
    .leftJoin('album', 'artistId', 'artist.id')
    .select(['artist.id', 'album.title', 'album.note'])
  is<{ id: number; albums: { title: string; note: string | null }[] }[]>()(
    await plain.fetchUsing('nest', { children: { albums: { table: 'album' } } }).execute(),
  )
  const viewed = db.selectFrom('album').innerJoin('view', 'albumId', 'id').select(['id', 'view.title'])
  is<{ id: number; all: { title: string | null }[] }[]>()(
    await viewed.fetchUsing('nest', { children: { all: { table: 'view' } } }).execute(),
  )
  const deep = aliased
    .leftJoin('view', 'view.albumId', 'a.id')
    .select(['artist.id', 'a.id', 'view.title', 'view.albumId'])
  is<{ id: number; albums: { id: number; view: { title: string | null } | null }[] }[]>()(
    await deep
      .fetchUsing('nest', {
        children: { albums: { table: 'a', children: { view: { table: 'view', one: true, pick: ['title'] } } } },
      })
      .execute(),
  )
  // @ts-expect-error: misspelt, two levels down
  deep.fetchUsing('nest', { children: { albums: { table: 'a', children: { view: { table: 'view', onne: true } } } } })
  // @ts-expect-error: the table goes by its alias
  listed.fetchUsing('nest', { children: { albums: { table: 'album' } } })
  // @ts-expect-error: not selected
  listed.fetchUsing('nest', { children: { albums: { table: 'a', value: 'note' } } })
}

export async function modes(column: 'id' | 'title') {
  is<Map<string, { id: number; title: string; note: string | null }>>()(
    await albums.fetchUsing('unique', { key: (row) => row.title.trim() }).execute(),
  )
  is<Map<number, Map<boolean, string[]>>>()(
    await albums.fetchUsing('groupColumn', { key: ['id', (row) => row.id > 1], value: 'title' }).execute(),
  )
  is<number | undefined>()(await albums.fetchUsing('scalar', { optional: true }).execute())
  is<Map<number, string[]>>()(await albums.fetchUsing('groupColumn', { value: 'note', dropNulls: true }).execute())
  is<[number, string | null][]>()(await albums.fetchUsing('tuple', { exclude: ['title'] }).execute())
  is<{ note: string | null; id?: number; title?: string }[]>()(
    await albums.fetchUsing('row', { pick: [column, 'note'] }).execute(),
  )
  is<string[]>()(await knex<Album>('album').pluck('title').fetchUsing('column'))
  const [instance] = (
    await albums
      .fetchUsing('unique', {
        into: class {
          id = 0
          title = ''
        },
      })
      .execute()
  ).values()
  // @ts-expect-error: the key has left the row
  instance?.id
  // @ts-expect-error: only for scalar
  shape([{ a: 1 }], 'column', { optional: true })
  const names: ShapedQuery<Map<number, string>> = db.selectFrom('artist').select(['id', 'name']).fetchUsing('keyPair')
  return names
}

export function all<D, T extends keyof D, O>(query: SelectQueryBuilder<D, T, O>) {
  return query.fetchUsing('row').execute() satisfies Promise<O[]>
}

export function indexed<D, T extends keyof D, O, K extends keyof O & string>(
  query: SelectQueryBuilder<D, T, O>,
  key: K,
) {
  query.fetchUsing('group', { key }).execute() satisfies Promise<Map<O[K], O[]>>
  query.fetchUsing('column', { value: key }).execute() satisfies Promise<O[K][]>
  return query.fetchUsing('unique', { key }).execute() satisfies Promise<Map<O[K], O>>
}
is<Promise<Map<number, { id: number; name: string }>>>()(indexed(db.selectFrom('artist').select(['id', 'name']), 'id'))

const artist = pg.pgTable('artist', { id: pg.integer().notNull(), name: pg.text().notNull() })
const album = pg.pgTable('album', { id: pg.integer().notNull(), artistId: pg.integer().notNull(), note: pg.text() })

export async function drizzleGraphs(local: BetterSQLite3Database) {
  const on = eq(album.artistId, artist.id)
  is<{ id: number; name: string; albums: { id: number; artistId: number; note: string | null }[] }[]>()(
    await orm
      .select()
      .from(artist)
      .leftJoin(album, on)
      .fetchUsing('nest', { key: 'id', children: { albums: { table: 'album' } } }),
  )
  const flat = orm.select({ name: artist.name, album_id: album.id }).from(artist).leftJoin(album, on)
  // In a flat selection, Drizzle's types have lost which columns were nullable before the join.
  is<{ name: string; albums: { id: number | null }[] }[]>()(
    await flat.fetchUsing('nest', { children: { albums: { prefix: 'album_' } } }),
  )
  is<{ name: string; albums: (number | null)[] }[]>()(
    await flat.fetchUsing('nest', { children: { albums: { table: 'album', value: 'album_id' } } }),
  )
  is<Map<number, string>>()(
    await orm.insert(artist).values([]).returning().fetchUsing('keyPair', { key: 'id', value: 'name' }),
  )
  const ids = sqlite.sqliteTable('t', { id: sqlite.integer().notNull() })
  is<number[]>()(await local.delete(ids).returning().fetchUsing('column'))
  // @ts-expect-error: it returns nothing
  orm.delete(artist).fetchUsing('column')
}

export async function pages(flag: boolean, kept: [StreamOptions, CsvExportOptions, PageOptions<'id'>]) {
  type Plain = {
    readonly result: number[]
    readonly more: boolean
    readonly cursor: string | undefined
    readonly previous: string | undefined
  }
  type With<More> = { [Field in keyof (Plain & More)]: (Plain & More)[Field] }
  const ids = albums.orderBy('id').fetchUsing('column')
  is<Plain>()(await ids.page(5))
  is<Plain>()(await ids.page(5, { cursor: new URLSearchParams().get('cursor'), backward: flag, total: false }))
  is<With<{ readonly cursors: string[] }>>()(await ids.page(5, { cursors: true, after: 1 }))
  is<With<{ readonly total: number }>>()(await ids.page(5, { total: true, offset: 10 }))
  is<With<{ readonly total?: number }>>()(await ids.page(5, { total: flag }))
  is<number>()((await knex<Album>('album').select('id').fetchUsing('column').page(5, { total: true })).total)
  const released: Page<number[]>[] = [{ result: [], cursor: undefined }, await ids.page(5, kept[2])]
  // Options that were typed without a column still fit any query.
  const streams = [
    ids.stream(kept[0]),
    ids.export('csv', kept[1]),
    ids.stream({ by: 'id' }),
    ids.export('json', { by: true }),
  ]
  // @ts-expect-error: not a column
  ids.stream({ by: 'nope' })
  // @ts-expect-error: not an option
  await ids.page(5, { backwards: true })
  return [released, streams, ids.chunks(5, { by: true, cursor: null })]
}
