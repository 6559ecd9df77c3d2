import * as fc from 'fast-check'
import { FetchModeError } from 'fetchmode'
import { expect, test } from 'vitest'
import { COLUMN_TYPES, seedCells } from '../support/column-types.ts'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { VARIANT } from '../support/variant.ts'

/** mysql2 3.11 can send no query at all once MariaDB has reported "utf8mb3" as the client's character set. */
const SET_UTF8 =
  VARIANT === 'oldest' ? 'set character_set_connection = utf8, character_set_results = utf8' : 'set names utf8'

/** One choice from each list makes a session. */
const SETTINGS = {
  postgres: [
    ["set timezone = 'UTC'", "set timezone = 'Europe/Berlin'", "set timezone = 'Australia/Lord_Howe'"],
    ["set datestyle = 'ISO, MDY'", "set datestyle = 'SQL, DMY'", "set datestyle = 'German'"],
    ['set extra_float_digits = 1', 'set extra_float_digits = 0', 'set extra_float_digits = -10'],
    ['set intervalstyle = postgres', 'set intervalstyle = sql_standard', 'set intervalstyle = iso_8601'],
    ['set bytea_output = hex', 'set bytea_output = escape'],
  ],
  mysql: [
    ["set time_zone = '+00:00'", "set time_zone = '-03:30'", "set time_zone = '+13:00'"],
    ['set names utf8mb4', SET_UTF8, 'set names latin1'],
    ['', 'ONLY_FULL_GROUP_BY', 'NO_BACKSLASH_ESCAPES', 'PAD_CHAR_TO_FULL_LENGTH', 'TRADITIONAL'].map(
      (mode) => `set sql_mode = '${mode}'`,
    ),
  ],
  sqlite: [['pragma reverse_unordered_selects = 0', 'pragma reverse_unordered_selects = 1']],
}

/** The server has no order for these. */
const UNORDERED = { postgres: ['json', 'point'], mysql: [], sqlite: [] }
const MAY_REFUSE = ['float', 'json', 'bit(9)']
const ROWS = 80

/** Reads each page under the next of the sessions' settings. Gives nothing if paging refuses. */
async function pagedIds(host, ids, size, by, sessions) {
  const paged = []
  let cursor: string | undefined
  for (let turn = 0; turn === 0 || cursor; turn++) {
    for (const setting of sessions[turn % sessions.length]) await host.run(setting)
    const page = await ids.page(size, { by, cursor }).catch((error) => {
      if (!(error instanceof FetchModeError)) throw error
    })
    if (!page) return undefined
    expect(paged.push(...page.result)).toBeLessThanOrEqual(ROWS)
    cursor = page.cursor
  }
  return paged
}

onEngines(ENGINES, seedCells, (database) => {
  const { engine } = database
  const session = fc.tuple(...SETTINGS[engine].map((choices) => fc.constantFrom(...choices)))
  const trial = fc.record({
    sessions: fc.array(session, { minLength: 1, maxLength: 2 }),
    size: fc.integer({ min: 3, max: 25 }),
    direction: fc.constantFrom('asc', 'desc'),
  })
  const columns = COLUMN_TYPES[engine]
    .map(([type], index) => ({ type, column: `c${index}` }))
    .filter(({ type }) => !UNORDERED[engine].includes(type))

  onHosts(
    database,
    (host) => {
      test.each(columns)('pages by $type give each row once, whatever the sessions', async ({ type, column }) => {
        // The longest text is over the server's limit on sorting, and over that of a cursor.
        const usable = type.endsWith('text') ? `length(${column}) < 999` : '1 = 1'
        const property = fc.asyncProperty(trial, async ({ sessions, size, direction }) => {
          const ids = host
            .query(
              `select id, ${column} from cells where ${usable} and id < ${ROWS} order by ${column} ${direction}, id`,
            )
            .fetchUsing('column')
          const paged = await pagedIds(host, ids, size, [column, 'id'], sessions)
          if (paged || !MAY_REFUSE.includes(type)) expect(paged).toEqual(await ids.execute())
        })
        await fc.assert(property, { seed: host.name.length + type.length, numRuns: 6 })
      })
    },
    { paths: ['direct', 'postgres-js'] },
  )
})
