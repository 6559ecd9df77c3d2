import { FetchModeError } from '../../base/errors.ts'
import { isList, type RowObject } from '../../base/guards.ts'
import { described } from '../../base/wording.ts'
import { sameKey } from '../../shaping/keys/identity.ts'
import { laterWins, rowBuilder, slotsOf } from '../../shaping/read/row-builder.ts'
import type { Stage } from '../../shaping/sink.ts'
import { HeldTexts } from './held-texts.ts'
import type { Outline } from './outline.ts'
import { RowFeed } from './row-feed.ts'

/** A host's result hook. It gives rows, or a promise of them. */
export type Hook = (rows: RowObject[]) => unknown

function after<Next>(value: unknown, next: (value: unknown) => Next): Next | Promise<Next> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** Builds the row objects that a hook needs, and reduces what it makes of them: all at once, or batch by batch. */
export function hookStage(hook: Hook, guessName: Outline['guessName'], exact: boolean): Stage {
  return (makeSink) => (description) => {
    const { names } = description
    const build = rowBuilder(laterWins(slotsOf(names)), description.sparse)
    // An overwritten cell is only lost if it differs from the one that overwrote it.
    const shadowed = [...names.keys()]
      .map((position) => ({ position, by: names.lastIndexOf(names[position] ?? '') }))
      .filter(({ position, by }) => position !== by)
    const lost = new Set(description.lost)
    const texts = new HeldTexts(description, exact)
    const feed = new RowFeed(
      texts.behindHook((hooked) => makeSink({ ...hooked, arraysBy: description.arraysBy })),
      {
        names: names.length > 0 ? names : undefined,
        doubt: description.doubt,
        selection: description.selection,
        hooked: true,
        guessName,
        same: (position) => !lost.has(position),
      },
    )
    let batch: RowObject[] = []
    let previous: unknown
    let calls = 0

    /** Batches go through the hook one after another, however long it takes. */
    const drain = (): unknown => {
      const rows = batch
      batch = []
      calls++
      const recall = texts.endBatch()
      previous = after(previous, () =>
        after(hook(rows), (hooked) => {
          if (!isList(hooked)) throw notRows(hooked)
          // Rows that the hook has made up cannot show that two cells of one name are equal.
          if (hooked.length > rows.length) for (const { position } of shadowed) lost.add(position)
          for (const position of lost) feed.lose(position)
          recall()
          feed.push(hooked)
        }),
      )
      return previous
    }
    return {
      wanted: names.map((_, position) => !lost.has(position)),
      row(cells) {
        for (const { position, by } of shadowed) if (!sameKey(cells[position], cells[by])) lost.add(position)
        texts.hold(cells)
        batch.push(build(cells))
      },
      flush() {
        if (batch.length === 0) return undefined
        const done = drain()
        return done instanceof Promise ? done.then(() => feed.flush()) : feed.flush()
      },
      end: () => after(batch.length > 0 || calls === 0 ? drain() : previous, () => feed.end()),
    }
  }
}

function notRows(value: unknown): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    `The host's result hook gave ${described(value)} in place of an array of rows. Have it return the rows.`,
  )
}
