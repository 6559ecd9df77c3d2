import * as fc from 'fast-check'
import { from, shape } from 'fetchmode'
import { describe, expect, test } from 'vitest'
import { ENGINES, inZone, NEWEST, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, expectCode, range } from '../support/results.ts'

const LINK = { key: 'id', parent: 'above' }
const CHAIN = 200_000
const [A, B] = ['1800000000000000001', '1800000000000000002']

/** The slow and plain way. */
function grown(rows, parent = undefined) {
  const isRoot = (row) => !rows.some(({ id }) => id === row.above)
  return rows
    .filter((row) => (parent ? row.above === parent.id : isRoot(row)))
    .map((row) => ({ ...row, children: grown(rows, row) }))
}

function depthOf([root, second]) {
  let depth = 0
  for (let node = root; node?.id === depth + 1 && node.children.length <= 1; node = node.children[0]) depth++
  return second ? 0 : depth
}

async function seed({ run, insert }) {
  await run('create table topic (id integer primary key, above integer, name varchar(9))')
  await insert('topic', [
    [1, 3, 'green'],
    [2, null, 'drinks'],
    [3, 2, 'tea'],
    [4, 99, 'orphan'],
    [5, 2, 'coffee'],
  ])
  await run('create table forest (id integer primary key, above integer, weight integer)')
  const picks = await fc.sample(fc.tuple(fc.nat(99), fc.nat(9)), { seed: 3, numRuns: 60 })
  await insert(
    'forest',
    picks.map(([pick, weight], index) => [index + 1, pick % (index + 1) || null, weight]),
  )
  await run('create table digit (n integer)')
  await insert(
    'digit',
    range(500).map((n) => [n]),
  )
  await run(`create table chain as select (a.n - 1) * 500 + b.n as id, (a.n - 1) * 500 + b.n - 1 as above
    from digit a, digit b where a.n <= ${CHAIN / 500}`)
  await run('create table wide (id bigint, above integer, far bigint)')
  await run(`insert into wide values (1, null, null), (2, 1, ${B}), (${A}, 2, null)`)
}

onEngines(ENGINES, seed, (database) => {
  onHosts(database, (host) => {
    const topics = (options, list = 'id, above, name') =>
      host.query(`select ${list} from topic order by name`).fetchUsing('tree', { ...LINK, ...options })

    test('rows hang under their parents in row order, and one whose parent is null or absent is a root', async () => {
      const leaf = (name) => ({ name, below: [] })
      expect(await topics({ pick: ['name'], childrenAs: 'below' }).execute()).toStrictEqual([
        { name: 'drinks', below: [leaf('coffee'), { name: 'tea', below: [leaf('green')] }] },
        leaf('orphan'),
      ])
      expect(await host.query('select id, above from topic where id < 0').fetchUsing('tree', LINK).execute()).toEqual(
        [],
      )
    })

    test('any filter and order give the tree of the rows that the host gives', async () => {
      const orders = fc.constantFrom('id', 'id desc', 'weight, id', 'weight desc, id desc')
      const property = fc.asyncProperty(fc.nat(9), orders, async (weight, order) => {
        const sql = `select id, above, weight from forest where weight <> ${weight} order by ${order}`
        expect(await host.query(sql).fetchUsing('tree', LINK).execute()).toEqual(grown(await host.rows(sql)))
      })
      await fc.assert(property, { seed: 5, numRuns: 6 })
    })

    test('key and parent may be positions, functions or composite, and may be omitted from the nodes', async () => {
      const expected = await topics({ pick: ['name'] }).execute()
      for (const link of [
        LINK,
        { key: 0, parent: 1 },
        { key: ({ id }) => `#${id}`, parent: ({ above }) => `#${above}` },
        { key: [() => 'shop', 'id'], parent: [() => 'shop', 'above'] },
      ])
        expect(await topics({ ...link, omit: ['id', 'above'] }).execute()).toStrictEqual(expected)
    })

    test('an instance gets its children whole, through its setter', async () => {
      class Topic {
        set children(all) {
          this.size = all.reduce((sum, child) => sum + child.size, 1)
        }
      }
      const roots = await topics({ into: Topic }).execute()
      expect(roots.map((root) => [root instanceof Topic, root.size])).toEqual([
        [true, 4],
        [true, 1],
      ])
    })

    test.skipIf(host.name === 'bare')('exclude gives what omit gives', async () => {
      for (const names of [['name'], ['above'], ['id', 'above']])
        expect(await topics({ exclude: names }).execute()).toStrictEqual(await topics({ omit: names }).execute())
      await expectCode('UNSUPPORTED', () =>
        topics({ key: 1, parent: 2, exclude: ['name'] }, 'name, id, above').execute(),
      )
    })

    test('a cycle, a repeated key and a column named like the children are refused', async () => {
      await expectCode(
        'CYCLE',
        () => topics({}, 'id, coalesce(above, 1) as above').execute(),
        /1 → 3 → 2 → 1|2 → 1 → 3 → 2|3 → 2 → 1 → 3/,
      )
      await expectCode('CYCLE', () => topics({}, 'id, coalesce(above, id) as above').execute(), /2 → 2/)
      await expectCode('DUPLICATE_KEY', () => topics({ key: 'above', parent: 'id' }).execute(), /key 2 /)
      await expectCode('INVALID_OPTION', () => topics({ childrenAs: 'name' }).execute(), /"name".*childrenAs/)
      await expectCode('UNKNOWN_COLUMN', () => topics({ parent: 'abov' }).execute(), /"above"/)
      for (const run of [
        () => collect(topics().stream()),
        () => collect(topics().chunks(2)),
        () => topics().page(2),
        () => collect(topics().export('json')),
      ])
        await expectCode('UNSUPPORTED', run, /execute/)
    })

    test('an integer finds its parent in a bigint column, which pg gives as text', async () => {
      const query = host.query('select id, above from wide where id < 9 order by id')
      expect(await query.fetchUsing('tree', { ...LINK, pick: ['above'] }).execute()).toEqual([
        { above: null, children: [{ above: 1, children: [] }] },
      ])
    })

    test.skipIf(host.path === 'portable' || host.path === 'node-sqlite')(
      'a parent that the driver rounds into a key is not taken for it',
      async () => {
        const query = host
          .query('select id, far from wide order by id')
          .fetchUsing('tree', { key: 'id', parent: 'far' })
        const givesText =
          database.engine === 'postgres' || (database.engine === 'mysql' && host.name === 'drizzle' && NEWEST)
        if (givesText) expect(await query.execute()).toHaveLength(3)
        else await expectCode('KEY_COLLISION', () => query.execute())
      },
    )

    test.runIf(host.name === 'drizzle' && database.engine === 'postgres' && host.path !== 'portable')(
      'a long integer that is rounded on one side of a link makes no root',
      async () => {
        const { table, bigint } = KITS.postgres
        await database.run(`create or replace view flake (id, above) as values (${A}, null), (7, ${A})`)
        const linked = (id, above) =>
          host.db
            .select()
            .from(table('flake', { id: bigint({ mode: id }), above: bigint({ mode: above }) }))
            .fetchUsing('tree', LINK)
        expect(await linked('bigint', 'bigint')).toHaveLength(1)
        await expectCode('KEY_COLLISION', () => linked('bigint', 'number'), /both columns/)
        await expectCode('KEY_COLLISION', () => linked('number', 'bigint'), /both columns/)
      },
    )

    test.runIf(host.path === 'direct')('a chain of 200,000 rows becomes a tree', async () => {
      const query = host.query('select id, above from chain order by id desc')
      expect(depthOf(await query.fetchUsing('tree', LINK).execute())).toBe(CHAIN)
    })
  })
})

