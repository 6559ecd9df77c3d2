import { expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts, openForTest } from '../support/hosts.ts'
import { KINDS, seedKinds } from '../support/value-kinds.ts'
// Releases wrote these, and users may have stored their like. Never change one.
import STORED from './stored-cursors.json' with { type: 'json' }

onEngines(ENGINES, seedKinds, (database) => {
  onHosts(
    database,
    (host) => {
      for (const [version, { [database.engine]: cursors }] of Object.entries(STORED)) {
        test.each(Object.keys(KINDS[database.engine]))(`a cursor of version ${version} opens: %s`, async (kind) => {
          const query = host.query(`select n, ${kind} from kinds`).fetchUsing('column')
          const page = await query.page(2, { by: [kind, 'n'], cursor: cursors[kind] })
          const next = await query.page(2, { by: [kind, 'n'], cursor: page.cursor })
          expect([...page.result, ...next.result]).toEqual([3, 4, 5, 6])
        })

        test(`a cursor of version ${version} keeps its count of rows, and its last key`, async () => {
          const limited = host.query('select n from kinds order by n desc limit 5').fetchUsing('column')
          const rest = await limited.page(9, { by: 'n', cursor: cursors['descending, with a limit'] })
          expect(rest.result).toEqual([4, 3, 2])
          const joined = host.query('select a.n, b.n as m from kinds a join kinds b on b.n < 3 order by a.n, b.n')
          const groups = await joined.fetchUsing('groupColumn').page(1, { by: 'n', whole: true, cursor: cursors.whole })
          expect([...groups.result]).toEqual([[3, [1, 2]]])
        })
      }
    },
    { paths: ['direct', 'portable'] },
  )
})

/** The checksum is no secret. */
function digest(text) {
  let [a, b] = [0x811c9dc5, 0x9e3779b9]
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193)
    b = Math.imul(b ^ (b >>> 15) ^ a, 0x2c1b3c6d)
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36)
}

function forgedFirstVersion(engine, mark) {
  const content = [1, '', [mark], [mark]]
  const checksum = digest(JSON.stringify([[engine, ['name'], [false]], content]))
  return `1${Buffer.from(JSON.stringify([checksum, ...content])).toString('base64url')}`
}

// Each would end its literal and the brackets around it. In SJIS and GBK, a lead byte swallows the escape.
const HOSTILE = ['', '\\', '¥', '\u0081', '表', '縗', 'ā'].flatMap((lead) =>
  [')', '))', ')))'].map((close) => `${lead}'${close} or 1 = 1 -- `),
)

const SESSIONS = {
  postgres: { plain: [], 'old strings': [{}, 'set standard_conforming_strings = off'] },
  mysql: {
    plain: [],
    NO_BACKSLASH_ESCAPES: [{}, "set sql_mode = 'NO_BACKSLASH_ESCAPES'"],
    ANSI: [{}, "set sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES'"],
    SJIS: [{ charset: 'SJIS_JAPANESE_CI' }],
    'GBK by SET NAMES': [{}, 'set names gbk'],
  },
  sqlite: { plain: [] },
}

async function seedSecrets({ run }) {
  await run('create table notes (name varchar(40), tenant integer)')
  await run("insert into notes values ('mine', 1), ('mine too', 1), ('theirs', 2)")
}

onEngines(ENGINES, seedSecrets, (database) => {
  const { engine } = database
  for (const name of ['kysely', 'knex', 'drizzle', 'bare']) {
    test.for(Object.entries(SESSIONS[engine]))(`hostile values stay values on ${name}: %s`, async ([, session]) => {
      const [settings, statement] = session
      const host = openForTest(name, database, { settings })
      if (statement) await host.run(statement)
      const query = host.query('select name from notes where tenant = 1').fetchUsing('column')
      let opened = 0
      for (const text of HOSTILE) {
        for (const kind of engine === 'postgres' ? ['p25:'] : ['t', 'n', 'u', 'b', 'e', 's', 'j']) {
          const cursor = forgedFirstVersion(engine, kind + text)
          const page = await query.page(9, { by: 'name', cursor }).catch((error) => error)
          if (page instanceof Error) expect(page.code, page.message).toBe('INVALID_CURSOR')
          else expect(['mine', 'mine too']).toEqual(expect.arrayContaining(page.result))
          if (!(page instanceof Error)) opened++
        }
      }
      expect(opened).toBeGreaterThanOrEqual(6)
    })
  }
})
