/* Programs in a scratch folder, with the settings of the cases. */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { attempt, COMPILERS, ROOT } from '../support/processes.ts'
import { compile } from '../support/typescript-5.9.ts'
import { VARIANT } from '../support/variant.ts'

/** Of a table by version of TypeScript, the entry that this project tests. */
export const tested = (versions) =>
  Object.entries(versions).filter(([version]) => version === (VARIANT === 'older-typescript' ? '5.9' : 'current'))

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
  if (compiler === COMPILERS['5.9']) return { ...compile(join(folder, 'tsconfig.json')), folder }
  // Each further thread would work out the same types of the libraries again.
  const { code, output } = await attempt(process.execPath, [
    compiler,
    '-p',
    folder,
    '--pretty',
    'false',
    '--singleThreaded',
  ])
  return { code, output, folder }
}
