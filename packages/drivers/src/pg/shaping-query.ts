import type { Connection, Query, QueryClass, QueryConfig, RowDescription, WireClient } from './internals.ts'
import type { Reading } from './reading.ts'

type ShapingQueryClass = new (config: QueryConfig, reading: Reading) => Query

const classes = new WeakMap<QueryClass, ShapingQueryClass>()

/** A pg query that sends what pg's own would send, and reports to a {@link Reading}. */
export function shapingQuery(client: WireClient, config: QueryConfig, reading: Reading): Query {
  const Base = client.constructor.Query
  let Class = classes.get(Base)
  if (!Class) {
    Class = extend(Base)
    classes.set(Base, Class)
  }
  return new Class(config, reading)
}

function extend(Base: QueryClass): ShapingQueryClass {
  return class ShapingQuery extends Base {
    readonly #reading: Reading
    readonly #ownCallback: Query['callback']
    readonly query_timeout: number | undefined
    #quiet = false

    constructor(config: QueryConfig, reading: Reading) {
      // pg copies a config object, slowly. A text and its values need none.
      super(Object.keys(config).length > 2 ? { ...config } : config.text, config.values, (error) => {
        if (!this.#quiet) reading.end(error)
      })
      this.#reading = reading
      this.query_timeout = config.query_timeout
      this.#ownCallback = this.callback
    }

    override submit(connection: Connection): Error | null {
      // The fetch may have been stopped while it waited behind another statement on this client.
      if (!this.#reading.active) return new Error('The statement was stopped before it was sent.')
      this.#reading.start(connection)
      return super.submit(connection)
    }

    override requiresPreparation(): boolean {
      return this.#reading.usesPortal || super.requiresPreparation()
    }

    override _getRows(connection: Connection): void {
      if (this.#reading.usesPortal) this.#reading.openPortal(connection)
      else super._getRows(connection, undefined)
    }

    override handleRowDescription(message: RowDescription): void {
      if (this.#reading.streaming && this.#reading.active) this.#stopTimeout()
      if (this.#reading.describe(message)) return
      // Named by position, the properties of pg's row objects are our cells, and no name can come twice.
      const fields = message.fields.map((field, position) => ({ ...field, name: String(position) }))
      this.#reading.guard(() => super.handleRowDescription({ ...message, fields }))
    }

    override handleDataRow({ fields }: Parameters<Query['handleDataRow']>[0]): void {
      if (!this.#reading.active) return
      this.#reading.guard(() => {
        const row = this._result.parseRow(fields)
        this.#reading.cells(fields.map((_, position) => row[position]))
      })
    }

    override handlePortalSuspended(): void {
      this.#reading.suspended()
    }

    override handleCommandComplete(): void {
      this.#reading.completed()
    }

    override handleEmptyQuery(): void {
      this.#reading.completed()
    }

    /** For `query_timeout`, pg wraps the callback in one that clears a timer. A stream stops it at its first rows. */
    #stopTimeout(): void {
      if (this.callback === this.#ownCallback) return
      this.#quiet = true
      this.callback?.()
      this.#quiet = false
      this.callback = this.#ownCallback
    }
  }
}
