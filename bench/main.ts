import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { type Engine, type ScratchDatabase, scratchDatabase } from '../test/support/scratch-database.ts'
import { startServers } from '../test/support/servers.ts'
import { allocations } from './allocations.ts'
import { chart } from './chart.ts'
import { Connections } from './connections.ts'
import { seed, seedMusic } from './data.ts'
import { FILE_ROWS, fileRaces } from './file-races.ts'
import { httpService } from './http.ts'
import { check, type Figure, measure, type Race, warmUp } from './measure.ts'
import { bufferedMemory, exportMemory, fileMemory, pausedMemory, seedForMemory } from './memory.ts'
import { ownQueryRaces } from './own-query.ts'
import { allRaces } from './races.ts'
import { acrossRuns, printRace, printSummary, save, saveJson } from './report.ts'
import { growth, pageCost } from './scaling.ts'
import { SHAPES } from './shapes.ts'
import { typeCost } from './type-cost.ts'
import { importTimes, packageSizes } from './weight.ts'

const USAGE = `pnpm bench [quick | targets | files | http | memory | paused | allocations | scaling | types | weight] [--engine postgres|mysql|sqlite] [--only <pattern>] [--runs <n>]
pnpm bench --url <SQLite file or database URL> --sql "<select>"`

// Users are seldom in UTC, where a local date costs less.
process.env.TZ ??= 'Europe/Berlin'

const text = { type: 'string' } as const
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { engine: text, only: text, runs: text, url: text, sql: text },
})
const [command = 'full'] = positionals
const engines = (['postgres', 'mysql', 'sqlite'] as const).filter((engine) => engine === (values.engine ?? engine))
const runs = Number(values.runs ?? 1)

async function onEachEngine(work: (database: ScratchDatabase) => Promise<void>): Promise<void> {
  const { urls, stop } = await startServers()
  try {
    for (const engine of engines) {
      const url = engine === 'sqlite' ? '' : urls[engine]
      if (url === undefined) continue
      const database = await scratchDatabase(engine, url)
      await work(database).finally(() => database.drop())
    }
  } finally {
    await stop()
  }
}

/** All races run once before any is timed, so that shared code has seen every mode and query, as in an application. */
async function runRaces(races: readonly Race[], budgetMs: number, only = /./): Promise<Figure[]> {
  for (const race of races) if (race.rows <= 25_000) await check(race)
  await warmUp(
    races.filter(({ rows }) => rows <= 50),
    Math.min(budgetMs * 40, 4000),
  )
  const chosen = races.filter(({ name, rows }) => new RegExp(values.only ?? only).test(`${name} ${rows}`))
  const figures: Figure[] = []
  for (let run = 0; run < runs; run++) {
    for (const [index, race] of chosen.entries()) {
      if (race.rows > 25_000 && run === 0) await check(race)
      const measured = await measure(race, budgetMs * (race.rows >= 25_000 || race.name.startsWith('without') ? 4 : 1))
      printRace(`[${run * chosen.length + index + 1}/${runs * chosen.length}]`, measured)
      figures.push(...measured)
    }
  }
  return figures
}

function finish(figures: readonly Figure[], charted: (figure: Figure) => boolean): void {
  const medians = acrossRuns(figures)
  printSummary(medians)
  saveJson('speed.json', { runs, figures: medians })
  save('speed.svg', chart(medians.filter(charted)))
}

const SUITES = {
  full: { sizes: [5, 50, 500, 5000, 25_000, 250_000], streamRows: 250_000, budgetMs: 150, only: /./ },
  quick: { sizes: [50, 25_000], streamRows: 25_000, budgetMs: 30, only: /./ },
  targets: { sizes: [5, 50, 25_000], streamRows: 1000, budgetMs: 200, only: /^sales|^keyPair 5$|^nest/ },
}

async function speed(suite: keyof typeof SUITES): Promise<void> {
  const figures: Figure[] = []
  const { sizes, streamRows, budgetMs, only } = SUITES[suite]
  const large = suite !== 'quick'
  await onEachEngine(async (database) => {
    console.log(`\nFilling the ${database.engine} tables`)
    await seed(database, sizes, streamRows, large ? [20, 25_000, 200_000] : [20, 25_000])
    if (large) await seedMusic(database)
    const connections = new Connections(database)
    try {
      const races = await allRaces(connections, sizes, streamRows, large)
      figures.push(...(await runRaces(races, budgetMs, only)))
    } finally {
      await connections.close()
    }
  })
  // The narrow tables: keyPair at each size, the other modes at one, and the streams.
  const charted = ({ race, rows }: Figure): boolean =>
    /^(keyPair|grouped stream|JSON export)$/.test(race) || (rows === 25_000 && SHAPES.some(({ mode }) => mode === race))
  finish(figures, charted)
}

