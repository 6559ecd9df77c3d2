import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, run } from '../support/processes.ts'
import { fromCondaForge, installed } from '../support/programs.ts'
import { reportMissing } from '../support/servers.ts'

const canFetch = Boolean(installed('micromamba'))
if (!canFetch) reportMissing('Docker Compose', 'Install micromamba, which fetches it.')

// `config` checks the file against Compose's schema, and needs no Docker engine.
test.runIf(canFetch)(
  'docker-compose.yml is valid, and has PostgreSQL and MySQL 8.4 at the URLs that it shows',
  { timeout: 120_000 },
  async () => {
    const file = join(ROOT, 'docker-compose.yml')
    const compose = fromCondaForge('docker-compose', 'docker-compose')
    const { services } = JSON.parse(await run(compose, ['--file', file, 'config', '--format', 'json']))
    const shown = (variable) => new URL(readFileSync(file, 'utf8').match(`${variable}=(.*)`)[1])
    const at = ({ hostname, port }, target) => [{ host_ip: hostname, published: port, target }]
    const [postgres, mysql] = [shown('FETCHMODE_PG_URL'), shown('FETCHMODE_MYSQL_URL')]
    expect(services).toMatchObject({
      postgres: {
        image: 'postgres:17',
        ports: at(postgres, 5432),
        environment: { POSTGRES_PASSWORD: postgres.password },
      },
      mysql: { image: 'mysql:8.4', ports: at(mysql, 3306), environment: { MYSQL_ROOT_PASSWORD: mysql.password } },
    })
  },
)
