import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { onEngines } from '../support/engines.ts'
import { blocksOf, read, seedManual, withChecks, writePreludes } from '../support/manual.ts'
import { attempt, COMPILERS, node, ROOT } from '../support/processes.ts'
import { packedFiles } from '../support/weight.ts'

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
)

const folder = mkdtempSync(join(import.meta.dirname, 'scratch-'))
afterAll(() => rmSync(folder, { recursive: true }))
const preludesOf = await writePreludes(folder)
const EXAMPLES = PAGES.map((page) => ({
  page,
  files: blocksOf(page).map((code, index) => {
    const name = `${page.replace(/\W/g, '-')}-${index}.ts`
    writeFileSync(join(folder, name), withChecks(code))
    return name
  }),
})).filter(({ files }) => files.length > 0)

test.each(Object.entries(COMPILERS))(
  'the examples of the manual compile on TypeScript %s',
  { timeout: 120_000 },
  async (_, compiler) => {
    const config = {
      extends: '../../types/tsconfig.json',
      compilerOptions: { lib: ['esnext'], allowImportingTsExtensions: true },
      include: ['.'],
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    expect(await attempt(process.execPath, [compiler, '-p', folder])).toMatchObject({ code: 0, output: '' })
  },
)

onEngines(['postgres'], seedManual, (database) => {
  test.each(EXAMPLES)('the examples of $page give what they show', async ({ page, files }) => {
    const program = `${[...preludesOf(page), ...files].map((file) => `await import('./${file}')`).join('\n')}\nprocess.exit()`
    const output = await node(['--input-type=module', '-e', program], {
      cwd: folder,
      env: { ...process.env, DATABASE_URL: database.url, TZ: 'Europe/Berlin' },
    })
    expect(output).toBe('shown\n'.repeat(read(page).split('\n// => ').length - 1))
  })
})

test.each(PAGES)('the links of %s lead somewhere, in the installed package too', (page) => {
  const packed = packedFiles().flatMap((file) => [file, dirname(file)])
  const anchors = (target) =>
    [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = [...read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    return !packed.includes(target) || (anchor !== '' && !anchors(target).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
