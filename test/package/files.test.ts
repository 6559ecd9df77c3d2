import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { parquetOf, xlsxLines } from '../support/files.ts'
import { attempt, ROOT } from '../support/processes.ts'
import { range } from '../support/results.ts'

const scratch = mkdtempSync(join(tmpdir(), 'fetchmode-files-'))
afterAll(() => rmSync(scratch, { recursive: true }))

/** A project that has the built package, its dependencies, and no other package but these. */
function project(name, ...packages) {
  const modules = join(scratch, name, 'node_modules')
  mkdirSync(modules, { recursive: true })
  for (const part of ['dist', 'package.json'])
    cpSync(join(ROOT, part), join(modules, 'fetchmode', part), { recursive: true })
  for (const other of ['fflate', ...packages])
    symlinkSync(realpathSync(join(ROOT, 'node_modules', other)), join(modules, other))
  return join(scratch, name)
}
const [WITH_PEER, WITHOUT_PEER] = [project('with', 'hyparquet-writer'), project('without')]

/** Several batches, so that a sheet's memory is used again. */
const ROWS = 6000
const EXPORT = `
const rows = Array.from({ length: ${ROWS} }, (_, n) => ({ n: n + 1, at: new Date(0) }))
const file = (format, options) => new Response(from(rows).fetchUsing('row').export(format, options)).arrayBuffer().then(
  (bytes) => Array.from(new Uint8Array(bytes)),
  (error) => error.code + ': ' + error.message,
)
const files = () => Promise.all([file('xlsx', { timeZone: 'Asia/Tokyo' }), file('parquet')]).then(JSON.stringify)`
const PRINT = 'files().then(console.log)'
const IMPORTING = `import { from } from 'fetchmode'\n${EXPORT}`
const PROGRAM = `${IMPORTING}\n${PRINT}`

async function printedBy(cwd, program, args, name = 'program.mjs', source = PROGRAM) {
  writeFileSync(join(cwd, name), source)
  const { NODE_PATH: _, ...env } = process.env
  const quiet = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' }
  return (await attempt(program, [...args, name], { cwd, env: { ...env, ...quiet } })).stdout
}

async function bundle(resolveDir, contents, format) {
  const options = { bundle: true, minify: true, write: false, platform: 'browser', format } as const
  return (await build({ stdin: { contents, resolveDir }, ...options })).outputFiles[0].text
}

/** Runs a bundle with the globals of the web alone, where CompressionStream stands in for zlib. */
async function printedByBundle(resolveDir) {
  const script = await bundle(resolveDir, PROGRAM, 'iife')
  const streams = { CompressionStream, ReadableStream, WritableStream, Response }
  const web = { ...streams, TextDecoder, TextEncoder, AbortController, performance, setTimeout, clearTimeout }
  // What the platform gives has to be of the script's own class.
  return new Promise((log) => runInNewContext(script, { ...web, Uint8Array, console: { log } }))
}

async function servedByWorker(resolveDir, compatibilityFlags) {
  const source = `${IMPORTING}\nexport default { fetch: async () => new Response(await files()) }`
  const modules = [{ type: 'ESModule', path: 'worker.js', contents: await bundle(resolveDir, source, 'esm') }] as const
  // Without `cf: false`, it asks Cloudflare about this machine.
  const worker = new Miniflare(
    convertV4MiniflareOptions({
      modules: [...modules],
      compatibilityDate: '2026-06-01',
      compatibilityFlags,
      cf: false,
    }),
  )
  onTestFinished(() => worker.dispose())
  return (await worker.dispatchFetch('http://localhost/')).text()
}

const tool = (name) => join(ROOT, 'test/node_modules/.bin', name)
const RUNTIMES = Object.entries({
  'an ES module': (cwd) => printedBy(cwd, process.execPath, []),
  CommonJS: (cwd) =>
    printedBy(cwd, process.execPath, [], 'program.cjs', `const { from } = require('fetchmode')\n${EXPORT}\n${PRINT}`),
  Bun: (cwd) => printedBy(cwd, tool('bun'), ['--no-install']),
  Deno: (cwd) => printedBy(cwd, tool('deno'), ['run', '--allow-all', '--no-lock', '--node-modules-dir=manual']),
  'a bundle for a browser': printedByBundle,
  'a worker': (cwd) => servedByWorker(cwd, ['no_nodejs_compat', 'no_nodejs_compat_v2']),
  'a worker with Node compatibility': (cwd) => servedByWorker(cwd, ['nodejs_compat']),
})

const LINES = [['n', 'at'], ...range(ROWS).map((n) => [n, { date: '1970-01-01T09:00:00.000' }])]

test.each(RUNTIMES)('%s writes XLSX and Parquet', async (_, printed) => {
  const [xlsx, parquet] = JSON.parse(await printed(WITH_PEER))
  expect(await xlsxLines(Uint8Array.from(xlsx))).toEqual(LINES)
  expect((await parquetOf(Uint8Array.from(parquet))).rows).toEqual(
    range(ROWS).map((n) => [`${n}`, '1970-01-01 00:00:00+00']),
  )
})

test.each(RUNTIMES)(
  'without hyparquet-writer, %s writes XLSX, and says what to install for Parquet',
  async (_, printed) => {
    const [xlsx, parquet] = JSON.parse(await printed(WITHOUT_PEER))
    expect(await xlsxLines(Uint8Array.from(xlsx))).toEqual(LINES)
    expect(parquet).toMatch(/^UNSUPPORTED: .*npm install hyparquet-writer$/)
  },
)
