// A program: renames one inner name of a package as that is loaded, runs shaped queries, and prints how each ended.
import { subscribe } from 'node:diagnostics_channel'
import { readFileSync } from 'node:fs'
import { registerHooks } from 'node:module'
import { fileURLToPath } from 'node:url'

const { host, engine, url, files, pattern, newest } = JSON.parse(process.argv[2])

let renamed = 0
registerHooks({
  resolve(specifier, context, next) {
    const moved = newest && specifier.startsWith('drizzle-orm')
    return next(specifier, moved ? { ...context, parentURL: import.meta.resolve('../newest/package.json') } : context)
  },
  load(address, context, next) {
    const loaded = next(address, context)
    if (!pattern || !new RegExp(`/node_modules/(${files})[^+]*\\.[cm]?js$`).test(address)) return loaded
    const source = String(loaded.source ?? readFileSync(fileURLToPath(address)))
    return { ...loaded, source: source.replace(new RegExp(pattern, 'gm'), (name) => ++renamed && `${name}Renamed`) }
  },
})

const reasons = new Set()
subscribe('fetchmode:fetch', ({ reason }) => reason && reasons.add(reason))

const ALL = ['id', 'name', 'at', 'doc', 'bytes', 'big']
const SLEEP = { postgres: 'pg_sleep(1)', mysql: 'sleep(1)' }[engine]

async function openPool() {
  if (engine === 'postgres') return new (await import('pg')).default.Pool({ connectionString: url, max: 1 })
  return (await import('mysql2/promise')).createPool({ uri: url, connectionLimit: 1 })
}

/** Each host gives these queries. `stock` runs one without us. */
const OPEN = {
  async bare() {
    const { query } = await import(engine === 'postgres' ? 'fetchmode/pg' : 'fetchmode/mysql2')
    const pool = await openPool()
    const own = (sql, values = []) => Object.assign(query(pool, sql, values), { sql, values })
    return {
      select: (columns, below, table = 'items') =>
        own(`select ${columns} from ${table} where id < ${engine === 'postgres' ? '$1' : '?'} order by id desc`, [
          below,
        ]),
      joined: () =>
        own('select items.id, tags.tag from items left join tags on tags.item = items.id where id < 4 order by id'),
      slow: () => own(`select ${SLEEP}`),
      stock: ({ sql, values }) => pool.query(sql, values).then((result) => result.rows ?? result[0]),
      close: () => pool.end(),
    }
  },
  async kysely() {
    const { PostgresDialect } = await import('fetchmode/kysely')
    const { CamelCasePlugin, Kysely, sql } = await import('kysely')
    const db = new Kysely({
      dialect: new PostgresDialect({ pool: await openPool() }),
      plugins: [new CamelCasePlugin()],
    })
    const joined = db.selectFrom('items').leftJoin('tags', 'tags.item', 'items.id')
    return {
      select: (columns, below, table = 'items') =>
        db.selectFrom(table).select(columns).where('id', '<', below).orderBy('id', 'desc'),
      joined: () => joined.select(['items.id', 'tags.tag']).where('id', '<', 4).orderBy('id'),
      slow: () => db.selectNoFrom(sql.raw(SLEEP).as('slept')),
      stock: (builder) => builder.execute(),
      close: () => db.destroy(),
    }
  },
  async knex() {
    await import('fetchmode/knex')
    const db = (await import('knex')).default({ client: 'pg', connection: url, pool: { min: 0, max: 1 } })
    return {
      select: (columns, below, table = 'items') =>
        db(table).select(columns).where('id', '<', below).orderBy('id', 'desc'),
      joined: () =>
        db('items')
          .leftJoin('tags', 'tags.item', 'items.id')
          .select('items.id', 'tags.tag')
          .where('id', '<', 4)
          .orderBy('id'),
      slow: () => db.raw(`select ${SLEEP}`),
      narrow: (builder) => void builder.limit(1),
      stock: (builder) => builder.then(),
      close: () => db.destroy(),
    }
  },
  async drizzle() {
    await import('fetchmode/drizzle')
    const { defineRelations, desc, eq, lt, relations, sql } = await import('drizzle-orm')
    const { bigint, customType, integer, jsonb, pgTable, text, timestamp } = await import('drizzle-orm/pg-core')
    const pool = await openPool()
    const bytes = customType({ dataType: () => 'bytea' })
    const tableOf = (name) =>
      pgTable(name, {
        id: integer(),
        name: text(),
        at: timestamp(),
        doc: jsonb(),
        bytes: bytes(),
        big: bigint({ mode: 'number' }),
      })
    const [items, tags] = [tableOf('items'), pgTable('tags', { item: integer(), tag: text() })]
    const related = newest
      ? {
          relations: defineRelations({ items, tags }, (r) => ({
            tags: { owner: r.one.items({ from: r.tags.item, to: r.items.id }) },
          })),
        }
      : {
          schema: {
            items,
            tags,
            ofTags: relations(tags, ({ one }) => ({
              owner: one(items, { fields: [tags.item], references: [items.id] }),
            })),
          },
        }
    const { drizzle } = await import('drizzle-orm/node-postgres')
    const db = newest ? drizzle({ client: pool, ...related }) : drizzle(pool, related)
    return {
      related: () => db.query.tags.findMany({ with: { owner: true }, orderBy: (own) => desc(own.item) }),
      select(columns, below, name = 'items') {
        const table = tableOf(name)
        const fields = Object.fromEntries(columns.map((column) => [column, table[column]]))
        return db.select(fields).from(table).where(lt(table.id, below)).orderBy(desc(table.id))
      },
      joined: () =>
        db
          .select({ id: items.id, tag: tags.tag })
          .from(items)
          .leftJoin(tags, eq(tags.item, items.id))
          .where(lt(items.id, 4))
          .orderBy(items.id),
      nested: () =>
        db
          .select({ id: items.id, tags: { tag: tags.tag }, twice: sql`id * 2`.mapWith(String) })
          .from(items)
          .leftJoin(tags, eq(tags.item, items.id))
          .where(lt(items.id, 4))
          .orderBy(items.id),
      slow: () =>
        db
          .select({ slept: sql.raw(SLEEP) })
          .from(items)
          .limit(1),
      narrow: (builder) => void builder.limit(1),
      stock: (builder) => builder.execute(),
      close: () => pool.end(),
    }
  },
}

