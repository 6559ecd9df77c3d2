import { type ChildProcess, execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { promisify } from 'node:util'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { fromCondaForge, installed, installedInitdb, unprivileged } from './programs.ts'

const run = promisify(execFile)

interface Server {
  url: string
  socketPath?: string
  stop(): Promise<unknown>
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await new Promise((resolve) => server.close(resolve))
  return port
}

export async function retry<Result>(attempt: () => Promise<Result>, tries = 300): Promise<Result> {
  for (let left = tries; ; left--) {
    try {
      return await attempt()
    } catch (error) {
      if (left === 0) throw error
      await setTimeout(100)
    }
  }
}

async function container(
  image: string,
  port: number,
  env: Record<string, string>,
  ready: RegExp,
  url: string,
): Promise<Server | undefined> {
  if (spawnSync('docker', ['info'], { timeout: 10_000 }).status !== 0) return undefined
  const { GenericContainer, Wait } = await import('testcontainers')
  const started = await new GenericContainer(image)
    .withEnvironment(env)
    .withExposedPorts(port)
    .withWaitStrategy(Wait.forLogMessage(ready))
    .withStartupTimeout(120_000)
    .start()
  return { url: url.replace('HOST', `${started.getHost()}:${started.getMappedPort(port)}`), stop: () => started.stop() }
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'fetchmode-server-'))
  chmodSync(folder, 0o777)
  return folder
}

/** Waits until a server answers. Stopping it removes its folder. */
async function running(
  child: ChildProcess,
  signal: NodeJS.Signals,
  folder: string,
  answers: () => Promise<unknown>,
): Promise<Server['stop']> {
  const exited = once(child, 'exit')
  const stop = async (): Promise<void> => {
    child.kill(signal)
    await exited
    rmSync(folder, { recursive: true, force: true })
  }
  try {
    await retry(answers)
  } catch (error) {
    await stop()
    throw error
  }
  return stop
}

export async function postgresAnswers(url: string): Promise<void> {
  const client = new pg.Client(url).on('error', () => {})
  await client.connect()
  await client.end()
}

/** The data is thrown away, so nothing needs to outlast a crash. Compiling a plan costs more than any test gains by it. */
const THROWAWAY_POSTGRES = [
  '--fsync=off',
  '--synchronous_commit=off',
  '--full_page_writes=off',
  '--wal_level=minimal',
  '--max_wal_senders=0',
  '--jit=off',
]

/** The same for MySQL and MariaDB. A server ignores a `--loose` option that it does not know. */
const THROWAWAY_MYSQL = [
  '--innodb-flush-log-at-trx-commit=0',
  '--innodb-flush-method=nosync',
  '--innodb-doublewrite=0',
  '--skip-log-bin',
  '--loose-debug-no-sync',
  '--loose-innodb-log-writer-threads=OFF',
]

async function localPostgres(initdb: string | undefined): Promise<Server | undefined> {
  if (!initdb) return undefined
  const folder = scratchFolder()
  const options = { ...unprivileged(), cwd: folder }
  await run(initdb, ['-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync'], options)
  const port = await freePort()
  const settings = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', folder, ...THROWAWAY_POSTGRES]
  const child = spawn(join(dirname(initdb), 'postgres'), settings, { ...options, stdio: 'ignore' })
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`
  return { url, stop: await running(child, 'SIGQUIT', folder, () => postgresAnswers(url)) }
}

/** conda-forge's build of Oracle's MySQL. Its server became a package of its own with version 8. */
export const oracleMysql = (version: string): string | undefined =>
  fromCondaForge(`${version.startsWith('5') ? 'mysql' : 'mysql-server'}=${version}`, 'mysqld')

/** A MariaDB or MySQL server of its own, if one is installed. */
export async function localMysql(
  flags: string[] = [],
  { daemon = installed('mariadbd', 'mysqld'), zone = process.env.TZ } = {},
): Promise<Server | undefined> {
  if (!daemon) return undefined
  const folder = scratchFolder()
  const common = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    // A server that starts deletes the temporary tables in this folder.
    `--tmpdir=${folder}`,
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
    ...THROWAWAY_MYSQL,
  ]
  const installer = basename(daemon) === 'mariadbd' ? installed('mariadb-install-db') : undefined
  if (installer) await run(installer, [...common, '--auth-root-authentication-method=normal'])
  else await run(daemon, [...common, '--initialize-insecure'])
  const port = await freePort()
  const socketPath = join(folder, 'socket')
  const settings = [
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${socketPath}`,
    '--max-allowed-packet=64M',
    '--loose-mysqlx=OFF',
  ]
  const child = spawn(daemon, [...common, ...settings, ...flags], {
    stdio: 'ignore',
    env: { ...process.env, TZ: zone },
  })
  const url = `mysql://root@127.0.0.1:${port}/mysql`
  const stop = await running(child, 'SIGKILL', folder, async () => (await mysql.createConnection(url)).end())
  return { url, stop, socketPath }
}

