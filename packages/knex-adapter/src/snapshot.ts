import { type BuilderState, copyState, type Builder as KnexBuilder, withState } from './internals.ts'

type Change = (state: BuilderState) => void

/** A WeakMap entry for each short-lived builder would slow the garbage collector. */
const LOG = Symbol('fetchmode.changes')

type Builder = KnexBuilder & { [LOG]?: Change[] }

/**
 * A builder's state when `fetchUsing` was called, plus whatever hooks have done to the builder since.
 * Knex keeps such changes, so a tenant hook may add its filter only once a builder. Losing it would leave
 * every later run unfiltered.
 */
export class Snapshot {
  readonly builder: Builder
  readonly log: Change[]
  readonly #state: BuilderState
  readonly #start: number

  constructor(builder: Builder) {
    this.builder = builder
    this.log = builder[LOG] ?? []
    this.#state = copyState(builder)
    this.#start = this.log.length
    builder[LOG] = this.log
  }

  lease(): Lease {
    return new Lease(this, copyState(this.#state), this.#start)
  }
}

/** A copy of a snapshot for one run. */
export class Lease {
  readonly state: BuilderState
  readonly #snapshot: Snapshot
  #applied: number

  constructor(snapshot: Snapshot, state: BuilderState, applied: number) {
    this.#snapshot = snapshot
    this.state = state
    this.#applied = applied
  }

  /** The state, brought up to date with the runs that went before. */
  current(): BuilderState {
    const { log } = this.#snapshot
    while (this.#applied < log.length) log[this.#applied++]?.(this.state)
    return this.state
  }

  /**
   * Runs `work` while the builder has this state.
   * `keep` is false for later statements of a call: the hooks run for each, and the query would grow with every one.
   */
  use<Result>(work: () => Result, keep: boolean): Result {
    const { builder, log } = this.#snapshot
    const before = marksOf(this.current())
    try {
      return withState(builder, this.state, work)
    } finally {
      if (keep) recordChange(builder, before, this.state)?.(builder)
      this.#applied = log.length
    }
  }
}

type Marks = Pick<BuilderState, '_statements' | '_single'>

/** A copy of the parts of a state that hooks change. */
export function marksOf({ _statements, _single }: BuilderState): Marks {
  return { _statements: _statements?.slice(), _single: { ..._single } }
}

export function hasSnapshots(builder: Builder): boolean {
  return LOG in builder
}

/** Passes what hooks did between two states on to the builder's snapshots. Gives the change, if there was one. */
export function recordChange(builder: Builder, before: Marks, after: BuilderState): Change | undefined {
  const { _statements: had = [], _single: was = {} } = before
  const { _statements: has = [], _single: is = {} } = after
  const untouched = had.length === has.length && had.every((statement, index) => statement === has[index])
  const settings: [string, unknown][] = []
  for (const name in is) if (is[name] !== was[name]) settings.push([name, is[name]])
  if (untouched && settings.length === 0) return undefined
  const added = has.filter((statement) => !had.includes(statement))
  const removed = had.filter((statement) => !has.includes(statement))
  const change: Change = (state) => {
    state._statements = [...(state._statements ?? []).filter((statement) => !removed.includes(statement)), ...added]
    state._single = { ...state._single, ...Object.fromEntries(settings) }
  }
  builder[LOG]?.push(change)
  return change
}
