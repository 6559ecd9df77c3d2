import { sameItems } from '@fetchmode/core/host'
import {
  type BuilderState,
  copyState,
  deepCopyState,
  type Builder as KnexBuilder,
  originalOf,
  withState,
} from './internals.ts'

type Change = (state: BuilderState) => void

/**
 * The log of what hooks change is a property of the builder, for the builder's life. A WeakMap entry for each
 * short-lived builder would slow the garbage collector.
 */
const LOG = Symbol('fetchmode.changes')

type Builder = KnexBuilder & { [LOG]?: Change[] }

/** The parts of a builder's state that hooks change. */
type Clauses = Pick<BuilderState, '_statements' | '_single'>

/**
 * A builder's state when `fetchUsing` was called, plus whatever hooks have done to the builder since.
 * Knex keeps such changes, so a tenant hook may add its filter only once a builder. Losing it would leave
 * every later run unfiltered.
 */
export class Snapshot {
  readonly builder: Builder
  /** What hooks have changed, shared by all snapshots of the builder. Ours starts at `start`. */
  readonly log: Change[]
  readonly start: number
  readonly state: BuilderState

  constructor(builder: Builder) {
    this.builder = builder
    this.log = builder[LOG] ?? []
    this.start = this.log.length
    this.state = deepCopyState(builder)
    builder[LOG] = this.log
  }
}

/** A copy of a snapshot, for one run to work on. */
export class WorkingCopy {
  readonly state: BuilderState
  readonly #snapshot: Snapshot
  /** How much of the log the state has, and its clauses when they were last looked at. */
  #applied: number
  #seen: Clauses

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot
    this.state = copyState(snapshot.state)
    this.#applied = snapshot.start
    this.#seen = snapshot.state
  }

  /** The state, brought up to date with the runs that went before. */
  current(): BuilderState {
    const { log } = this.#snapshot
    if (this.#applied === log.length) return this.state
    while (this.#applied < log.length) log[this.#applied++]?.(this.state)
    this.#seen = clausesOf(this.state)
    return this.state
  }

  /**
   * Runs `work` while the builder has this state. `keepsChanges` is false for later statements of a call: the hooks run
   * for each, and the query would grow with every one.
   */
  use<Result>(work: () => Result, keepsChanges: boolean): Result {
    const { builder, log } = this.#snapshot
    const state = this.current()
    try {
      return withState(builder, state, work)
    } finally {
      if (keepsChanges && differs(this.#seen, state)) {
        recordChange(builder, this.#seen, state)?.(builder)
        this.#seen = clausesOf(state)
      }
      this.#applied = log.length
    }
  }
}

export function clausesOf({ _statements, _single }: BuilderState): Clauses {
  return { _statements: _statements?.slice(), _single: { ..._single } }
}

export function hasSnapshots(builder: Builder): boolean {
  return LOG in builder
}

function differs(before: Clauses, { _statements, _single }: Clauses): boolean {
  if (!_statements || !before._statements) return false
  for (const name in _single) if (_single[name] !== before._single?.[name]) return true
  return !sameItems(before._statements, _statements)
}

/** Passes what hooks did between two states on to the builder's snapshots. Gives the change, if there was one. */
export function recordChange(builder: Builder, before: Clauses, after: Clauses): Change | undefined {
  if (!differs(before, after)) return undefined
  const { _statements: had = [], _single: was = {} } = before
  const { _statements: has = [], _single: is = {} } = after
  const settings = Object.entries(is).filter(([name, value]) => value !== was[name])
  const added = has.filter((statement) => !had.includes(statement))
  const removed = had.filter((statement) => !has.includes(statement)).map(originalOf)
  const change: Change = (state) => {
    const left = state._statements?.filter((statement) => !removed.includes(originalOf(statement))) ?? []
    state._statements = [...left, ...added]
    state._single = { ...state._single, ...Object.fromEntries(settings) }
  }
  builder[LOG]?.push(change)
  return change
}
