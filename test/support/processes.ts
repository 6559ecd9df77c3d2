import { type ExecFileOptions, execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'

export const ROOT = join(import.meta.dirname, '../..')

export const COMPILERS = {
  '5.9': join(ROOT, 'test/node_modules/typescript-5.9/bin/tsc'),
  current: join(ROOT, 'node_modules/typescript/bin/tsc'),
}

type Options = Omit<ExecFileOptions, 'encoding'> & { input?: string }

/** Runs a program to its end. Gives its output, and its exit code as `code`. */
export async function attempt(program: string, args: string[], options: Options = {}) {
  const done = promisify(execFile)(program, args, { cwd: ROOT, maxBuffer: 1 << 26, ...options })
  done.child.stdin?.end(options.input)
  const { stdout, stderr, code = 0 } = await done.catch((error) => ({ ...error, code: error.code ?? error.signal }))
  return { code, stdout, output: stdout + stderr }
}

/** The same, for a program that must succeed. Gives what it printed. */
export async function run(program: string, args: string[], options: Options = {}) {
  const { code, stdout, output } = await attempt(program, args, options)
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${code}:\n${output}`)
  return stdout
}

export const node = (args: string[], options: Options = {}) => run(process.execPath, args, options)