/** `undefined` without micromamba. */
export async function serverOfVersion(engine: string, version: string): Promise<Server | undefined> {
  if (engine === 'postgres') return localPostgres(fromCondaForge(`postgresql=${version}`, 'initdb'))
  const daemon = oracleMysql(version)
  return daemon ? localMysql([], { daemon }) : undefined
}

const given = (url: string | undefined): Server | undefined => (url ? { url, stop: async () => {} } : undefined)

/** The first server of each engine that can be had. */
const ANY_SERVER = {
  postgres: async (): Promise<Server | undefined> =>
    given(process.env.FETCHMODE_PG_URL) ??
    (await container(
      'postgres:17',
      5432,
      { POSTGRES_PASSWORD: 'fetchmode' },
      /listening on IPv4/,
      'postgres://postgres:fetchmode@HOST/postgres',
    )) ??
    (await serverOfVersion('postgres', '18')) ??
    (await localPostgres(installedInitdb())),
  mysql: async (): Promise<Server | undefined> =>
    given(process.env.FETCHMODE_MYSQL_URL) ??
    (await container(
      'mysql:8.4',
      3306,
      { MYSQL_ROOT_PASSWORD: 'fetchmode' },
      /port: 3306 +MySQL/,
      'mysql://root:fetchmode@HOST/mysql',
    )) ??
    (await localMysql()),
}

/** Something that the tests need is absent: a notice on a developer's machine, a failure in CI. */
export function reportMissing(what: string, remedy: string): void {
  if (process.env.CI === 'true') throw new Error(`${what} is not available, and CI must not skip it. ${remedy}`)
  console.warn(`\nSKIPPED: ${what} is not available. ${remedy}\n`)
}

type Engine = keyof typeof ANY_SERVER
const VARIABLES = { postgres: 'FETCHMODE_PG_URL', mysql: 'FETCHMODE_MYSQL_URL' }

/** `name` is an engine, for any server of it, or an engine and a version, as in `mysql-8.4`. */
async function startServer(name: string): Promise<Server | undefined> {
  const [engine, version] = name.split('-') as [Engine, string?]
  if (version) {
    const server = await serverOfVersion(engine, version)
    if (!server) reportMissing(name, 'Install micromamba, which fetches it.')
    return server
  }
  let cause = ''
  const server = await ANY_SERVER[engine]().catch((error: unknown) => {
    cause = ` (${error})`
    return undefined
  })
  if (!server)
    reportMissing(`A ${engine} server${cause}`, `Set ${VARIABLES[engine]}, start Docker, or install the server.`)
  return server
}

/** Starts all at once, and gives their URLs by name. If one fails, the others are stopped. */
export async function startServers(
  names = ['postgres', 'mysql'],
): Promise<{ urls: Record<string, string | undefined>; stop(): Promise<unknown> }> {
  const results = await Promise.allSettled(names.map(startServer))
  const servers = results.map((result) => (result.status === 'fulfilled' ? result.value : undefined))
  const stop = (): Promise<unknown> => Promise.all(servers.map((server) => server?.stop()))
  const failed = results.find((result) => result.status === 'rejected')
  if (failed) {
    await stop()
    throw failed.reason
  }
  return { urls: Object.fromEntries(servers.flatMap((server, at) => (server ? [[names[at], server.url]] : []))), stop }
}
