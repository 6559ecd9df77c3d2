// Bundles the source into chunks, so that an application loads only what it uses. CommonJS gets the very same chunks.
import { basename, dirname, join, relative, resolve } from 'node:path'
import { build, transform } from 'esbuild'
import { ENTRIES, sourceOf, write } from './workspace.mjs'

/** The application's bundler or runtime chooses between each of these and `elsewhere`, by package.json. */
const PLATFORMS = { '#platform': 'node', '#network': 'node-network' }

const workspace = {
  name: 'workspace',
  setup({ onResolve }) {
    onResolve({ filter: /^@fetchmode\// }, ({ path }) => ({ path: resolve('packages', sourceOf(path)) }))
    onResolve({ filter: /^#/ }, ({ path }) => ({ path, external: true }))
  },
}

export async function buildCode() {
  const entryPoints = {
    ...ENTRIES,
    // As entry points these get a chunk each, so that a bundle of `shape` has nothing of what `from` needs.
    'unused/shape': 'core/src/shape.ts',
    'unused/from': 'core/src/from.ts',
    ...Object.fromEntries(
      [...Object.values(PLATFORMS), 'elsewhere'].map((name) => [`platform/${name}`, `drivers/src/platform/${name}.ts`]),
    ),
  }
  const { outputFiles } = await build({
    entryPoints: Object.entries(entryPoints).map(([out, source]) => ({ out, in: join('packages', source) })),
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    format: 'esm',
    splitting: true,
    outdir: 'dist/esm',
    chunkNames: 'parts/[name]-[hash]',
    plugins: [workspace],
    write: false,
  })
  for (const { path, text } of outputFiles) {
    const file = relative('dist/esm', path)
    if (file.startsWith('unused')) continue
    // esbuild imports chunks for their side effects, and ours have none.
    const code = text.replace(/^import "\.[^"]*";\n/gm, '')
    write(path, code)
    write(join('dist/cjs', file), await asCommonJs(code, file))
  }
  const browser = Object.fromEntries(
    Object.values(PLATFORMS).map((name) => [`./platform/${name}.js`, './platform/elsewhere.js']),
  )
  write('dist/cjs/package.json', `${JSON.stringify({ type: 'commonjs', browser })}\n`)
}

async function asCommonJs(code, file) {
  const platform = (name) => `./${relative(dirname(file), `platform/${PLATFORMS[name]}.js`).replaceAll('\\', '/')}`
  const local = code
    .replace(/(?<=from ")#\w+/g, platform)
    // `Lazy` takes a module as well as a promise of one. Jest has no import() by default.
    .replace(/\bimport\((?="\.)/g, 'require(')
    // Converted by esbuild, each use of an imported name would go through a getter.
    .replace(
      /^import (\{[^}]*\}) from ("\.[^"]*");/gm,
      (_, names, path) => `const ${names.replaceAll(' as ', ': ')} = require(${path});`,
    )
  const converted = await transform(local, {
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    sourcefile: `${basename(file, '.js')}.mjs`,
  })
  return `"use strict";\n${converted.code}`
}
