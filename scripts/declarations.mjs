// Gives each entry point one file of declarations. They share `core.d.ts`, and nothing is kept that a user cannot reach.
// The bundlers of declarations need the compiler's JavaScript API, which TypeScript 7 lacks.
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, sep } from 'node:path'
import { ENTRIES, readJson, sourceOf, write } from './workspace.mjs'

const EMITTED = 'dist/declarations'
/** The compiler writes each import and re-export on one line. */
const LINK = /^(import|export) (?:(type )?\{(.*)\} from )?'(.*)';\n/gm
const DECLARED = /^(?:export )?(?:declare )?(?:abstract )?(?:type|interface|class|function|const) ([\w$]+)/gm

const isCore = (source) => source.startsWith(`core${sep}`)

/** A file's declarations, and its imports and re-exports. Those of our own files have a `source`. */
function read(source) {
  const text = readFileSync(join(EMITTED, source.replace(/\.ts$/, '.d.ts')), 'utf8')
  const links = [...text.matchAll(LINK)].map(([, verb, onlyTypes, list = '', from]) => ({
    verb,
    from,
    source: from.startsWith('.')
      ? join(dirname(source), from)
      : from.startsWith('@fetchmode/')
        ? sourceOf(from)
        : undefined,
    names: list.split(',').flatMap((name) => (name.trim() ? `${onlyTypes ?? ''}${name.trim()}` : [])),
  }))
  return { source, links, body: text.replace(LINK, '').replace(/^export \{\};\n/m, '') }
}

function reachableFrom(entry) {
  const files = new Map([[entry, read(entry)]])
  for (const { links } of files.values())
    for (const { source } of links) if (source && !files.has(source)) files.set(source, read(source))
  return [...files.values()]
}

/** Joins files into one scope, so each name at their top level has to be unique among them. */
function joined(files) {
  const owners = new Map()
  const imports = new Map()
  for (const { source: own, links, body } of files) {
    for (const [, name] of body.matchAll(DECLARED)) {
      if ((owners.get(name) ?? own) !== own)
        throw new Error(`${own} and ${owners.get(name)} both declare ${name}. Rename one.`)
      owners.set(name, own)
    }
    for (const { verb, from, source, names } of links) {
      if (
        verb !== 'import' ||
        files.some((file) => file.source === source) ||
        (source && isCore(source) === isCore(own))
      )
        continue
      const path = source ? './core.js' : from
      imports.set(path, new Set([...(imports.get(path) ?? []), ...names.map((name) => name.replace(/^type /, ''))]))
    }
  }
  const head = [...imports].map(([path, names]) => `import type { ${[...names].join(', ')} } from '${path}';\n`)
  return { head: head.join(''), bodies: files.map(({ body }) => body) }
}

const exportsOf = ({ links }) => links.flatMap(({ verb, names }) => (verb === 'export' ? names : [])).join(', ')

export function buildDeclarations() {
  const manifest = createRequire(import.meta.url).resolve('typescript/package.json')
  const tsc = join(dirname(manifest), readJson(manifest).bin.tsc)
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', EMITTED], { stdio: 'inherit' })
  const outputs = new Map()
  const ofCore = new Map()
  for (const [name, source] of Object.entries(ENTRIES)) {
    const files = reachableFrom(join(source))
    for (const file of files) if (isCore(file.source)) ofCore.set(file.source, file)
    const [entry] = files
    if (isCore(entry.source)) outputs.set(name, `export { ${exportsOf(entry)} } from './core.js';\n`)
    else {
      const { head, bodies } = joined(files.filter((file) => !isCore(file.source)))
      // Only what the entry point itself exports is public.
      const inner = bodies.slice(1).map((body) => body.replace(/^export /gm, ''))
      // A user's declarations can name a type of core only if the entry that exports it is in the program.
      const index = "import type {} from './index.js';\n"
      outputs.set(name, `${index}${head}${bodies[0]}${inner.join('')}export { ${exportsOf(entry)} };\n`)
    }
  }
  const { head, bodies } = joined([...ofCore.values()])
  outputs.set('core', `${head}${bodies.join('')}export {};\n`)
  rmSync(EMITTED, { recursive: true })
  for (const [name, text] of outputs) for (const format of ['esm', 'cjs']) write(`dist/${format}/${name}.d.ts`, text)
}
