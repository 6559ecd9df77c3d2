/*
 * Reserves connections. When a connection closes, version 3.4 takes the first that waits out of its queue, to open
 * the connection again for that. If it is a `reserve()`, it is then forgotten, and early versions end the process.
 * So callers wait in a line of ours, and ask again if a connection closes while they wait in the pool's queue.
 */
import { switchedOff } from '../adapting/direct-switch.ts'
import type { Query, Sql } from './api.ts'
import { isPoolOfVersion3, type Lent, listenForClose, warmUp, watchReservation } from './internals.ts'
import { Line } from './turns.ts'

const ignore = (): void => {}

/** A connection, from `reserve()` to its release. */
export class Reservation {
  readonly sql: Sql
  readonly #lender: Lender | undefined
  /** Known once a query has been sent. */
  connection: Lent | undefined

  constructor(sql: Sql, lender?: Lender) {
    this.sql = sql
    this.#lender = lender
  }

  /** To be called with each query before it is sent. */
  watch(query: Query): void {
    if (!this.#lender || this.connection) return
    watchReservation(query, (connection) => {
      this.connection ??= connection
    })
  }

  release(isLost: boolean): void {
    // Version 3.4 takes a lost connection back by itself. Released as well, it would be lent without a socket.
    if (!isLost || !this.#lender) this.sql.release?.()
    this.#lender?.takeBack(this, isLost)
  }
}

/** The reservations of one pool of 3.4. */
class Lender {
  readonly #pool: Sql
  readonly #line: Line
  readonly #lent = new Set<Reservation>()
  /** The ids of the connections that are known to be open. */
  readonly #open = new Set<unknown>()
  #hasClosedAny = false
  readonly #onClose = new Set<() => void>()
  readonly #onRelease = new Set<() => void>()

  constructor(pool: Sql) {
    this.#pool = pool
    this.#line = new Line(pool.options?.max ?? 1)
    if (!switchedOff()) listenForClose(pool, (id) => this.#closed(id))
  }

  async lend(ask: () => Promise<Sql>): Promise<Reservation> {
    const turn = this.#line.enter()
    if (turn) await turn
    try {
      for (;;) {
        // With no types to fetch, a connection that is opened for `reserve()` never becomes ready.
        if (this.#pool.options?.fetch_types === false) await this.#openOne()
        // One that is opened again may first give the error of its last session, and is then never lent again.
        else if (this.#hasClosedAny && this.#line.inside > this.#open.size)
          await until(this.#onRelease, this.#openOne())
        const asked = ask()
        const sql = await until(this.#onClose, asked)
        if (sql) {
          const reservation = new Reservation(sql, this)
          this.#lent.add(reservation)
          return reservation
        }
        // A connection has closed while we waited, so we ask again. The first request may still be answered.
        asked.then((late) => late.release?.(), ignore)
      }
    } catch (error) {
      this.#line.leave()
      throw error
    }
  }

  takeBack(reservation: Reservation, isLost: boolean): void {
    const id = reservation.connection?.id
    if (!this.#lent.delete(reservation)) return
    if (isLost) this.#forget(id)
    else {
      if (id !== undefined) this.#open.add(id)
      for (const wake of this.#onRelease) wake()
    }
    this.#line.leave()
  }

  async #openOne(): Promise<void> {
    const id = await warmUp(this.#pool)
    if (id !== undefined) this.#open.add(id)
  }

  #forget(id: unknown): void {
    this.#hasClosedAny = true
    if (id === undefined) this.#open.clear()
    else this.#open.delete(id)
  }

  #closed(id: unknown): void {
    this.#forget(id)
    // Whoever has lost the connection may not notice for long, and must not keep others waiting.
    for (const reservation of this.#lent) {
      if (reservation.connection?.isTakenBack() === false) continue
      this.#lent.delete(reservation)
      this.#line.leave()
    }
    for (const wake of this.#onClose) wake()
  }
}

/** What `work` gives, or nothing if the listeners of an event are called first. */
function until<Result>(listeners: Set<() => void>, work: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const wake = (): void => settle(resolve, undefined)
    function settle<Outcome>(by: (outcome: Outcome) => void, outcome: Outcome): void {
      listeners.delete(wake)
      by(outcome)
    }
    listeners.add(wake)
    work.then(
      (result) => settle(resolve, result),
      (error) => settle(reject, error),
    )
  })
}

const lenders = new WeakMap<Sql, Lender>()

/** `ask` calls the pool's `reserve()`. */
export async function reserve(pool: Sql, ask: () => Promise<Sql>): Promise<Reservation> {
  if (!isPoolOfVersion3(pool)) return new Reservation(await ask())
  const lender = lenders.get(pool) ?? new Lender(pool)
  lenders.set(pool, lender)
  return lender.lend(ask)
}
