import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const PATH = `${process.env.PATH}:/usr/sbin:/usr/local/sbin`
const CACHE = join(import.meta.dirname, '../../node_modules/.cache/programs')
const DEBIAN_POSTGRES = '/usr/lib/postgresql'

/** The first of these programs that is installed. */
export function installed(...programs: string[]): string | undefined {
  return programs
    .map((program) =>
      spawnSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8', env: { PATH } }).stdout?.trim(),
    )
    .find(Boolean)
}

/** Debian keeps PostgreSQL's programs off the path. */
export function installedInitdb(): string | undefined {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : []
  return installed(...versions.map((version) => `${DEBIAN_POSTGRES}/${version}/bin/initdb`), 'initdb')
}

/** A program of a conda-forge package, which is fetched the first time. `undefined` without micromamba. */
export function fromCondaForge(spec: string, program: string): string | undefined {
  const micromamba = installed('micromamba')
  if (!micromamba) return undefined
  const prefix = join(CACHE, spec.replace('=', '-'))
  const complete = join(prefix, 'complete')
  if (!existsSync(complete)) {
    rmSync(prefix, { recursive: true, force: true })
    execFileSync(micromamba, ['create', '-q', '-y', '-p', prefix, '--override-channels', '-c', 'conda-forge', spec])
    writeFileSync(complete, '')
  }
  return join(prefix, 'bin', program)
}

/** Options of `spawn` for PostgreSQL, which refuses to run as root. */
export function unprivileged(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {}
  const id = (flag: string): number => Number(spawnSync('id', [flag, 'nobody'], { encoding: 'utf8' }).stdout)
  return { uid: id('-u'), gid: id('-g') }
}
