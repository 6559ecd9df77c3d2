import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ENGINES, onEngines, opened } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { run } from '../support/processes.ts'
import { installed } from '../support/programs.ts'
import { expectCode, range } from '../support/results.ts'
import { reportMissing } from '../support/servers.ts'

const php = installed('php')
if (!php) reportMissing('PHP', 'Install it with the PDO drivers of the three engines.')

const SHELVED = 'from books b left join shelves s on s.id = b.shelf order by b.id'
const QUERIES = {
  'one column': 'select title from books order by id',
  'two columns': 'select id, title from books order by id desc',
  'a key that repeats, and is null': 'select shelf, title from books order by id',
  'a text key': 'select genre, pages from books order by id',
  'four columns': 'select genre, id, title, pages from books order by id',
  'a left join': `select s.name, b.id, b.title ${SHELVED}`,
  'no rows': 'select id, title from books where id < 0',
  'a name twice': `select b.id, b.title as name, s.name ${SHELVED}`,
}
const MODES = ['row', 'tuple', 'named', 'column', 'keyPair', 'unique', 'group', 'groupColumn']
const isComparable = ({ mode, name }) =>
  // A key alone leaves nothing to be its value.
  !(name === 'one column' && /^(unique|group)/.test(mode))
const CASES = Object.entries(QUERIES)
  .flatMap(([name, sql]) => MODES.map((mode) => ({ name, sql, mode })))
  .filter(isComparable)

async function seed({ run, insert }) {
  await run('create table shelves (id integer primary key, name varchar(20))')
  await run(
    'create table books (id integer primary key, shelf integer, genre varchar(20), title varchar(40), pages integer)',
  )
  await insert(
    'shelves',
    range(4).map((id) => [id, id === 3 ? null : `Shelf ${id}`]),
  )
  const genres = ['crime', 'Crime', 'poésie', '歴史', null]
  await insert(
    'books',
    range(60).map((id) => [
      id,
      id % 7 === 0 ? null : (id * 5) % 6,
      genres[(id * 3) % 5],
      `Book "${id % 50}"`,
      id % 9 === 0 ? null : id * 11,
    ]),
  )
}

/** PHP turns keys into text, and null into "". */
const asPhp = (result) =>
  result instanceof Map ? [...result].map(([key, value]) => [String(key ?? ''), value]) : result

describe.skipIf(!php)("PHP's PDO", () => {
  onEngines(ENGINES, seed, (database) => {
    const pdo = opened(async () => {
      const input = JSON.stringify({ engine: database.engine, url: database.url, cases: CASES })
      return { answers: JSON.parse(await run(php, [join(import.meta.dirname, 'pdo.php')], { input })) }
    })

    onHosts(database, (host) => {
      for (const [index, { name, sql, mode }] of CASES.entries()) {
        // Row objects keep a repeated name once.
        if (name === 'a name twice' && (host.name === 'drizzle' || !host.seesCells)) continue
        test(`${mode} of ${name} gives what PDO gives`, async () => {
          const { result, refusal } = pdo.answers[index]
          const query = host.query(sql).fetchUsing(mode)
          if (refusal === undefined) expect(asPhp(await query.execute())).toEqual(result)
          else {
            expect(refusal).toMatch(/exactly 2 columns/)
            await expectCode('COLUMN_COUNT', () => query.execute())
          }
        })
      }
    })
  })
})
