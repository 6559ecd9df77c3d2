// Builds dist/ from packages/. npm runs this on a git install, so it is plain JavaScript that Node 20 can run.
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

process.chdir(join(dirname(fileURLToPath(import.meta.url)), '..'))

const entryPoints = {
  index: 'packages/core/src/index.ts',
  kysely: 'packages/kysely-adapter/src/index.ts',
  knex: 'packages/knex-adapter/src/index.ts',
  drizzle: 'packages/drizzle-adapter/src/index.ts',
  pg: 'packages/drivers/src/pg/index.ts',
  mysql2: 'packages/drivers/src/mysql2/index.ts',
  'better-sqlite3': 'packages/drivers/src/better-sqlite3/index.ts',
}
const shared = { entryPoints, bundle: true, packages: 'external', platform: 'node', target: 'node20' }

rmSync('dist', { recursive: true, force: true })
await build({ ...shared, format: 'esm', outdir: 'dist/esm', splitting: true })
await build({ ...shared, format: 'cjs', outdir: 'dist/cjs' })

const manifest = createRequire(import.meta.url).resolve('typescript/package.json')
const tsc = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.tsc)
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' })

// The compiler leaves ".ts" in the imports of declarations.
for (const file of readdirSync('dist/esm/types', { recursive: true })) {
  if (!file.endsWith('.d.ts')) continue
  const path = join('dist/esm/types', file)
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2'))
}
cpSync('dist/esm/types', 'dist/cjs/types', { recursive: true })
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')
