import type { Figure } from './measure.ts'

const SERIES = [
  { contender: 'kysely + fetchmode', label: 'Kysely', color: '#2563a8' },
  { contender: 'knex + fetchmode', label: 'Knex', color: '#d9822b' },
  { contender: 'drizzle + fetchmode', label: 'Drizzle', color: '#3f9b6a' },
]
const ENGINE_NAMES: Record<string, string> = { postgres: 'PostgreSQL', mysql: 'MariaDB / MySQL', sqlite: 'SQLite' }
const LABELS = 205
const PANEL = 250
const BAR = 13
const ROW = 54
const TOP = 92

const text = (x: number, y: number, content: string, extra = ''): string =>
  `<text x="${x}" y="${y}" ${extra}>${content}</text>`

/** A panel an engine, a row a race, and a bar a host: its speed-up over the stock host. All panels have one scale. */
export function chart(figures: readonly Figure[]): string {
  const shown = figures.filter((figure) => SERIES.some(({ contender }) => contender === figure.contender))
  const labelOf = ({ race, rows }: Figure): string => `${race}, ${rows.toLocaleString('en')} rows`
  const engines = [...new Set(shown.map(({ engine }) => engine))]
  const labels = [...new Set([...Map.groupBy(shown, ({ race }) => race).values()].flat().map(labelOf))]
  const unit = (PANEL - 55) / Math.max(2, ...shown.map(({ speedUp }) => speedUp))
  const width = Math.max(LABELS + engines.length * PANEL, 640)
  const bottom = TOP + labels.length * ROW

  const panels = engines.flatMap((engine, column) => {
    const left = LABELS + column * PANEL
    const bars = shown
      .filter((figure) => figure.engine === engine)
      .map((figure) => {
        const series = SERIES.findIndex(({ contender }) => contender === figure.contender)
        const y = TOP + labels.indexOf(labelOf(figure)) * ROW + series * (BAR + 2)
        const length = Math.round(figure.speedUp * unit)
        const bar = `<rect x="${left}" y="${y}" width="${length}" height="${BAR}" fill="${SERIES[series]?.color}"/>`
        return bar + text(left + Math.max(length, Math.round(unit)) + 5, y + 11, `${figure.speedUp.toFixed(2)}×`)
      })
    const level = Math.round(left + unit)
    return [
      text(left, TOP - 14, ENGINE_NAMES[engine] ?? engine, 'font-weight="bold" font-size="13"'),
      ...bars,
      `<line x1="${level}" x2="${level}" y1="${TOP - 5}" y2="${bottom - 6}" stroke="#222" stroke-dasharray="3 3"/>`,
      text(level, bottom + 8, 'no gain', 'text-anchor="middle"'),
    ]
  })
  const legend = SERIES.map(
    ({ label, color }, index) =>
      `<rect x="${16 + index * 80}" y="39" width="12" height="12" fill="${color}"/>${text(33 + index * 80, 49, label)}`,
  )
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + 24}" font-family="sans-serif" font-size="11.5" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(16, 26, 'Speed-up over the same query with a hand-written loop', 'font-size="15" font-weight="bold"'),
    ...legend,
    ...labels.map((label, row) => text(LABELS - 10, TOP + row * ROW + 25, label, 'text-anchor="end"')),
    ...panels,
    '</svg>\n',
  ].join('\n')
}
