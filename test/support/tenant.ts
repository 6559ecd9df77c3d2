import { AndNode, ParensNode, sql, WhereNode } from 'kysely'
import { expect } from 'vitest'
import { collect, text } from './results.ts'

/** A tenant filter: only users in the UK, whose ids are 1, 2 and 4. */
export const ukOnlyPlugin = {
  transformQuery({ node }) {
    const filter = sql`country = ${'UK'}`.toOperationNode()
    return {
      ...node,
      where: WhereNode.create(node.where ? AndNode.create(ParensNode.create(node.where.where), filter) : filter),
    }
  },
  async transformResult(args) {
    return args.result
  },
}

/** `builder` selects the ids of all users, in order. */
export async function expectOnlyUk(builder) {
  const ids = builder.fetchUsing('column')
  expect({
    pages: await collect(ids.chunks(1, { by: 'id' })),
    execute: await ids.execute(),
    stream: await collect(ids.stream()),
    chunks: await collect(ids.chunks(2)),
    export: await text(ids.export('json')),
  }).toEqual({
    pages: [[1], [2], [4]],
    execute: [1, 2, 4],
    stream: [1, 2, 4],
    chunks: [[1, 2], [4]],
    export: '[1,2,4]',
  })
}
