import { subscribe, unsubscribe } from 'node:diagnostics_channel'

/** Each way to run a shaped query in a list mode, giving all its items. Pages go by the column `id`. */
export const METHODS = {
  execute: (query, options = {}) => query.execute(options),
  stream: (query, options = {}) => Array.fromAsync(query.stream(options)),
  chunks: async (query, options = {}) => (await Array.fromAsync(query.chunks(700, options))).flat(),
  pages: async (query, options = {}) => (await Array.fromAsync(query.chunks(700, { by: 'id', ...options }))).flat(),
  export: (query, options = {}) => new Response(query.export('json', options)).json(),
}

/** Runs `work`, and gives its result or error with what was published until then. */
export async function reported(work) {
  const reports = []
  const listener = (report) => reports.push(report)
  subscribe('fetchmode:fetch', listener)
  try {
    return { result: await work(), reports }
  } catch (error) {
    return { error, reports }
  } finally {
    unsubscribe('fetchmode:fetch', listener)
  }
}

export const PEOPLE = 'select id, name from people order by id'
export const NAMES = Array.from({ length: 2000 }, (_, index) => `name ${index + 1} ${'x'.repeat(60)}`)

/** Enough rows for several network chunks and batches. */
export async function seedPeople({ run, insert }) {
  await run('create table people (id integer primary key, name varchar(100))')
  await insert(
    'people',
    NAMES.map((name, index) => [index + 1, name]),
  )
}
