import { FetchModeError } from '../base/errors.ts'
import { toList } from '../base/guards.ts'
import { described, quoted, suggestion } from '../base/wording.ts'
import { fromCustom, isCustomMode } from './define-mode.ts'
import type { Method, Mode, Reducer, Shaper } from './mode.ts'
import { MODES } from './modes/index.ts'
import { checkCombination, checkOptions, invalidOption, type Options } from './options.ts'
import { Columns, type Purpose } from './read/columns.ts'
import type { MakeSink } from './sink.ts'

/** Just under the 2^24 entries that V8 allows a Map. */
const DEFAULT_MAX_ROWS = 16_000_000

const collect = (shaper: Shaper): Reducer<unknown> => shaper.collect()

/** A mode with its checked options, ready for any number of results. */
export class Plan {
  readonly #mode: Mode
  readonly #options: Options

  constructor(mode: unknown, options: Options | undefined) {
    this.#mode = findMode(mode)
    this.#options = options === undefined ? {} : checked(this.#mode, options)
    this.#mode.check?.(this.#options)
  }

  get name(): string {
    return this.#mode.name
  }

  get maxRows(): number {
    return this.#options.maxRows ?? DEFAULT_MAX_ROWS
  }

  /** Whether the fetch is likely to stop before the last row. */
  get stopsEarly(): boolean {
    return this.#mode.stopsEarly === true || this.maxRows < DEFAULT_MAX_ROWS
  }

  /** Whether the mode tells cells apart, so that it matters if a driver rounds two into one. */
  get compares(): boolean {
    return this.#mode.compares ?? this.#mode.options.includes('key')
  }

  /** Whether the value of a row is a plain object with all its columns. */
  get keepsRows(): boolean {
    const { key, value, pick, omit, into } = this.#options
    const { options } = this.#mode
    return (
      options.includes('value') &&
      options.includes('into') &&
      (key !== undefined || !options.includes('key')) &&
      !(value !== undefined || pick || omit || into)
    )
  }

  get runsUserCode(): boolean {
    const has = ({ key, value, into, children = {} }: Omit<Options, 'maxRows'>): boolean =>
      [into, value, ...toList(key)].some((option) => typeof option === 'function') || Object.values(children).some(has)
    return MODES.get(this.#mode.name) !== this.#mode || has(this.#options)
  }

  require(method: Method): void {
    const { name, refuses } = this.#mode
    if (!refuses?.methods.includes(method)) return
    throw new FetchModeError('UNSUPPORTED', `The mode "${name}" has no ${method}(). ${refuses.remedy}`)
  }

  requireWhole(): void {
    if (this.#mode.gathers) return
    throw invalidOption(`"whole" is for the modes "nest", "group" and "groupColumn", and not for "${this.#mode.name}".`)
  }

  /** A sink that binds the mode to a result's columns and feeds the reducer that `start` makes. */
  sink(start: (shaper: Shaper) => Reducer<unknown>, purpose?: Purpose): MakeSink {
    return (description) => {
      const columns = new Columns(description, this.#options.omit, purpose)
      const shaper = this.#mode.bind(columns, this.#options)
      const { row, end } = start(shaper)
      return { wanted: columns.wanted, row, end, isFirstColumn: start === collect && shaper.isFirstColumn }
    }
  }

  /** The sink of a buffered result. */
  collector(): MakeSink {
    return this.sink(collect)
  }
}

function checked(mode: Mode, options: Options): Options {
  checkOptions(`"${mode.name}"`, options, [...mode.options, 'maxRows'])
  checkCombination(options)
  return { ...options }
}

function findMode(mode: unknown): Mode {
  const builtIn = typeof mode === 'string' ? MODES.get(mode) : undefined
  if (builtIn) return builtIn
  if (isCustomMode(mode)) return fromCustom(mode)
  const names = [...MODES.keys()]
  throw new FetchModeError(
    'UNKNOWN_MODE',
    `Expected one of the modes ${quoted(names)}, or one from defineMode, but got ${described(mode)}.` +
      (typeof mode === 'string' ? suggestion(mode, names) : ''),
  )
}

export function tooManyRows(maxRows: number): FetchModeError {
  return new FetchModeError(
    'TOO_MANY_ROWS',
    `The result has more than ${maxRows} rows. Narrow the query, raise "maxRows", or use stream(), chunks() or export().`,
  )
}
