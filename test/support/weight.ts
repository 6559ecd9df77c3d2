import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'

const ROOT = join(import.meta.dirname, '../..')

/** The files that npm packs, relative to the root. */
export function packedFiles(): string[] {
  const { files }: { files: string[] } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const within = (folder: string): string[] =>
    readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
      if (entry.name === 'node_modules') return []
      return entry.isDirectory() ? within(join(folder, entry.name)) : [join(folder, entry.name)]
    })
  return ['package.json', 'README.md', 'LICENSE', ...files.flatMap(within)]
}

export function installedBytes(): number {
  return packedFiles().reduce((sum, file) => sum + statSync(join(ROOT, file)).size, 0)
}

/** The bytes that a minified bundle with code splitting loads at its start, for one export. The host is left out. */
export async function startBytes(name: string, entry: string): Promise<number> {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from '${entry}'`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: ['kysely', 'hyparquet-writer'],
    // The paths of our tsconfig.json would lead to the source.
    tsconfigRaw: {},
    outdir: 'unwritten',
    write: false,
    metafile: true,
  })
  const { outputs } = metafile
  const loaded = new Set(Object.keys(outputs).filter((file) => outputs[file]?.entryPoint === '<stdin>'))
  let bytes = 0
  for (const file of loaded) {
    bytes += outputs[file]?.bytes ?? 0
    for (const { kind, external, path } of outputs[file]?.imports ?? [])
      if (kind === 'import-statement' && !external) loaded.add(path)
  }
  return bytes
}