async function ownQuery(url: string, sql: string): Promise<void> {
  const scheme = /^(postgres|mysql|mariadb)(ql)?:\/\//.exec(url)?.[1]
  const engine: Engine = scheme === undefined ? 'sqlite' : scheme === 'postgres' ? 'postgres' : 'mysql'
  const connections = new Connections({
    engine,
    url: scheme ? url : resolve(process.env.INIT_CWD ?? '.', url),
    readOnly: true,
  })
  try {
    finish(await runRaces(await ownQueryRaces(connections, sql), 300), () => true)
  } finally {
    await connections.close()
  }
}

async function files(): Promise<void> {
  const figures: Figure[] = []
  const peaks: object[] = []
  await onEachEngine(async (database) => {
    await seed(database, [], 0, [FILE_ROWS])
    const connections = new Connections(database)
    figures.push(...(await runRaces(fileRaces(connections), 200).finally(() => connections.close())))
    if (new RegExp(values.only ?? '').test('memory')) peaks.push(...(await fileMemory(database, FILE_ROWS)))
  })
  printSummary(acrossRuns(figures))
  console.table(peaks)
  saveJson('files.json', { runs, figures: acrossRuns(figures), peaks })
}

async function http(): Promise<void> {
  const rows: object[] = []
  await onEachEngine(async (database) => {
    await seed(database, [], 0, [25_000])
    rows.push(...(await httpService({ engine: database.engine, url: database.url })))
  })
  console.table(rows)
  saveJson('http.json', { services: rows })
}

async function memory(): Promise<void> {
  const buffered: object[] = []
  const exports: object[] = []
  await onEachEngine(async (database) => {
    console.log(`Measuring on ${database.engine}`)
    await seedForMemory(database)
    buffered.push(...bufferedMemory(database))
    await exportMemory(database, (row) => {
      console.log(Object.values(row).join('  '))
      exports.push(row)
    })
  })
  console.table(buffered)
  console.table(exports)
  saveJson('memory.json', { buffered, exports })
}

async function paused(): Promise<void> {
  const rows: object[] = []
  const only = new RegExp(values.only ?? '')
  await onEachEngine(async (database) => void rows.push(...(await pausedMemory(database, only))))
  console.table(rows)
  saveJson('paused.json', { streams: rows })
}

async function shortQuery(): Promise<void> {
  const rows: object[] = []
  await onEachEngine(async (database) => void rows.push(...(await allocations(database))))
  console.table(rows)
  saveJson('allocations.json', { queries: rows })
}

async function scaling(): Promise<void> {
  const inputs = await growth()
  const pages: object[] = []
  await onEachEngine(async (database) => void pages.push(...(await pageCost(database))))
  console.table(inputs)
  console.table(pages)
  saveJson('scaling.json', { inputs, pages })
}

async function types(): Promise<void> {
  const rows = typeCost()
  console.table(rows)
  saveJson('types.json', { instantiations: rows })
}

async function weight(): Promise<void> {
  const results = { sizes: await packageSizes(), imports: importTimes() }
  console.table(results.sizes)
  console.table(results.imports)
  saveJson('weight.json', results)
}

const commands = new Map(
  Object.entries({
    full: () => speed('full'),
    quick: () => speed('quick'),
    targets: () => speed('targets'),
    files,
    http,
    memory,
    paused,
    allocations: shortQuery,
    scaling,
    types,
    weight,
  }),
)
const { url, sql } = values
const chosen = url && sql ? () => ownQuery(url, sql) : commands.get(command)
if (!chosen || engines.length === 0 || !(runs >= 1) || Boolean(url) !== Boolean(sql)) {
  console.error(USAGE)
  process.exitCode = 2
} else {
  await chosen().catch((error: Error) => {
    console.error(`The benchmark failed: ${error.message || error}`)
    process.exitCode = 1
  })
}