const { select, joined, nested = joined, related, slow, narrow, stock, close } = await OPEN[host]()
const text = (stream) => new Response(stream).text()

const STEPS = {
  stock: () => stock(select(ALL, 4)),
  rows: () => select(ALL, 3000).fetchUsing('row').execute(),
  pairs: () => select(['id', 'name'], 4).fetchUsing('keyPair').execute(),
  empty: () => select(['id', 'name'], 0).fetchUsing('keyPair').execute(),
  nested: () => nested().fetchUsing('row').execute(),
  tables: () =>
    joined()
      .fetchUsing('nest', { key: 'id', children: { tags: { table: 'tags' } } })
      .execute(),
  stream: () => Array.fromAsync(select(ALL, 3000).fetchUsing('tuple').stream()),
  async left() {
    for await (const name of select(['name'], 3000).fetchUsing('column').stream()) return name
  },
  csv: () => text(select(ALL, 4).fetchUsing('row').export('csv')),
  stored: () => text(select(ALL, 4).fetchUsing('row').export('csv', { values: 'stored' })),
  pages: () => Array.fromAsync(select(['id', 'name'], 6).fetchUsing('row').chunks(2, { by: 'id' })),
  exclude: () =>
    select(['id', 'name'], 4)
      .fetchUsing('row', { exclude: ['name'] })
      .execute(),
  snapshot() {
    const builder = select(['id'], 4)
    const shaped = builder.fetchUsing('column')
    narrow?.(builder)
    return shaped.execute()
  },
  failure: () =>
    select(['id'], 4, 'nowhere')
      .fetchUsing('row')
      .execute()
      .catch((error) => (error.cause ?? error).code),
  abort: () =>
    slow()
      .fetchUsing('column')
      .execute({ signal: AbortSignal.timeout(50) })
      .catch((error) => {
        if (error.name !== 'TimeoutError') throw error
        return error.name
      }),
  afterwards: () => stock(select(ALL, 4)),
}

if (related) {
  STEPS.related = () => related().fetchUsing('row').execute()
  STEPS.relatedPages = () => Array.fromAsync(related().fetchUsing('row').chunks(1, { by: 'item' }))
}
// Raw SQL takes no "exclude".
if (host === 'bare') delete STEPS.exclude

const { FetchModeError } = await import('fetchmode')
const { createHash } = await import('node:crypto')
const { inspect } = await import('node:util')
const outcomes = {}
for (const [name, step] of Object.entries(STEPS)) {
  try {
    const shown = inspect(await step(), { depth: null, maxArrayLength: null, breakLength: Number.POSITIVE_INFINITY })
    outcomes[name] = shown.length > 600 ? createHash('sha256').update(shown).digest('hex') : shown
  } catch (error) {
    outcomes[name] = error instanceof FetchModeError ? 'refused' : `failed: ${error.stack.slice(0, 400)}`
  }
}
await close()
console.log(JSON.stringify({ renamed, reasons: [...reasons], outcomes }))
