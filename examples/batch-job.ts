// Invoices all orders in batches. Workers split the ids into ranges, and each resumes where it last stopped.
// Run: pnpm exec node examples/batch-job.ts
import type { Kysely } from 'kysely'
import { openShop, type Shop } from './shop.ts'

type Db = Kysely<Shop & { checkpoints: { worker: number; done_up_to: number; last_id: number } }>

/** Divides the ids once. A later start finds the ranges, and how far each has come. */
export async function plan(shop: Kysely<Shop>, workers: number): Promise<Db> {
  const db: Db = shop.withTables()
  await db.schema
    .createTable('checkpoints')
    .ifNotExists()
    .addColumn('worker', 'integer', (column) => column.primaryKey())
    .addColumn('done_up_to', 'integer')
    .addColumn('last_id', 'integer')
    .execute()
  const highest = await db.selectFrom('orders').select(db.fn.max('id').as('id')).fetchUsing('scalar').execute()
  const share = Math.ceil(highest / workers)
  const ranges = Array.from({ length: workers }, (_, worker) => ({
    worker,
    done_up_to: worker * share,
    last_id: (worker + 1) * share,
  }))
  await db
    .insertInto('checkpoints')
    .values(ranges)
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  return db
}

export async function work(db: Db, worker: number, onBatch: (ids: number[]) => void): Promise<void> {
  const range = await db.selectFrom('checkpoints').selectAll().where('worker', '=', worker).executeTakeFirstOrThrow()
  const batches = db
    .selectFrom('orders')
    .select(['id'])
    .where('id', '<=', range.last_id)
    .fetchUsing('column')
    .chunks(500, { by: 'id', after: range.done_up_to })
  // No connection is held between chunks, so the loop may write, even through a pool of one.
  for await (const ids of batches) {
    // The work and its checkpoint commit together, so a crash neither repeats nor skips a batch.
    await db.transaction().execute(async (trx) => {
      await trx
        .updateTable('orders')
        .set((eb) => ({ invoiced: eb('invoiced', '+', 1) }))
        .where('id', 'in', ids)
        .execute()
      await trx
        .updateTable('checkpoints')
        .set({ done_up_to: ids.at(-1) })
        .where('worker', '=', worker)
        .execute()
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
