import { expect, test } from 'vitest'
import { checksum, digest } from '../../packages/core/src/paging/cursor.ts'
import { ENGINES, onEngines } from '../support/engines.ts'
import { differs, onHosts, openForTest } from '../support/hosts.ts'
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
    { paths: ['direct', 'portable', 'postgres-js'] },
  )
})

/** A real cursor with another first value. The seal is found from the order, as anyone could. */
function edited(engine, kind, value) {
  const json = JSON.stringify([[value, 2]])
  const nulls = engine === 'postgres' ? 1 : 0
  const seal = checksum(`${engine}\nkinds.${kind} >${nulls}\nkinds.n >${nulls}`)
  return `2${Buffer.from(checksum(json, seal) + json).toString('base64url')}`
}

const NUMBERS = [5, -1, 1.5, 1e15, 1e308]
const EDITS = {
  postgres: [...NUMBERS, 'p25:x', 'p25:', 'p23:7', 'p16:x', 'p17:x', 'p1184:x', 'p3802:{', 'p99999:{x'],
  mysql: [...NUMBERS, 'tx', 'n1e999', 'n99-99', 'bFF', 'uFF', 'j31', 's999999999999', 'e99'],
  sqlite: [...NUMBERS, 'tx', 'bFF', 'n1e999', 'n99999999999999999999'],
}

onEngines(ENGINES, seedKinds, (database) => {
  const { engine } = database
  onHosts(
    database,
    (host) => {
      test.each(Object.keys(KINDS[engine]))('an edited value gives a page or INVALID_CURSOR: %s', async (kind) => {
        const outcome = (on, value) =>
          on
            .query(`select n, ${kind} from kinds`)
            .fetchUsing('column')
            .page(2, { by: [kind, 'n'], cursor: edited(engine, kind, value) })
            .then(
              () => 'page',
              (error) => (error.code === 'INVALID_CURSOR' ? error.code : Promise.reject(error)),
            )
        expect(await outcome(host, null)).toBe('page')
        for (const value of EDITS[engine]) await outcome(host, value)
        if (engine === 'postgres' && ['bytes', 'day', 'wall', 'moment', 'flag'].includes(kind)) {
          for (const value of [5, 1e308]) {
            if (kind === 'bytes' && host.path === 'direct') continue
            expect(await outcome(host, value)).toBe('INVALID_CURSOR')
            const inside = []
            await host.transaction(async (trx) => inside.push(await outcome(trx, value))).catch(() => {})
            expect(inside).toEqual(['INVALID_CURSOR'])
          }
        }
        expect(await host.rows('select n from kinds where n = 1')).toEqual([{ n: 1 }])
      })
    },
    { paths: ['direct', 'postgres-js', 'template'] },
  )
})

// The checksums are no secret.
function forgedFirstVersion(engine, mark) {
  const content = [1, '', [mark], [mark]]
  const sum = digest(JSON.stringify([[engine, ['name'], [false]], content]))
  return `1${Buffer.from(JSON.stringify([sum, ...content])).toString('base64url')}`
}

function forgedSecondVersion(engine, mark) {
  const json = JSON.stringify([[mark]])
  const seal = checksum(`${engine}\nnotes.name >${engine === 'postgres' ? 1 : 0}`)
  return `2${Buffer.from(checksum(json, seal) + json).toString('base64url')}`
}

// Each would end its literal and the brackets around it. In SJIS and GBK, a lead byte swallows the escape.
const HOSTILE = ['', '\\', '?', '¥', '\u0081', '表', '縗', 'ā'].flatMap((lead) =>
  ['', ')', '))', ')))'].map((close) => `${lead}'${close} or 1 = 1 -- `),
)

function marksWith(engine, text) {
  if (engine === 'postgres') return ['p25:', 'p1082:', 'p1186:', 'p17:'].map((kind) => kind + text)
  const hex = Buffer.from(text).toString('hex').toUpperCase()
  return [...[...'tnubesj'].map((kind) => kind + text), ...[...'ubj'].map((kind) => kind + hex)]
}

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
  for (const name of ['kysely', 'knex', 'drizzle', 'bare'].filter((name) => differs(name, 'direct', engine))) {
    test.for(Object.entries(SESSIONS[engine]))(`hostile values stay values on ${name}: %s`, async ([, session]) => {
      const [settings, statement] = session
      const host = openForTest(name, database, { settings })
      if (statement) await host.run(statement)
      const query = host.query('select name from notes where tenant = 1').fetchUsing('column')
      const opened = { 1: 0, 2: 0 }
      for (const text of HOSTILE) {
        const forged = marksWith(engine, text).flatMap((mark) => [
          forgedFirstVersion(engine, mark),
          forgedSecondVersion(engine, mark),
        ])
        for (const cursor of forged) {
          const page = await query.page(9, { by: 'name', cursor }).catch((error) => error)
          if (page instanceof Error) expect(page.code, page.message).toBe('INVALID_CURSOR')
          else expect(['mine', 'mine too']).toEqual(expect.arrayContaining(page.result))
          if (!(page instanceof Error)) opened[cursor[0]]++
        }
      }
      expect(Math.min(opened[1], opened[2])).toBeGreaterThanOrEqual(HOSTILE.length)
    })
  }
})