describe('over row objects', () => {
  const chain = range(CHAIN).map((id) => Object.freeze({ id, above: id - 1 }))

  test('a long chain becomes a tree, and the rows stay as they were', async () => {
    expect([depthOf(shape(chain, 'tree', LINK)), depthOf(await from(chain).fetchUsing('tree', LINK))]).toEqual([
      CHAIN,
      CHAIN,
    ])
  })

  test('a long cycle gives a short error, which shows none of the rows that only hang from it', async () => {
    const rows = [{ id: -2, above: -1 }, { id: -1, above: 7 }, ...chain, { id: 0, above: CHAIN }]
    const { message } = await expectCode('CYCLE', () => shape(rows, 'tree', LINK), /1 → 0 → 200000 .* → … → 1\./)
    expect(message.length).toBeLessThan(300)
  })

  test('keys compare by value, and a key of the same type goes first', () => {
    const sizes = (...links) =>
      shape(
        links.map(([id, above]) => ({ id, above })),
        'tree',
        LINK,
      ).map(({ children }) => children.length)
    expect(sizes([Buffer.from('a'), null], [Buffer.from('b'), Buffer.from('a')])).toEqual([1])
    expect(sizes([new Date(1), null], [new Date(2), new Date(1)])).toEqual([1])
    expect(sizes([1, null], ['1', null], [2, 1])).toEqual([1, 0])
    expect(sizes([1n, null], [2n, 1], [3n, '01'])).toEqual([1, 0])
    expect(sizes([A, null], [2, BigInt(A)], [3, BigInt(B)], [4, B], [5, 2 ** 62])).toEqual([1, 0, 0, 0])
    expect(sizes([null, null], [0, undefined], ['', 0])).toEqual([0, 1])
  })

  describe.each(['Pacific/Auckland', 'America/St_Johns'])('in %s', (zone) => {
    inZone(zone)
    test('dates as keys compare by value', () => {
      const rows = [
        { id: new Date(1), above: null },
        { id: new Date(2), above: new Date(1) },
      ]
      expect(shape(rows, 'tree', LINK).map(({ children }) => children.length)).toEqual([1])
    })
  })

  test.each([
    [undefined, /needs the options "key" and "parent"/],
    [{ key: 'id' }, /needs the options "key" and "parent"/],
    [{ key: ['id', 'shop'], parent: 'above' }, /same number/],
    [{ ...LINK, childrenAs: '__proto__' }, /childrenAs/],
    [{ ...LINK, value: 'id' }, /"value" is not an option/],
  ])('the options %j are refused', (options, message) =>
    expectCode('INVALID_OPTION', () => shape([], 'tree', options), message),
  )
})
