import { once } from 'node:events'
import { createReadStream, existsSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { basename, dirname, extname, join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'
import { chromium } from 'playwright-core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { EXPECTED } from '../support/edge-checks.ts'
import { onEngines } from '../support/engines.ts'
import { ROOT, run } from '../support/processes.ts'
import { installed } from '../support/programs.ts'

async function bundle(contents, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    tsconfigRaw: {},
    logLevel: 'silent',
    ...options,
  })
  return outputFiles[0].text
}

describe.each([
  ['kysely', "typeof load('kysely').sql`select 1`.fetchUsing"],
  ['drizzle', "typeof load('drizzle-orm/pg-core').PgSelectBase.prototype.fetchUsing"],
])('fetchmode/%s bundles for a browser with no externals, and loads without Node', (entry, probe) => {
  const [, host] = /load\('(.*)'\)/.exec(probe)
  test.each([
    ['import', `import 'fetchmode/${entry}'; import * as host from '${host}'`],
    ['require', `require('fetchmode/${entry}'); const host = require('${host}')`],
  ])('by %s', async (_, loading) => {
    const window = { TextDecoder, TextEncoder }
    runInNewContext(await bundle(`${loading}; const load = () => host; result = ${probe}`, { format: 'iife' }), window)
    expect(window.result).toBe('function')
  })
})

/** Defines `onBothHosts`, which takes a Drizzle database and a Kysely dialect. */
const bothHosts = (core, table) => `import 'fetchmode/drizzle'
  import 'fetchmode/kysely'
  import { integer, ${table}, text } from 'drizzle-orm/${core}'
  import { Kysely } from 'kysely'
  import { tryEachMethod, USERS } from '../support/edge-checks.ts'
  const users = ${table}('users', { team: text(), id: integer(), name: text() })
  async function onBothHosts(db, dialect) {
    const kysely = new Kysely({ dialect })
    return {
      drizzle: await tryEachMethod(() => db.select().from(users).orderBy(users.team, users.id)),
      kysely: await tryEachMethod(() => kysely.selectFrom('users').select(['team', 'id', 'name']).orderBy('team').orderBy('id')),
    }
  }`

const WORKER = `${bothHosts('sqlite-core', 'sqliteTable')}
  import { drizzle } from 'drizzle-orm/d1'
  import { D1Dialect } from 'kysely-d1'
  export default {
    async fetch(request, { DB }) {
      for (const statement of USERS) await DB.prepare(statement).run()
      const results = await onBothHosts(drizzle(DB), new D1Dialect({ database: DB }))
      console.log('served')
      return Response.json(results)
    },
  }`

test.each([
  ['without Node compatibility', ['no_nodejs_compat', 'no_nodejs_compat_v2'], {}],
  ['with Node compatibility', ['nodejs_compat'], { conditions: ['workerd', 'worker'] }],
  ["with Node's build", ['nodejs_compat'], { platform: 'node' }],
])('D1 in a worker %s gives each result, and logs nothing', async (_, compatibilityFlags, options) => {
  const logged = []
  const worker = new Miniflare(
    convertV4MiniflareOptions({
      modules: [{ type: 'ESModule', path: 'worker.js', contents: await bundle(WORKER, options) }],
      compatibilityDate: '2026-06-01',
      compatibilityFlags,
      d1Databases: ['DB'],
      // Otherwise it asks Cloudflare about this machine.
      cf: false,
      handleStructuredLogs: ({ message }) => logged.push(message),
    }),
  )
  onTestFinished(() => worker.dispose())
  const response = await worker.dispatchFetch('http://localhost/')
  expect(await response.json()).toEqual({ drizzle: EXPECTED, kysely: EXPECTED })
  await expect.poll(() => logged).toEqual(['served'])
})

const ON_BUN = `${bothHosts('pg-core', 'pgTable')}
  import { SQL } from 'bun'
  import { drizzle } from 'drizzle-orm/bun-sql'
  import { PostgresJSDialect } from 'fetchmode/kysely'
  const client = new SQL(process.env.DATABASE_URL)
  for (const statement of USERS) await client.unsafe(statement)
  console.log(JSON.stringify(await onBothHosts(drizzle({ client }), new PostgresJSDialect({ postgres: client }))))
  await client.end()`

onEngines(
  ['postgres'],
  () => {},
  (database) => {
    test("Bun's SQL gives each result", async () => {
      const input = await bundle(ON_BUN, { platform: 'node', external: ['bun'] })
      const env = { ...process.env, DO_NOT_TRACK: '1', DATABASE_URL: database.url }
      const output = await run(join(ROOT, 'test/node_modules/.bin/bun'), ['--no-install', 'run', '-'], { env, input })
      expect(JSON.parse(output)).toEqual({ drizzle: EXPECTED, kysely: EXPECTED })
    })
  },
)

const PAGE = `${bothHosts('pg-core', 'pgTable')}
  import { PGlite } from '@electric-sql/pglite'
  import { drizzle } from 'drizzle-orm/pglite'
  import { PGliteDialect } from 'kysely'
  const client = new PGlite()
  for (const statement of USERS) await client.exec(statement)
  export default await onBothHosts(drizzle({ client }), new PGliteDialect({ pglite: client }))`

const TYPES = { '.js': 'text/javascript', '.wasm': 'application/wasm' }
const executablePath = installed('chromium', 'chromium-browser', 'google-chrome')

test.runIf(executablePath || process.env.CI)('PGlite in Chromium gives each result', { timeout: 180_000 }, async () => {
  // PGlite names Node's modules in branches of its own, so it is served as it is.
  const script = await bundle(PAGE, { alias: { '@electric-sql/pglite': '/index.js' }, external: ['/index.js'] })
  const assets = dirname(createRequire(import.meta.url).resolve('@electric-sql/pglite'))
  const server = createServer(({ url }, response) => {
    const asset = join(assets, basename(url))
    const as = (type) => response.setHeader('content-type', type)
    if (url === '/') as('text/html').end('<link rel="icon" href="data:,">')
    else if (url === '/page.js') as('text/javascript').end(script)
    else if (!existsSync(asset)) response.writeHead(404).end()
    else createReadStream(asset).pipe(as(TYPES[extname(url)] ?? 'application/octet-stream'))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  const browser = await chromium.launch({ executablePath })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const logged = []
  page.on('console', (message) => logged.push(message.text()))
  await page.goto(`http://127.0.0.1:${server.address().port}/`)
  const results = await page.evaluate("import('/page.js').then((page) => page.default)")
  expect([results, logged]).toEqual([{ drizzle: EXPECTED, kysely: EXPECTED }, []])
})
