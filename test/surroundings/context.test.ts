import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import { defineMode } from 'fetchmode'
import { query } from 'fetchmode/mysql2'
import mysql from 'mysql2'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { isPostgresJs } from '../support/drivers.ts'
import { ENGINES, OLDEST, onEngines } from '../support/engines.ts'
import { HOSTS, onHosts } from '../support/hosts.ts'
import { METHODS, NAMES, PEOPLE, seedPeople } from '../support/methods.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, failure, text } from '../support/results.ts'

const request = new AsyncLocalStorage()
const who = () => request.getStore()
const everyMethod = Object.entries(METHODS)

onEngines(ENGINES, seedPeople, (database) => {
  const { engine } = database

  /** A host whose only connection was opened by the request "admin". */
  async function openedByAdmin(name, options) {
    const host = await request.run('admin', () => HOSTS[name].open(database, options))
    onTestFinished(() => host.close())
    await request.run('admin', () => host.rows('select id from people where id = 1'))
    return host
  }

  async function expectGuest(run, query) {
    const seen = await request.run('guest', () => run(query))
    expect([seen.length, new Set(seen.map((item) => item.who ?? item))]).toEqual([NAMES.length, new Set(['guest'])])
  }

  onHosts(database, ({ name, path }) => {
    test("value functions, constructors and custom modes run in the caller's context", async () => {
      const people = (await openedByAdmin(name, { path })).query(PEOPLE)
      class Seen {
        who = who()
      }
      for (const [, run] of everyMethod) {
        await expectGuest(run, people.fetchUsing('column', { value: who }))
        await expectGuest(run, people.fetchUsing('row', { into: Seen }))
      }
      const steps = new Set()
      const note = () => void steps.add(who())
      const mode = defineMode({ name: 'noting', collect: () => note() ?? { row: note, end: note } })
      await request.run('guest', () => people.fetchUsing(mode).execute())
      await request.run('guest', () => collect(people.fetchUsing(mode).chunks(300)))
      expect([...steps]).toEqual(['guest'])
    })

    test('a stream keeps the context in which it was made, wherever it is read', async () => {
      const query = (await openedByAdmin(name, { path })).query(PEOPLE).fetchUsing('set', { value: who })
      const progress = new Set()
      const [stream, pages, bytes] = request.run('guest', () => [
        query.stream(),
        query.chunks(1000, { by: 'id' }),
        query.export('json', { onProgress: () => progress.add(who()) }),
      ])
      const guest = new Set(['guest'])
      expect(
        await request.run('admin', async () => [
          await collect(stream),
          await collect(pages),
          await text(bytes),
          progress,
        ]),
      ).toEqual([['guest'], [guest, guest], '["guest"]', guest])
    })

    test("an error has the caller's frame", async () => {
      const host = await openedByAdmin(name, { path })
      const broken = [
        host.query('select id from nowhere').fetchUsing('column'),
        host.query(PEOPLE).fetchUsing('column', { value: 'nothing' }),
      ]
      // postgres.js 3.4.0 freezes the stack of the server's errors.
      for (const query of broken.slice(OLDEST && isPostgresJs(path) ? 1 : 0)) {
        for (const [, run] of everyMethod) {
          const stack = await (async function theCaller() {
            await run(query)
          })().catch((error) => error.stack)
          expect(stack).toContain('theCaller')
        }
        if (!query.then) continue
        const error = await failure(async function theAwaiter() {
          await query
        })
        expect(error.stack).toContain('theAwaiter')
      }
    })
  })

  describe.each(everyMethod)('%s', (_, run) => {
    test("Drizzle's custom type masks for a guest", async () => {
      const kit = KITS[engine]
      const masked = kit.customType({
        dataType: () => 'text',
        fromDriver: (name) => (who() === 'admin' ? name : '***'),
      })
      const people = kit.table('people', { id: kit.integer(), name: masked() })
      const { db } = await openedByAdmin('drizzle', {})
      const names = db.select({ name: people.name }).from(people).orderBy(people.id).fetchUsing('column')
      const [guest, admin] = await Promise.all(['guest', 'admin'].map((role) => request.run(role, () => run(names))))
      expect([guest, admin]).toEqual([NAMES.map(() => '***'), NAMES])
    })

    test("result hooks run in the caller's context", async () => {
      const stamp = (rows) => rows.map(() => ({ who: who() }))
      const plugin = {
        transformQuery: ({ node }) => node,
        transformResult: async ({ result }) => ({ rows: stamp(result.rows) }),
      }
      const configs = { kysely: { plugins: [plugin] }, knex: { postProcessResponse: stamp } }
      for (const [name, config] of Object.entries(configs)) {
        const host = await openedByAdmin(name, { config })
        await expectGuest(run, host.query(PEOPLE).fetchUsing('column', { value: 'who' }))
      }
    })

    test.skipIf(engine === 'sqlite')("parsers run in the caller's context, with compression too", async () => {
      const settings =
        engine === 'postgres'
          ? { types: { getTypeParser: (oid) => (oid === 1043 ? who : String) } }
          : { compress: true, typeCast: (field, next) => [next(), who()][field.name === 'name' ? 1 : 0] }
      const host = await openedByAdmin('kysely', { settings })
      await expectGuest(run, host.query(PEOPLE).fetchUsing('column', { value: 'name' }))
    })

    test.each([0, 30])('an abort during a result hook that takes %i ms more is not ignored', async (ms) => {
      const controller = new AbortController()
      const late = async (result) => {
        controller.abort('stop')
        if (ms > 0) await new Promise((resolve) => setTimeout(resolve, ms))
        return result
      }
      const plugin = { transformQuery: ({ node }) => node, transformResult: ({ result }) => late(result) }
      const host = await openedByAdmin('kysely', {})
      const query = host.query(PEOPLE).withPlugin(plugin).fetchUsing('column')
      expect(await failure(() => run(query, { signal: controller.signal }))).toBe('stop')
    })
  })

  test('the context is entered by the batch, not by the row', async () => {
    const host = await openedByAdmin('kysely', {})
    const enter = vi.spyOn(AsyncResource.prototype, 'runInAsyncScope')
    onTestFinished(() => enter.mockRestore())
    expect(await collect(host.query(PEOPLE).fetchUsing('column').stream())).toHaveLength(2000)
    expect(enter.mock.calls.length).toBeLessThan(200)
  })

  test.runIf(engine === 'mysql')('that holds when a chunk ends within the header of a packet', async () => {
    const connection = mysql.createConnection(database.url)
    onTestFinished(() => connection.destroy())
    await connection.promise().query('select 1')
    const [parse] = connection.stream.listeners('data')
    connection.stream.off('data', parse).on('data', (chunk) => {
      for (let at = 0; at < chunk.length; at += 2003) parse(chunk.subarray(at, at + 2003))
    })
    const enter = vi.spyOn(AsyncResource.prototype, 'runInAsyncScope')
    onTestFinished(() => enter.mockRestore())
    expect(await query(connection, PEOPLE).fetchUsing('column')).toHaveLength(2000)
    expect(enter.mock.calls.length).toBeLessThan(200)
  })
})
