import { expect, test } from 'vitest'
import { ENGINES, lacksReturning, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, expectCode, text } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'
import { SWITCHED_OFF } from '../support/variant.ts'

const TWO_IDS = 'select u.id, p.id from users u join posts p on p.user_id = u.id order by p.id'

onEngines(ENGINES, seedShop, (database) => {
  const quoted = (name) =>
    database.engine === 'mysql' ? `\`${name.replaceAll('`', '``')}\`` : `"${name.replaceAll('"', '""')}"`

  onHosts(database, (host) => {
    // Drizzle's selection is an object: no name comes twice, and there is no "*" and no raw SQL to shape.
    if (host.name === 'drizzle') {
      test('columns are the keys of the selection', async () => {
        const query = host.query('select name as constructor, id from users where id = 1')
        expect(await query.fetchUsing('keyPair', { key: 'constructor' })).toEqual(new Map([['ada', 1]]))
      })
      return
    }
    const fetch = (sql, mode, options) => host.query(sql).fetchUsing(mode, options).execute()
    const raw = (sql, mode, options) => host.raw(sql).fetchUsing(mode, options)

    test('a name that comes twice: the later cell wins, and naming it is ambiguous', async () => {
      expect(await fetch(TWO_IDS, 'row')).toStrictEqual([{ id: 10 }, { id: 11 }, { id: 12 }])
      await expectCode('AMBIGUOUS_COLUMN', () => fetch(TWO_IDS, 'group', { key: 'id' }), /"id"/)
    })

    if (host.seesCells) {
      test('both cells of a name are read by position', async () => {
        expect(await fetch(TWO_IDS, 'groupColumn')).toEqual(
          new Map([
            [1, [10, 11]],
            [3, [12]],
          ]),
        )
        expect(await fetch(TWO_IDS, 'tuple')).toEqual([
          [1, 10],
          [1, 11],
          [3, 12],
        ])
        expect(await fetch(TWO_IDS, 'named')).toEqual([{ id: [1, 10] }, { id: [1, 11] }, { id: [3, 12] }])
      })

      // mysql2's own parser refuses the name.
      test.skipIf(SWITCHED_OFF && database.engine === 'mysql')('__proto__ is an ordinary column and key', async () => {
        const sql = `select '__proto__' as ${quoted('__proto__')}, 1 as ${quoted('constructor')}`
        const [row] = await raw(sql, 'row').execute()
        expect([Object.entries(row), Object.getPrototypeOf(row)]).toEqual([
          [
            ['__proto__', '__proto__'],
            ['constructor', 1],
          ],
          Object.prototype,
        ])
        expect(Object.entries(await raw(sql, 'keyPair', { as: 'object' }).execute())).toEqual([['__proto__', 1]])
        expect(await text(raw(sql, 'row').export('json'))).toBe('[{"__proto__":"__proto__","constructor":1}]')
      })
    } else {
      test.each(['column', 'keyPair', 'tuple', 'named', 'group'])(
        '%s refuses to read an overwritten cell',
        async (mode) => {
          await expectCode('UNSUPPORTED', () => fetch(TWO_IDS, mode), /"id" twice/)
          await expectCode('UNSUPPORTED', () => collect(raw(TWO_IDS, mode).stream()), /"id" twice/)
        },
      )
    }

    const keyBeforeStar = 'select id, posts.* from posts where id = 12'
    if (host.path === 'portable') {
      test('positions are refused where a "*" may hide a repeated name', async () => {
        await expectCode('UNSUPPORTED', () => fetch(keyBeforeStar, 'unique'), /by position/)
        await expectCode('UNSUPPORTED', () => fetch('select * from users u join posts p on p.user_id = u.id', 'column'))
        expect(await fetch(keyBeforeStar, 'column', { value: 'title' })).toEqual(['three'])
      })
    } else if (host.path === 'template' && !host.seesCells) {
      test('a key selected before "*" is refused, as its name comes twice', async () => {
        await expectCode('UNSUPPORTED', () => fetch(keyBeforeStar, 'unique'), /"id" twice/)
      })
    } else {
      test('a key selected before "*" stays in the row', async () => {
        expect(await fetch(keyBeforeStar, 'unique')).toEqual(new Map([[12, { id: 12, user_id: 3, title: 'three' }]]))
      })
    }

    test('a lone "*" has the order of the table', async () => {
      expect(await fetch('select * from phones where id = 22', 'keyPair')).toEqual(new Map([[22, 2]]))
    })

    test('an integer-like name keeps its position', async () => {
      const sql = 'select name, id as 2024 from users where id = 1'
      expect(await fetch(sql, 'keyPair')).toEqual(new Map([['ada', 1]]))
      expect(await raw(sql.replace('2024', quoted('2024')), 'tuple').execute()).toEqual([['ada', 1]])
    })

    test('a name is data, whatever it holds', async () => {
      const name = 'a.b"];throw 1;//`\\\u2028=x'
      const query = (mode, options) => raw(`select 1 as ${quoted(name)}, 2 as ${quoted('=cmd')}`, mode, options)
      expect(await query('row').execute()).toStrictEqual([{ [name]: 1, '=cmd': 2 }])
      expect(await query('column', { value: name }).execute()).toEqual([1])
      expect(await text(query('row', { pick: ['=cmd'] }).export('csv'))).toBe("'=cmd\r\n2\r\n")
    })

    test('raw SQL is shaped buffered, streamed and paged', async () => {
      const query = raw('select id, name from users where id < 4 order by id; ', 'keyPair')
      const entries = [
        [1, 'ada'],
        [2, 'bob'],
        [3, 'cyd'],
      ]
      expect([...(await query.execute())]).toEqual(entries)
      expect(await collect(query.stream())).toEqual(entries)
      expect(await collect(query.chunks(2, { by: 'id' }))).toEqual([
        new Map(entries.slice(0, 2)),
        new Map(entries.slice(2)),
      ])
    })

    test('raw SQL with RETURNING is shaped', async ({ skip }) => {
      skip(await lacksReturning(database))
      expect(await raw('insert into phones values (30, 4), (31, 4) returning id', 'column').execute()).toEqual([30, 31])
      const deleted = await collect(
        raw('delete from phones where user_id = 4 returning user_id, id', 'groupColumn').stream(),
      )
      expect(deleted).toEqual([[4, [30, 31]]])
    })

    if (host.path !== 'portable') {
      test('a statement without rows has nothing to shape', async () => {
        const query = raw('delete from phones where id = 0', 'column')
        await expectCode('COLUMN_COUNT', () => query.execute(), /RETURNING/)
        await expectCode('COLUMN_COUNT', () => collect(query.stream()), /RETURNING/)
      })
    }
  })
})
