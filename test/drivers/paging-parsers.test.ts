import pg from 'pg'
import { expect, test } from 'vitest'
import { onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, expectCode } from '../support/results.ts'

const TEXT = 25
const seed = ({ run }) =>
  run(`create table words (id integer, word text collate "C");
    insert into words values (1, 'a'), (2, 'a '), (3, 'a  '), (4, 'b'), (5, 'b ')`)

onEngines(['postgres'], seed, (database) => {
  /** Declares a suite for each driver, with `parse` applied to all text. */
  function withParser(parse, declare) {
    const getTypeParser = (oid, format) => (oid === TEXT ? parse : pg.types.getTypeParser(oid, format))
    onHosts(database, declare, { paths: ['direct', 'hooked'], settings: { types: { getTypeParser } } })
    const from = (value, { type }) => (type === TEXT && value !== null ? parse(value) : value)
    onHosts(database, declare, { paths: ['postgres-js', 'template'], settings: { transform: { value: { from } } } })
  }
  const pages = (host) =>
    collect(host.query('select id from words order by word desc').fetchUsing('column').chunks(1, { by: true }))

  withParser(
    (text) => text.trim(),
    (host) => {
      test('a parser that trims text costs no row', async () =>
        expect(await pages(host)).toEqual([[5], [4], [3], [2], [1]]))
    },
  )

  withParser(
    (text) => text.replace(/\W+$/, ''),
    (host) => {
      // Drizzle gives pg parsers of its own.
      test.skipIf(host.name === 'drizzle' && host.path === 'direct')('a parser that cuts text short is named', () =>
        expectCode('UNSUPPORTED', () => pages(host), /parser or transform/),
      )
    },
  )
})
