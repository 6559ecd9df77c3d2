import { FetchModeError } from '../../base/errors.ts'
import { type RowObject, sameItems } from '../../base/guards.ts'
import { quoted } from '../../base/wording.ts'
import type { Needs } from '../../shaping/needs.ts'
import { lostColumn } from '../../shaping/read/columns.ts'
import { type Description, UNNAMED } from '../../shaping/read/description.ts'
import { type BuildRow, rowBuilder, slotsOf } from '../../shaping/read/row-builder.ts'
import type { MakeSink, Sink } from '../../shaping/sink.ts'
import { describeRows } from './describe-rows.ts'
import type { ModelUse } from './model-rows.ts'
import { type Survey, survey } from './survey.ts'

/** What is known of where row objects come from. */
export interface RowSettings {
  /** Whether a host's hook or a wrapper may have renamed, added or removed columns. */
  readonly hooked?: boolean
  /** What the hook is likely to make of a name. It serves where no row shows it. */
  readonly guessName?: ((name: string) => string) | undefined
  /** Set where the rows are the user's own objects, which may be models. A result must hold copies of them. */
  readonly models?: ModelUse
  /** Whether a later row may lack a property that all of the first batch have. */
  readonly varies?: boolean
  /** Whether a property that first comes in a later batch may be passed over. */
  readonly ignoresLate?: boolean
  /** All the rows, where they are at hand. They then settle the columns, in place of the first batch. */
  readonly sample?: readonly unknown[] | undefined
}

/** The portable path: takes row objects, in batches, and gives their cells to a sink. */
export class RowFeed {
  readonly #makeSink: MakeSink
  readonly #expected: Description
  readonly #settings: RowSettings
  /** Whether the sink may keep the row objects. */
  readonly #offersObjects: boolean
  #sink: Sink | undefined
  #names: readonly string[] = []
  /** The positions that each name has. */
  readonly #known = new Map<string, number[]>()
  /** The positions that the current row has. */
  #present: number[] = []
  /** Set where the sink keeps each row's object. It makes one for a row that does not fit as it is. */
  #rebuild: BuildRow | undefined
  /** Set where the first rows hide properties. */
  #hasModels = false

  constructor(makeSink: MakeSink, objects: Needs['objects'], expected: Description, settings: RowSettings) {
    this.#offersObjects = objects !== 'refused' && !settings.models
    this.#makeSink = makeSink
    this.#expected = expected
    this.#settings = settings
  }

  /** The first batch that has a row settles the columns. */
  push(batch: readonly unknown[]): void {
    if (batch.length === 0) return
    const { sample, ignoresLate, hooked, models } = this.#settings
    const shown = survey(batch, models)
    const sink = this.#sink ?? this.#open(sample && sample !== batch ? survey(sample, models) : shown)
    if (shown.alike && sameItems(shown.properties, this.#names)) {
      this.#pushAlike(shown.objects, sink)
      return
    }
    const late = shown.properties.find((property) => !this.#known.has(property))
    if (late !== undefined && !ignoresLate) throw lateColumn(late, hooked)
    this.#pushAny(shown, sink, shown.uniform && late === undefined && shown.properties.length === this.#known.size)
  }

  /** Says that a later column of the same name has overwritten a different cell at `position`. Throws if that is read. */
  lose(position: number): void {
    if (this.#sink?.wanted[position]) throw lostColumn(this.#names[position] ?? '')
  }

  flush(): Promise<void> | undefined {
    return this.#sink?.flush?.()
  }

  parentCells(): readonly number[] {
    return this.#sink?.parentCells?.() ?? []
  }

  end(): unknown {
    return (this.#sink ?? this.#openEmpty()).end()
  }

  /** For rows whose properties are the columns, in order. */
  #pushAlike(objects: readonly RowObject[], { wanted, row }: Sink): void {
    const width = this.#names.length
    const keeps = this.#rebuild !== undefined
    const cells: unknown[] = this.#names.map(() => undefined)
    const last = wanted.lastIndexOf(true, width - 1)
    this.#present = [...this.#names.keys()].filter((position) => wanted[position])
    for (let index = 0; index < objects.length; index++) {
      const object = objects[index] ?? {}
      let position = 0
      for (const name in object) {
        if (wanted[position]) cells[position] = object[name]
        if (++position > last) break
      }
      if (keeps) cells[width] = object
      row(cells)
    }
  }

  /** `complete` says that every row has every column. */
  #pushAny({ objects, hidden }: Survey, { wanted, row }: Sink, complete: boolean): void {
    const [names, rebuild] = [this.#names, this.#rebuild]
    const cells: unknown[] = names.map(() => undefined)
    const isRead = (position: number): boolean => rebuild !== undefined || wanted[position] === true
    const all = [...names.keys()].filter(isRead)
    let index = 0
    for (const object of objects) {
      this.#present = complete
        ? all
        : Object.keys(object).flatMap((name) => this.#known.get(name)?.filter(isRead) ?? [])
      for (const position of this.#present) cells[position] = object[names[position] ?? '']
      if (rebuild) cells[names.length] = rebuild(cells)
      else if (this.#hasModels) cells[names.length] = hidden?.[index++]
      row(cells)
      if (!complete) for (const position of this.#present) cells[position] = undefined
    }
  }

  #open({ objects, hidden, properties, uniform, alike, cells }: Survey): Sink {
    if (properties.length === 0)
      throw new FetchModeError('COLUMN_COUNT', 'The rows have no columns. Select at least one.')
    const { hooked = false, varies, sample } = this.#settings
    const description = describeRows(properties, this.#expected, hooked)
    const { names } = description
    this.#names = names
    names.forEach((name, position) => {
      this.#known.set(name, [...(this.#known.get(name) ?? []), position])
    })
    const complete = uniform && !(varies && !sample) && this.#known.size === properties.length
    const sparse = complete ? undefined : { rows: objects.length, cells, present: () => this.#present }
    const isWhole = this.#offersObjects && complete && alike && sameItems(properties, names)
    this.#hasModels = hidden?.some(Boolean) === true
    const extra = isWhole ? 'object' : this.#hasModels ? 'hidden' : undefined
    this.#sink = this.#makeSink({
      ...description,
      fields: this.#expected.fields,
      objects: { ...description.objects, sparse, extra },
    })
    if (isWhole && this.#sink.wanted[names.length]) this.#rebuild = rowBuilder(slotsOf(names), undefined)
    return this.#sink
  }

  /** The select list still gives a CSV header and `columnar` its arrays. It is only a guess, so it raises nothing. */
  #openEmpty(): Sink {
    const { names, selection, fields } = this.#expected
    const { guessName = (name) => name } = this.#settings
    const objects = { guessed: true }
    try {
      if (!names.includes(UNNAMED)) return this.#makeSink({ names: names.map(guessName), selection, fields, objects })
    } catch (error) {
      if (!(error instanceof FetchModeError)) throw error
    }
    return this.#makeSink({ names: [], fields, objects })
  }
}

function lateColumn(name: string, hooked: boolean | undefined): FetchModeError {
  const remedy = hooked
    ? 'Have the result hook give every row the same columns'
    : 'Give every row that property, null where it has no value, or leave it out with "pick"'
  return new FetchModeError(
    'UNSUPPORTED',
    `The column ${quoted([name])} first appears partway through the stream. ${remedy}.`,
  )
}
