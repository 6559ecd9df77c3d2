import { Lazy } from '@fetchmode/core/host'

/** Our code for each driver. An adapter loads only that of the driver which the application turns out to have. */
export const DRIVERS = {
  pg: new Lazy(() => import('../pg/index.ts')),
  postgres: new Lazy(() => import('../postgres/index.ts')),
  mysql2: new Lazy(() => import('../mysql2/index.ts')),
  sqlite: new Lazy(() => import('../better-sqlite3/index.ts')),
}
