import { type Builder, type BuilderState, copyState, withState } from './internals.ts'

type Change = (state: BuilderState) => void

const logs = new WeakMap<Builder, Change[]>()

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
    this.log = logs.get(builder) ?? []
    this.#state = copyState(builder)
    this.#start = this.log.length
    logs.set(builder, this.log)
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

  /**
   * Runs `work` while the builder has this state, brought up to date with the runs that went before.
   * `keep` is false for later pages: the hooks run for each, and the query would grow with every one.
   */
  use<Result>(work: () => Result, keep: boolean): Result {
    const { builder, log } = this.#snapshot
    while (this.#applied < log.length) log[this.#applied++]?.(this.state)
    const before = copyState(this.state)
    try {
      return withState(builder, this.state, work)
    } finally {
      if (keep) recordChange(builder, before, this.state)?.(builder)
      this.#applied = log.length
    }
  }
}

export function hasSnapshots(builder: Builder): boolean {
  return logs.has(builder)
}

/** Passes what hooks did between two states on to the builder's snapshots. Gives the change, if there was one. */
export function recordChange(builder: Builder, before: BuilderState, after: BuilderState): Change | undefined {
  const { _statements: had = [], _single: was = {} } = before
  const { _statements: has = [], _single: is = {} } = after
  const untouched = had.length === has.length && had.every((statement, index) => statement === has[index])
  const settings = Object.entries(is).filter(([name, value]) => Reflect.get(was, name) !== value)
  if (untouched && settings.length === 0) return undefined
  const added = has.filter((statement) => !had.includes(statement))
  const removed = had.filter((statement) => !has.includes(statement))
  const change: Change = (state) => {
    state._statements = [...(state._statements ?? []).filter((statement) => !removed.includes(statement)), ...added]
    state._single = { ...state._single, ...Object.fromEntries(settings) }
  }
  logs.get(builder)?.push(change)
  return change
}
