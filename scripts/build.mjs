// Builds dist/ from packages/. npm runs this on a git install, so it is plain JavaScript that Node 20 can run.
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

process.chdir(join(dirname(fileURLToPath(import.meta.url)), '..'))

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** Each public entry point is built from the file that its declarations come from. */
const entryPoints = Object.fromEntries(
  Object.values(readJson('package.json').exports)
    .filter((entry) => entry.import)
    .map(({ import: { types, default: output } }) => [
      basename(output, '.js'),
      types.replace('./dist/esm/types', 'packages').replace('.d.ts', '.ts'),
    ]),
)

/** The file that a name such as `@fetchmode/core/host` stands for. npm links no workspace on a git install. */
function sourceOf(specifier) {
  const [, folder, ...rest] = specifier.split('/')
  const { exports } = readJson(`packages/${folder}/package.json`)
  return join(folder, exports[['.', ...rest].join('/')] ?? exports['./*'].replace('*', rest.join('/')))
}

const workspace = {
  name: 'workspace',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^@fetchmode\// }, ({ path }) => ({ path: resolve('packages', sourceOf(path)) })),
}
/** The application's bundler or runtime chooses one of these two files, by package.json. */
const PLATFORMS = Object.fromEntries(
  ['node', 'elsewhere'].map((name) => [`platform/${name}`, `packages/drivers/src/platform/${name}.ts`]),
)
const platformAs = (path) => ({
  name: 'platform',
  setup: ({ onResolve }) => onResolve({ filter: /^#platform$/ }, () => ({ path, external: true })),
})
const shared = {
  entryPoints: { ...entryPoints, ...PLATFORMS },
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
}

rmSync('dist', { recursive: true, force: true })
await build({
  ...shared,
  format: 'esm',
  outdir: 'dist/esm',
  splitting: true,
  plugins: [workspace, platformAs('#platform')],
})
await build({ ...shared, format: 'cjs', outdir: 'dist/cjs', plugins: [workspace, platformAs('./platform/node.js')] })

const manifest = createRequire(import.meta.url).resolve('typescript/package.json')
const tsc = join(dirname(manifest), readJson(manifest).bin.tsc)
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' })

// The compiler leaves the names of our packages, and ".ts", in the imports of declarations.
for (const file of readdirSync('dist/esm/types', { recursive: true })) {
  if (!file.endsWith('.d.ts')) continue
  const path = join('dist/esm/types', file)
  const near = (specifier) => `./${relative(dirname(file), sourceOf(specifier)).replaceAll('\\', '/')}`
  const local = readFileSync(path, 'utf8').replace(/(?<=['"])@fetchmode\/[^'"]+/g, near)
  writeFileSync(path, local.replace(/(['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2'))
}
cpSync('dist/esm/types', 'dist/cjs/types', { recursive: true })
const browser = { './platform/node.js': './platform/elsewhere.js' }
writeFileSync('dist/cjs/package.json', `${JSON.stringify({ type: 'commonjs', browser })}\n`)
