import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { BIG, expectAbortReachesServer, seedBigTables } from '../support/big-tables.ts'
import { onEngines } from '../support/engines.ts'
import { openForTest } from '../support/hosts.ts'
import { reported } from '../support/methods.ts'
import { neon } from '../support/neon.ts'

// `pnpm test:matrix` runs the conformance suite and the fault matrix on this driver.
onEngines(['postgres'], seedBigTables, (database) => {
  test.each(['kysely', 'drizzle', 'bare'])('under %s, a socket that cannot pause serves a slow loop', async (name) => {
    const host = openForTest(name, database, { Pool: neon.Pool })
    let rowsRead = 0
    const { reports } = await reported(async () => {
      for await (const rows of host
        .query(BIG)
        .fetchUsing('column', { value: () => ++rowsRead })
        .chunks(10_000)) {
        await setTimeout(50)
        if (rows[0] > 40_000) break
      }
    })
    expect([reports, rowsRead < 150_000]).toMatchObject([[{ path: 'direct', buffered: false, error: undefined }], true])
    await expectAbortReachesServer(host, database)
  })
})
