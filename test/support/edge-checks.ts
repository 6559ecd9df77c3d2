/* Runs in a worker, in a page and on Bun, so it uses nothing of Node. */

const attempt = (work) => work().catch((error) => `${error.code ?? error.stack}`)

async function collect(items) {
  const all = []
  for await (const item of items) all.push(item)
  return all
}

/** `users` makes a query of `team`, `id` and `name`, in that order. */
export async function tryEachMethod(users) {
  const teams = () => users().fetchUsing('groupColumn', { key: 'team', value: 'name' })
  const rows = () => users().fetchUsing('row')
  const start = async (format) => {
    const bytes = await new Response(rows().export(format)).arrayBuffer()
    return new TextDecoder().decode(bytes.slice(0, 2))
  }
  const checks = {
    execute: async () => [...(await teams().execute())],
    stream: () => collect(teams().stream()),
    byPages: () => collect(teams().stream({ by: true })),
    async pages() {
      const first = await rows().page(2, { total: true })
      const second = await rows().page(2, { cursor: first.cursor })
      return [first.total, second.result]
    },
    csv: () => new Response(rows().export('csv')).text(),
    json: () => new Response(teams().export('json', { by: true })).json(),
    xlsx: () => start('xlsx'),
    aborted: () =>
      teams()
        .execute({ signal: AbortSignal.abort('stop') })
        .catch(String),
    mistake: () => users().fetchUsing('unique', { key: 'nmae' }).execute(),
  }
  const results = {}
  for (const [name, check] of Object.entries(checks)) results[name] = await attempt(async () => check())
  return results
}

export const USERS = [
  'create table users (id integer primary key, team text, name text)',
  "insert into users values (1, 'b', 'Åsa'), (2, 'a', '=1+1'), (3, 'b', null)",
]

const TEAMS = [
  ['a', ['=1+1']],
  ['b', ['Åsa', null]],
]

export const EXPECTED = {
  execute: TEAMS,
  stream: TEAMS,
  byPages: TEAMS,
  pages: [3, [{ team: 'b', id: 3, name: null }]],
  csv: "team,id,name\r\na,2,'=1+1\r\nb,1,Åsa\r\nb,3,\r\n",
  json: Object.fromEntries(TEAMS),
  xlsx: 'PK',
  aborted: 'stop',
  mistake: 'UNKNOWN_COLUMN',
}
