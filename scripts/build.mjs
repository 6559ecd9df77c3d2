// Builds dist/ from packages/. npm runs this on a git install, so it is plain JavaScript that Node 20 can run.
import { rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildCode } from './code.mjs'
import { buildDeclarations } from './declarations.mjs'

process.chdir(join(dirname(fileURLToPath(import.meta.url)), '..'))

rmSync('dist', { recursive: true, force: true })
await buildCode()
buildDeclarations()
