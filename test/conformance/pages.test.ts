import { expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, expectCode, failure, range, text } from '../support/results.ts'
import { SWITCHED_OFF } from '../support/variant.ts'

const CHILDREN = { children: { parts: { prefix: 'part_', value: 'id' } } }
const JOINED = 'select t.id, p.id as part_id from things t left join parts p on p.thing = t.id'
const MANY = 2500

async function seed({ engine, run, insert }) {
  await run('create table things (id integer primary key, name varchar(9), place integer)')
  await insert(
    'things',
    range(7).map((id) => [id, `n${8 - id}`, id % 3 === 0 ? null : id % 2]),
  )
  await run('create table parts (id integer primary key, thing integer)')
  await insert(
    'parts',
    range(7).flatMap((thing) => range(thing === 4 ? 90 : thing % 3).map((n) => [thing * 100 + n, thing])),
  )
  await run(
    `create table log (id integer primary key, grp integer, at ${{ postgres: 'timestamp(6)', mysql: 'datetime(6)', sqlite: 'text' }[engine]})`,
  )
  const moment = (id) => (id % 900 === 0 ? null : `2024-01-01 10:00:00.${String(Math.ceil(id / 700)).padStart(6, '0')}`)
  await insert(
    'log',
    range(MANY).map((id) => [id, Math.floor(id / 1100), moment(id)]),
  )
}

