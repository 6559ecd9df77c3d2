import { isDeepStrictEqual } from 'node:util'

export interface Contender {
  readonly name: string
  /** The contender that its speed-up is measured against, and whose result it must equal. */
  readonly baseline: string
  readonly run: () => Promise<unknown>
  /** False for the floor, which has no result. */
  readonly checked?: boolean
}

export interface Race {
  readonly engine: string
  readonly name: string
  readonly rows: number
  readonly contenders: readonly Contender[]
  /** Makes results comparable, outside the timing. */
  readonly normalize?: (result: never) => unknown
  /** What each result must come to, where the baseline's is of another kind. */
  readonly expected?: unknown
  /** The size of a result that is a file. */
  readonly bytes?: (result: never) => number
}

export interface Figure {
  readonly engine: string
  readonly race: string
  readonly rows: number
  readonly contender: string
  readonly medianMs: number
  /** The interquartile range, as a share of the median. */
  readonly spread: number
  readonly cpuMs: number
  readonly speedUp: number
  readonly bytes?: number | undefined
}

/** A sample repeats a short query until it lasts about this long. */
const SAMPLE_MS = 4
const LEAST_ROUNDS = 5

export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * share
  return ((sorted[Math.floor(at)] ?? 0) + (sorted[Math.ceil(at)] ?? 0)) / 2
}

/** Runs each contender once and fails if its result differs from its baseline's. */
export async function check({
  engine,
  name,
  contenders,
  expected,
  normalize = (result) => result,
}: Race): Promise<void> {
  const results = new Map<string, unknown>()
  for (const contender of contenders) {
    const result = await contender.run()
    if (contender.checked === false) continue
    const normal = await normalize(result as never)
    if (contender.name === contender.baseline) results.set(contender.name, normal)
    if (isDeepStrictEqual(normal, expected ?? results.get(contender.baseline))) continue
    throw new Error(
      `${engine}, ${name}: the result of "${contender.name}" differs from that of "${contender.baseline}".`,
    )
  }
}

type Sample = Pick<Figure, 'cpuMs' | 'bytes'> & { readonly ms: number }

async function sample(run: Contender['run'], repeats: number, bytes: Race['bytes']): Promise<Sample> {
  let size: number | undefined
  const cpu = process.cpuUsage()
  const start = performance.now()
  for (let index = 0; index < repeats; index++) {
    const result = await run()
    size = bytes?.(result as never)
  }
  const ms = (performance.now() - start) / repeats
  const { user, system } = process.cpuUsage(cpu)
  return { ms, cpuMs: (user + system) / 1000 / repeats, bytes: size }
}

let randomState = 1

/** A new order each round, so that no contender always pays for the garbage of the same neighbour. */
function shuffled<Item>(items: readonly Item[]): Item[] {
  const draw = (): number => {
    randomState = (randomState * 48_271) % 2_147_483_647
    return randomState
  }
  return items
    .map((item) => ({ item, rank: draw() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item)
}

/** Runs the contenders interleaved, after a warm-up, for about `budgetMs` each. */
export async function measure(race: Race, budgetMs: number): Promise<Figure[]> {
  const lanes = race.contenders.map((contender) => ({
    ...contender,
    repeats: 1,
    samples: [] as Sample[],
  }))
  const runFor = async (ms: number, leastRounds: number): Promise<void> => {
    const end = performance.now() + ms * lanes.length
    for (let round = 0; round < leastRounds || performance.now() < end; round++) {
      for (const lane of shuffled(lanes)) lane.samples.push(await sample(lane.run, lane.repeats, race.bytes))
    }
  }
  await runFor(budgetMs / 3, 1)
  for (const lane of lanes)
    lane.repeats = Math.ceil(
      SAMPLE_MS /
        quantile(
          lane.samples.splice(0).map(({ ms }) => ms),
          0.5,
        ),
    )
  await runFor(budgetMs, LEAST_ROUNDS)

  const times = (name: string): number[] => lanes.find((lane) => lane.name === name)?.samples.map(({ ms }) => ms) ?? []
  return lanes.map(({ name, baseline, samples }) => {
    const medianMs = quantile(times(name), 0.5)
    return {
      engine: race.engine,
      race: race.name,
      rows: race.rows,
      contender: name,
      medianMs,
      spread: (quantile(times(name), 0.75) - quantile(times(name), 0.25)) / medianMs,
      cpuMs: quantile(
        samples.map(({ cpuMs }) => cpuMs),
        0.5,
      ),
      speedUp: quantile(times(baseline), 0.5) / medianMs,
      bytes: samples[0]?.bytes,
    }
  })
}

/** V8 optimises code that runs once a query only after thousands of queries. */
export async function warmUp(races: readonly Race[], ms: number): Promise<void> {
  const contenders = races.flatMap((race) => race.contenders)
  const end = performance.now() + ms
  while (contenders.length > 0 && performance.now() < end) for (const { run } of contenders) await run()
}
