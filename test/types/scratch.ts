/* Programs in a scratch folder, with the settings of the cases. */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { attempt, ROOT } from '../support/processes.ts'

export const CLEAN = { code: 0, output: '' }

export const SETTINGS = {
  strict: {},
  'not strict': { strict: false },
  exactOptionalPropertyTypes: { exactOptionalPropertyTypes: true },
}

/** Gives the folder, which lasts until the end of the test. */
export function project(files, compilerOptions = {}, sources = {}) {
  const folder = mkdtempSync(join(import.meta.dirname, 'scratch-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, source] of Object.entries(sources)) writeFileSync(join(folder, name), source)
  const config = { extends: '../tsconfig.json', compilerOptions, include: files }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
  return folder
}

export async function compileWith(compiler, files, compilerOptions = {}, sources = {}, installed = false) {
  const folder = project(files, compilerOptions, sources)
  // Only a package in node_modules has files that declarations cannot name.
  for (const part of installed ? ['dist', 'package.json'] : [])
    cpSync(join(ROOT, part), join(folder, 'node_modules/fetchmode', part), { recursive: true })
  const { code, output } = await attempt(process.execPath, [compiler, '-p', folder, '--pretty', 'false'])
  return { code, output, folder }
}
