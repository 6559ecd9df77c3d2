import 'fetchmode/drizzle'
import 'fetchmode/knex'
import 'fetchmode/kysely'
import { eq } from 'drizzle-orm'
import type { NodePgDatabase } from 'drizzle-orm/node-postgres'
import * as pg from 'drizzle-orm/pg-core'
import { shape, type TreeNode } from 'fetchmode'
import type { Knex } from 'knex'
import type { Kysely } from 'kysely'
import { is } from './schema.js'

type Category = { id: number; parentId: number | null; name: string }
interface Tables {
  category: Category
  users: { id: number; name: string }
  roles: { id: number; title: string }
  grants: { userId: number; roleId: number; since: Date }
  'app.teams': { id: number; label: string }
  'app.members': { teamId: number; nick: string }
}
declare const db: Kysely<Tables>
declare const knex: Knex
declare const orm: NodePgDatabase

const category = pg.pgTable('category', {
  id: pg.integer().notNull(),
  parentId: pg.integer(),
  name: pg.text().notNull(),
})
const LINK = { key: 'id', parent: 'parentId' } as const

export async function trees(rows: Category[]) {
  type Node = { id: number; parentId: number | null; name: string; children: Node[] }
  type Named = { name: string; below: Named[] }
  const all = db.selectFrom('category').selectAll()
  is<Node[]>()(await all.fetchUsing('tree', LINK).execute())
  is<Node[]>()(await knex<Category>('category').fetchUsing('tree', LINK))
  is<Node[]>()(await orm.select().from(category).fetchUsing('tree', LINK))
  is<TreeNode<Category>[]>()(shape(rows, 'tree', { key: (row) => row.name.trim(), parent: (row) => row.parentId }))
  is<Named[]>()(await all.fetchUsing('tree', { ...LINK, pick: ['name'], childrenAs: 'below' }).execute())
  is<Named[]>()(await all.fetchUsing('tree', { ...LINK, omit: ['id', 'parentId'], childrenAs: 'below' }).execute())
  is<TreeNode<Omit<Category, 'name'>>[]>()(await all.fetchUsing('tree', { ...LINK, exclude: ['name'] }).execute())
  class Folder {
    #open = false
    toggle = () => (this.#open = !this.#open)
  }
  class Branch {
    children: Branch[] = []
  }
  shape(rows, 'tree', { ...LINK, into: Folder })[0].children[0].children satisfies Folder[]
  is<Branch[]>()(shape(rows, 'tree', { ...LINK, into: Branch }))
  // @ts-expect-error: misspelt
  all.fetchUsing('tree', { key: 'id', parent: 'parent' })
  // @ts-expect-error: it needs a parent
  all.fetchUsing('tree', { key: 'id' })
  // @ts-expect-error: only for tree
  all.fetchUsing('unique', LINK)
}

const granted = db
  .selectFrom('users')
  .leftJoin('grants', 'userId', 'users.id')
  .leftJoin('roles', 'roles.id', 'roleId')
  .select(['users.id', 'name', 'title', 'since'])

export async function finishedParents(rows: { id: number; a_id: number; a_b_id: number }[]) {
  const children = { roles: { table: 'roles' } } as const
  is<{ name: string; roles: { title: string }[] }[]>()(
    await granted.fetchUsing('nest', { pick: ['name'], children, value: (user) => user }).execute(),
  )
  is<{ id: number; name: string; roles: { title: string }[] }[]>()(
    await granted.fetchUsing('nest', { value: (user) => user, table: 'users', children }).execute(),
  )
  is<number[][]>()(
    await granted
      .fetchUsing('nest', {
        children: { lengths: { table: 'roles', value: (role) => role.title.length } },
        value: (user) => user.lengths,
      })
      .execute(),
  )
  is<[number, { title: string }[]][]>()(
    await granted.fetchUsing('nest', { children, value: ['id', 'roles'] }).execute(),
  )
  is<string[]>()(await granted.fetchUsing('nest', { children, value: 'name' }).execute())
  is<number[]>()(
    await knex<(typeof rows)[0]>('t').fetchUsing('nest', {
      children: { all: { prefix: 'a_' } },
      value: ({ id, all }) => id + all[0].b_id,
    }),
  )
  const count = (a: { id: number; bs: { id: number }[] }) => a.bs.length
  is<{ id: number; counts: number[] }[]>()(
    shape(rows, 'nest', { children: { counts: { prefix: 'a_', children: { bs: { prefix: 'a_b_' } }, value: count } } }),
  )
  // @ts-expect-error: that child has no children
  shape(rows, 'nest', { children: { counts: { prefix: 'a_', value: count } } })
  // @ts-expect-error: the title is the child's
  granted.fetchUsing('nest', { children, value: (user) => user.title })
  // @ts-expect-error: misspelt
  granted.fetchUsing('nest', { children, value: 'role' })
}

export async function severalTables() {
  // Either join may have missed its table.
  is<{ id: number; name: string; roles: { title: string | null; since: Date | null }[] }[]>()(
    await granted.fetchUsing('nest', { children: { roles: { table: ['roles', 'grants'] } } }).execute(),
  )
  const inner = db
    .selectFrom('users')
    .innerJoin('grants', 'userId', 'users.id')
    .innerJoin('roles', 'roles.id', 'roleId')
    .select(['users.id', 'title', 'since'])
  is<{ id: number; days: number[] }[]>()(
    await inner
      .fetchUsing('nest', { children: { days: { table: ['roles', 'grants'], value: (role) => role.since.getDay() } } })
      .execute(),
  )
  is<{ id: number; since: Date; titles: string[] }[]>()(
    await inner
      .fetchUsing('nest', { table: ['users', 'grants'], children: { titles: { table: ['roles'], value: 'title' } } })
      .execute(),
  )
  // @ts-expect-error: misspelt
  inner.fetchUsing('nest', { children: { roles: { table: ['roles', 'grant'] } } })

  const teams = db
    .selectFrom('app.teams')
    .leftJoin('app.members', 'teamId', 'app.teams.id')
    .select(['app.teams.label', 'app.members.nick'])
  type Team = { label: string; members: { nick: string }[] }
  is<Team[]>()(await teams.fetchUsing('nest', { children: { members: { table: 'app.members' } } }).execute())
  is<Team[]>()(await teams.fetchUsing('nest', { children: { members: { table: 'members' } } }).execute())

  const app = pg.pgSchema('app')
  const role = app.table('role', { title: pg.text().notNull() })
  const grant = app.table('grant', { categoryId: pg.integer().notNull() })
  const joined = orm
    .select()
    .from(category)
    .innerJoin(grant, eq(grant.categoryId, category.id))
    .leftJoin(role, undefined)
  is<{ name: string; roles: { title: string | null; categoryId: number }[] }[]>()(
    await joined.fetchUsing('nest', {
      children: { roles: { table: ['app.role', 'grant'] } },
      value: ({ name, roles }) => ({ name, roles }),
    }),
  )
}
