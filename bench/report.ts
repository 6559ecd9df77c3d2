import { mkdirSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join, relative } from 'node:path'
import { type Figure, quantile } from './measure.ts'

const FOLDER = join(import.meta.dirname, 'results')

export function save(name: string, content: string): void {
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(join(FOLDER, name), content)
  console.log(`Wrote ${relative(process.cwd(), join(FOLDER, name))}`)
}

export function saveJson(name: string, results: object): void {
  const machine = { node: process.version, cpu: cpus()[0]?.model, cores: cpus().length }
  save(name, `${JSON.stringify({ machine, ...results }, null, 1)}\n`)
}

export function printRace(progress: string, figures: readonly Figure[]): void {
  const [first] = figures
  if (!first) return
  const title = `${progress} ${first.engine}, ${first.race}, ${first.rows.toLocaleString('en')} rows`
  console.log(`\n${title.padEnd(56)} median ms   spread    CPU ms  speed-up`)
  for (const { contender, medianMs, spread, cpuMs, speedUp, bytes } of figures) {
    const cells = [medianMs.toFixed(3), `${Math.round(spread * 100)}%`, cpuMs.toFixed(3), speedUp.toFixed(2)]
    if (bytes !== undefined) cells.push(`${(bytes / 1e6).toFixed(1)} MB`)
    console.log(`  ${contender.padEnd(54)}${cells.map((cell) => cell.padStart(10)).join('')}`)
  }
}

/** Each figure as the median over the runs. */
export function acrossRuns(figures: readonly Figure[]): Figure[] {
  const groups = Map.groupBy(figures, ({ engine, race, rows, contender }) => [engine, race, rows, contender].join())
  return [...groups.values()].flatMap((runs) => {
    const median = (name: 'medianMs' | 'spread' | 'cpuMs' | 'speedUp'): number =>
      quantile(
        runs.map((run) => run[name]),
        0.5,
      )
    return runs.slice(0, 1).map((run) => ({
      ...run,
      medianMs: median('medianMs'),
      spread: median('spread'),
      cpuMs: median('cpuMs'),
      speedUp: median('speedUp'),
    }))
  })
}

export function printSummary(figures: readonly Figure[]): void {
  const ours = figures.filter(({ contender }) => contender.endsWith(' + fetchmode'))
  const rows = [...Map.groupBy(ours, ({ engine, race, rows }) => `${engine}, ${race}, ${rows}`)].map(
    ([label, hosts]) => [
      label,
      Object.fromEntries(hosts.map(({ contender, speedUp }) => [contender.split(' ')[0], Number(speedUp.toFixed(2))])),
    ],
  )
  console.log('\nSpeed-up with fetchmode:')
  console.table(Object.fromEntries(rows))
}
