import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { installed, installedInitdb, unprivileged } from './programs.ts'
import { freePort, postgresAnswers, retry, scratchFolder } from './servers.ts'

const initdb = installedInitdb()
const pgpool = installed('pgpool')

export const canStartPgpool = Boolean(initdb && pgpool)

/** Starts a primary, a streaming standby and Pgpool-II on loopback. Reads outside a transaction go to either. */
export async function startPgpool() {
  const folder = scratchFolder()
  const options = { ...unprivileged(), cwd: folder }
  const tool = (name, ...args) => execFileSync(join(dirname(initdb), name), args, { ...options, stdio: 'pipe' })
  const urlOf = (port) => `postgres://postgres@127.0.0.1:${port}/postgres`
  const stops = []
  async function serve(program, args, port, signal) {
    const child = spawn(program, args, { ...options, stdio: 'ignore' })
    const exited = once(child, 'exit')
    stops.unshift(() => child.kill(signal) && exited)
    await retry(() => postgresAnswers(urlOf(port)))
  }
  const close = async () => {
    for (const stop of stops) await stop()
    rmSync(folder, { recursive: true, force: true })
  }
  const [primary, standby, front, control] = [await freePort(), await freePort(), await freePort(), await freePort()]
  const postgres = (name, port) =>
    serve(
      join(dirname(initdb), 'postgres'),
      ['-D', name, '-F', '-h', '127.0.0.1', '-p', port, '-k', folder],
      port,
      'SIGQUIT',
    )
  try {
    tool('initdb', '-D', 'primary', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync')
    await postgres('primary', primary)
    tool('pg_basebackup', '-D', 'standby', '-d', urlOf(primary), '-R', '-c', 'fast', '--no-sync')
    await postgres('standby', standby)
    const settings = {
      backend_clustering_mode: 'streaming_replication',
      listen_addresses: '127.0.0.1',
      port: front,
      pcp_listen_addresses: '127.0.0.1',
      pcp_port: control,
      // Versions 4.4 and later know the first two by other names, and ignore these.
      socket_dir: folder,
      pcp_socket_dir: folder,
      logdir: folder,
      pid_file_name: join(folder, 'pgpool.pid'),
      num_init_children: 16,
      load_balance_mode: 'on',
      statement_level_load_balance: 'on',
      sr_check_user: 'postgres',
      pool_passwd: '',
      ...Object.fromEntries(
        [primary, standby].flatMap((port, index) => [
          [`backend_hostname${index}`, '127.0.0.1'],
          [`backend_port${index}`, port],
          [`backend_weight${index}`, 1],
        ]),
      ),
    }
    const lines = Object.entries(settings).map(([name, value]) => `${name} = '${value}'\n`)
    writeFileSync(join(folder, 'pgpool.conf'), lines.join(''))
    writeFileSync(join(folder, 'pcp.conf'), '')
    await serve(pgpool, ['-n', '-f', join(folder, 'pgpool.conf'), '-F', join(folder, 'pcp.conf')], front, 'SIGINT')
  } catch (error) {
    await close()
    throw error
  }
  return { primary: urlOf(primary), standby: urlOf(standby), front: urlOf(front), close }
}
