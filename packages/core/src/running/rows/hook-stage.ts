import { FetchModeError } from '../../base/errors.ts'
import { isList, type RowObject } from '../../base/guards.ts'
import { looseName } from '../../base/names.ts'
import { described } from '../../base/wording.ts'
import { sameKey } from '../../shaping/keys/identity.ts'
import type { Needs } from '../../shaping/needs.ts'
import { type BuildRow, laterWins, rowBuilder, slotsOf } from '../../shaping/read/row-builder.ts'
import type { Stage } from '../../shaping/sink.ts'
import { RowFeed, type RowSettings } from './row-feed.ts'
import { RowMatcher } from './row-matcher.ts'

/** A host's result hook. It gives rows, or a promise of them. `fields` is the driver's list of the columns. */
export type Hook = (rows: RowObject[], fields: readonly object[]) => unknown

function after<Next>(value: unknown, next: (value: unknown) => Next): Next | Promise<Next> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** Gives a hook the row objects that it needs, and reduces what it makes of them: all at once, or batch by batch. */
export function hookStage(hook: Hook, guessName: RowSettings['guessName']): Stage {
  const wrap: Stage['wrap'] = (makeSink, behind) => (description) => {
    const { names, selection, fields = [], objects } = description
    const hasObjects = objects?.extra === 'object'
    const build: BuildRow = hasObjects
      ? (cells) => Object(cells[names.length])
      : rowBuilder(laterWins(slotsOf(names)), objects?.sparse)
    // Of two columns with one name, an object keeps the later. The earlier is lost only if their cells differ.
    const shadowed = [...names.keys()]
      .map((position) => ({ position, by: names.lastIndexOf(names[position] ?? '') }))
      .filter(({ position, by }) => position !== by)
    const lost = new Set(objects?.lost)
    const matcher = new RowMatcher(description, keyPositions(names, behind.texts))
    const expected = { names, selection, objects: { ...objects, lost } }
    const feed = new RowFeed(matcher.behindHook(makeSink), behind.objects, expected, { hooked: true, guessName })
    let batch: RowObject[] = []
    let previous: unknown
    let calls = 0

    /** Batches go through the hook one after another, however long it takes. */
    const drain = (): unknown => {
      const rows = batch
      batch = []
      calls++
      const startMatching = matcher.endBatch()
      previous = after(previous, () =>
        after(hook(rows, fields), (hooked) => {
          if (!isList(hooked)) throw notRows(hooked)
          // Rows that the hook has made up cannot show that two cells of one name are equal.
          if (hooked.length > rows.length) for (const { position } of shadowed) lost.add(position)
          for (const position of lost) feed.lose(position)
          startMatching()
          feed.push(hooked)
        }),
      )
      return previous
    }
    return {
      wanted: hasObjects
        ? [...names.map(() => matcher.holdsAny), true]
        : names.map((_, position) => !lost.has(position)),
      row(cells) {
        for (const { position, by } of shadowed) if (!sameKey(cells[position], cells[by])) lost.add(position)
        matcher.add(cells)
        batch.push(build(cells))
      },
      parentCells: () => feed.parentCells(),
      flush() {
        if (batch.length === 0) return undefined
        const done = drain()
        return done instanceof Promise ? done.then(() => feed.flush()) : feed.flush()
      },
      end: () => after(batch.length > 0 || calls === 0 ? drain() : previous, () => feed.end()),
    }
  }
  return { needs: needsOfHook, wrap }
}

/** A hook takes row objects, and may make a key of any column. */
function needsOfHook(behind: Needs): Needs {
  return { ...behind, texts: behind.texts && 'all', objects: 'preferred' }
}

/** The columns that may become keys behind the hook. If some key has no column's name, that is all of them. */
function keyPositions(names: readonly string[], texts: Needs['texts']): number[] {
  if (!texts) return []
  const [loose, keys] = [names.map(looseName), typeof texts === 'string' ? undefined : texts.map(looseName)]
  const known = keys?.every((key) => loose.includes(key)) ? keys : loose
  return [...names.keys()].filter((position) => known.includes(loose[position] ?? ''))
}

function notRows(value: unknown): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    `The host's result hook gave ${described(value)} in place of an array of rows. Have it return the rows.`,
  )
}