onEngines(ENGINES, seed, (database) => {
  onHosts(database, (host) => {
    const ids = (sql = 'select id from things order by id') => host.query(sql).fetchUsing('column')
    const some = expect.any(String)

    test('cursors lead forward and backward, and end at both ends', async () => {
      const first = await ids().page(3)
      const second = await ids().page(3, { cursor: first.cursor })
      const third = await ids().page(3, { cursor: second.cursor })
      const back = await ids().page(3, { cursor: third.previous, backward: true })
      const start = await ids().page(3, { cursor: back.previous, backward: true })
      expect([first, second, third, back, start, await ids().page(3, { backward: true })]).toEqual([
        { result: [1, 2, 3], cursor: some, previous: undefined, more: true },
        { result: [4, 5, 6], cursor: some, previous: some, more: true },
        { result: [7], cursor: undefined, previous: some, more: false },
        { result: [4, 5, 6], cursor: second.cursor, previous: second.previous, more: true },
        { result: [1, 2, 3], cursor: first.cursor, previous: undefined, more: false },
        { result: [5, 6, 7], cursor: undefined, previous: some, more: true },
      ])
    })

    test('a null or empty cursor is none, and "after" may hold a null', async () => {
      for (const cursor of [null, '']) {
        expect((await ids().page(2, { cursor })).result).toEqual([1, 2])
        expect((await collect(ids().chunks(9, { cursor, by: true }))).flat()).toEqual(range(7))
      }
      expect(await ids().page(2, { after: 4 })).toEqual({ result: [5, 6], cursor: some, previous: some, more: true })
      const placed = ids('select id from things order by place desc, id')
      const all = await placed.execute()
      expect((await placed.page(9, { after: [null, 3] })).result).toEqual(all.slice(all.indexOf(3) + 1))
      expect((await placed.page(9, { after: [1, 5] })).result).toEqual(all.slice(all.indexOf(5) + 1))
    })

    test('offset takes any order, and total counts all rows', async () => {
      const none = { cursor: undefined, previous: undefined }
      const unordered = ids('select id from things where id > 1 order by place - place, abs(0 - id)')
      expect(await ids().page(3, { offset: 3, total: true })).toEqual({
        ...none,
        result: [4, 5, 6],
        more: true,
        total: 7,
      })
      expect(await ids().page(3, { offset: 4 })).toEqual({ ...none, result: [5, 6, 7], more: false })
      expect(await unordered.page(3, { offset: 9, total: true })).toEqual({
        ...none,
        result: [],
        more: false,
        total: 6,
      })
      expect((await ids('select place from things').page(5, { offset: 0 })).result).toHaveLength(5)
      for (const [sql, total] of [
        ['select distinct place from things order by place', 3],
        ['select place, count(*) as n from things group by place order by place', 3],
        ['select id from things order by id limit 5', 5],
      ])
        expect((await ids(sql).page(1, { total: true })).total).toBe(total)
    })

    test('under whole, every option counts parents', async () => {
      const query = host.query(`${JOINED} order by t.id, p.id`).fetchUsing('nest', CHILDREN)
      const [all, whole] = [await query.execute(), { by: 'id', whole: true }]
      const { result, cursors, total } = await query.page(5, { ...whole, cursors: true, total: true })
      expect([result, cursors.length, total]).toEqual([all.slice(0, 5), 5, 7])
      expect((await query.page(2, { ...whole, cursor: cursors[2] })).result).toEqual(all.slice(3, 5))
      expect((await query.page(3, { ...whole, cursor: cursors[4], backward: true })).result).toEqual(all.slice(1, 4))
      expect((await query.page(4, { ...whole, backward: true })).result).toEqual(all.slice(3))
      expect(await query.page(2, { ...whole, offset: 4 })).toMatchObject({
        result: all.slice(4, 6),
        more: true,
        cursor: undefined,
      })
    })

    test('options that contradict each other are refused', async () => {
      const { cursor } = await ids().page(1)
      for (const options of [
        { cursor, offset: 1 },
        { after: 1, backward: true },
        { offset: 1, cursors: true },
        { offset: -1 },
        { by: false },
      ])
        await expectCode('INVALID_OPTION', () => ids().page(2, options))
      for (const options of [{ backward: true }, { offset: 1 }])
        await expectCode(
          'INVALID_OPTION',
          () => ids('select id from things order by id limit 3').page(2, options),
          /LIMIT/,
        )
      await expectCode('DUPLICATE_KEY', () => ids('select id from things order by place').page(3), /"place"/)
      const random = database.engine === 'mysql' ? 'rand()' : 'random()'
      await expectCode('UNSUPPORTED', () => ids(`select id from things order by ${random}`).page(3), /"offset"/)
    })

    test('long runs of ties, and nulls, are paged both ways', async () => {
      for (const order of ['grp, at, id', 'at desc, grp, id desc']) {
        const query = ids(`select id from log order by ${order}`)
        const all = await query.execute()
        expect((await collect(query.chunks(333, { by: true }))).flat()).toEqual(all)
        const backward = []
        for (let page = { more: true }; page.more; backward.unshift(...page.result))
          page = await query.page(333, { backward: true, cursor: page.previous })
        expect(backward).toEqual(all)
      }
    })

    test('a stream or an export with "by" gives what one without gives, and groups come whole', async () => {
      const sorted = host.query('select grp, id, at from log order by grp, id')
      for (const query of [
        sorted.fetchUsing('row'),
        sorted.fetchUsing('group'),
        sorted.fetchUsing('groupColumn', { key: 'grp' }),
      ]) {
        expect(await collect(query.stream({ by: true }))).toEqual(await collect(query.stream()))
        for (const format of ['json', 'csv'])
          expect(await text(query.export(format, { by: true }))).toBe(await text(query.export(format)))
      }
      const byKeyAlone = host.query('select grp, id from log').fetchUsing('groupColumn')
      const groups = await collect(byKeyAlone.stream({ by: 'grp' }))
      expect(groups.map(([key, values]) => [key, new Set(values).size])).toEqual([
        [0, 1099],
        [1, 1100],
        [2, 301],
      ])
      const empty = host.query('select id, grp from log where id = 0 order by id').fetchUsing('row')
      expect(await text(empty.export('csv', { by: true }))).toBe('id,grp\r\n')
    })

    test('keys stay exact across pages, and when they are read backward', async () => {
      const query = host.query('select at, id from log where id % 900 > 0 order by at, id').fetchUsing('groupColumn')
      const sizes = async (run) =>
        run().then(
          (groups) => [...groups].map(([, values]) => values.length),
          (error) => error.code,
        )
      const whole = await sizes(() => query.execute())
      expect(await sizes(async () => (await query.page(MANY, { backward: true })).result)).toEqual(whole)
      expect(await sizes(() => collect(query.stream({ by: true })))).toEqual(await sizes(() => collect(query.stream())))
    })

    test.runIf(host.seesCells)('an export of stored values takes "by"', async () => {
      const query = host.query('select id, at from log order by id').fetchUsing('row')
      const [paged, whole] = [{ by: true }, {}].map(
        (by) => () => text(query.export('json', { ...by, values: 'stored' })),
      )
      if (SWITCHED_OFF) await expectCode('UNSUPPORTED', paged, /FETCHMODE_DIRECT=0/)
      else expect(await paged()).toBe(await whole())
    })

    test('a stream with "by" holds no connection, and ends when it is left or aborted', async () => {
      const query = ids('select id from log order by id')
      let seen = 0
      // The pool has one connection.
      for await (const _ of query.stream({ by: true }))
        if (++seen % 1000 === 1) expect((await ids().page(1)).result).toEqual([1])
      for await (const _ of query.stream({ by: true })) break
      expect([seen, host.busy()]).toEqual([MANY, 0])
      const controller = new AbortController()
      const error = await failure(async () => {
        for await (const _ of query.stream({ by: true, signal: controller.signal })) controller.abort('enough')
      })
      expect([error, (await ids().page(1)).result]).toEqual(['enough', [1]])
    })
  })
})
