// Invoices all orders in batches. Workers split the ids into ranges, and each resumes from its stored cursor.
// Run: pnpm exec node examples/batch-job.ts
import type { Kysely } from 'kysely'
import { openShop, type Shop } from './shop.ts'

interface Checkpoint {
  worker: number
  first_id: number
  last_id: number
  /** Null before the first batch and after the last. */
  cursor: string | null
  done: 0 | 1
}

type Db = Kysely<Shop & { checkpoints: Checkpoint }>

/** Divides the ids once. A later start finds the ranges, and how far each has come. */
export async function plan(shop: Kysely<Shop>, workers: number): Promise<Db> {
  const db: Db = shop.withTables()
  await db.schema
    .createTable('checkpoints')
    .ifNotExists()
    .addColumn('worker', 'integer', (column) => column.primaryKey())
    .addColumn('first_id', 'integer')
    .addColumn('last_id', 'integer')
    .addColumn('cursor', 'text')
    .addColumn('done', 'integer')
    .execute()
  const highest = await db.selectFrom('orders').select(db.fn.max('id').as('id')).fetchUsing('scalar').execute()
  const share = Math.ceil(highest / workers)
  const ranges = Array.from(
    { length: workers },
    (_, worker): Checkpoint => ({
      worker,
      first_id: worker * share + 1,
      last_id: (worker + 1) * share,
      cursor: null,
      done: 0,
    }),
  )
  await db
    .insertInto('checkpoints')
    .values(ranges)
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  return db
}

export async function work(db: Db, worker: number, onBatch: (ids: number[]) => void): Promise<void> {
  const range = await db.selectFrom('checkpoints').selectAll().where('worker', '=', worker).executeTakeFirstOrThrow()
  const orders = db
    .selectFrom('orders')
    .select(['id'])
    .where((eb) => eb.between('id', range.first_id, range.last_id))
    .fetchUsing('column')
  // No connection is held between pages, so the loop may write, even through a pool of one.
  for (let { cursor, done } = range; !done; ) {
    const { result: ids, cursor: next } = await orders.page(500, { by: 'id', cursor })
    cursor = next ?? null
    done = next === undefined ? 1 : 0
    // The work and its checkpoint commit together, so a crash neither repeats nor skips a batch.
    await db.transaction().execute(async (trx) => {
      await trx
        .updateTable('orders')
        .set((eb) => ({ invoiced: eb('invoiced', '+', 1) }))
        .where('id', 'in', ids)
        .execute()
      await trx.updateTable('checkpoints').set({ cursor, done }).where('worker', '=', worker).execute()
      onBatch(ids)
    })
  }
}

if (import.meta.main) {
  const db = await plan(openShop(5000), 3)
  await Promise.all(
    [0, 1, 2].map((worker) => work(db, worker, (ids) => console.log(`Worker ${worker}: ${ids[0]} to ${ids.at(-1)}`))),
  )
}
