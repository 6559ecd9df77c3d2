// Rows with columns whose names the types do not know: Knex's aggregates, and index signatures on any host.
import 'fetchmode/knex'
import 'fetchmode/kysely'
import { from, shape } from 'fetchmode'
import type { Knex } from 'knex'
import { sql } from 'kysely'
import { is } from './schema.js'

declare const knex: Knex
type Count = string | number
const towns = () => knex<{ id: number; city: string }>('towns')
const events = () => knex<{ id: number; at: Date; link: boolean }>('events')

export async function anAliasInTheText() {
  const counted = towns().select('city').count('id as n')
  is<Map<Count, Count>>()(await counted.fetchUsing('keyPair'))
  is<Map<string, Count>>()(await counted.fetchUsing('keyPair', { key: 'city', value: 'n' }))
  is<Map<string, Count[]>>()(await counted.fetchUsing('groupColumn', { key: 'city' }))
  is<Count[][]>()(await counted.fetchUsing('tuple'))
  is<{ [name: string]: Count; city: string }[]>()(await counted.fetchUsing('row'))
  is<{ [name: string]: Count[]; city: string[] }>()(await counted.fetchUsing('columnar'))
  is<Count>()(await towns().count('* as n').fetchUsing('scalar'))
  is<Count>()(await towns().sum('id as n').first().fetchUsing('scalar'))
  is<Set<Count>>()(await towns().avg('id as n').select('city').fetchUsing('set'))

  type Any = Count | Date | boolean
  is<Any>()(await events().max('at as last').fetchUsing('scalar'))
  const linked = events().select('link').min('at as first').max('at', { as: 'last' })
  is<Map<boolean, Date>>()(await linked.fetchUsing('keyPair', { key: 'link', value: 'last' }))
  is<Any[]>()(await linked.fetchUsing('column', { value: 'first' }))
}

export async function otherArguments() {
  type Row = { [name: string]: Count; city: string }
  is<Row[]>()(await towns().select('city').count(knex.raw('*')).fetchUsing('row'))
  is<Row[]>()(await towns().select('city').countDistinct(['id', 'city']).fetchUsing('row'))
  is<Map<Date, Count>>()(await events().select('at').count('id', { as: 'n' }).fetchUsing('keyPair', { key: 'at' }))
  is<Map<Date, Count | undefined>>()(
    await events().select('at').count({ n: 'id' }).fetchUsing('keyPair', { key: 'at' }),
  )
  // @ts-expect-error: every column has a name here
  events().select('at').count({ n: 'id' }).fetchUsing('column', { value: 'm' })
}

export async function noAlias() {
  const counted = events().select('at').count('id')
  is<Map<Count | Date, Count | Date>>()(await counted.fetchUsing('keyPair'))
  is<Map<Date, Count>>()(await counted.fetchUsing('keyPair', { key: 'at' }))
  is<(Count | Date)[]>()(await counted.fetchUsing('column'))
  is<(Count | Date)[][]>()(await counted.fetchUsing('tuple'))
  is<Date>()(await events().max('at').fetchUsing('scalar'))
  is<Count>()(await events().count().first().fetchUsing('scalar'))
  is<(Count | Date | boolean)[][]>()(await events().count('id').max('at').fetchUsing('tuple'))
}

export async function untypedTablesAndPluck() {
  const counted = knex('things').select('kind').count('id', { as: 'n' })
  is<any[]>()(await counted.fetchUsing('column', { value: 'kind' }))
  is<Count>()(await knex('things').count('* as n').fetchUsing('scalar'))
  is<string[]>()(await towns().pluck('city').fetchUsing('column'))
}

type Open = { at: Date; json: { on: boolean } } & Record<string, number>

export async function indexSignatures(rows: Open[]) {
  type Any = number | Date | { on: boolean }
  is<Any[]>()(shape(rows, 'column'))
  is<Set<Any>>()(await from(rows).fetchUsing('set', { value: 1 }))
  is<Any>()(await sql<Open>``.fetchUsing('scalar').execute(null as never))
  is<Map<Date, boolean>>()(shape(rows, 'keyPair', { key: 'at', value: 'json.on' }))
  is<number[]>()(shape(rows, 'column', { value: 'other' }))
  is<{ [name: string]: number }[]>()(shape(rows, 'row', { omit: ['at', 'json'] }))
  for (const [key, row] of shape(rows, 'unique')) {
    is<Any>()(key)
    is<{ at?: Date }>()({} as Pick<typeof row, 'at'>)
  }
}
