import { isList } from '../../core/src/guards.ts'
import { HostRows } from '../../core/src/portable/host-rows.ts'
import { outlineOf } from '../../core/src/portable/outline.ts'
import type { CellType, Description } from '../../core/src/read/description.ts'
import type { Fetch } from '../../core/src/run/fetch.ts'
import type { Engine } from '../../core/src/sql/tokens.ts'

/** A driver's description of the columns. A wrapper or a lookalike may have none. */
export type Fields = readonly { readonly name: string }[] | undefined

interface Origin {
  readonly sql: string
  readonly engine: Engine
  /** Why the direct path cannot be had. */
  readonly reason: string
  /** Whether the rows are sure to have the names of the fields. A wrapper may rename those of row objects. */
  readonly exact: boolean
  readonly typeOf?: ((field: object) => CellType) | undefined
}

/** Reduces the rows that a driver has built: objects, or arrays where the host asked for those. */
export class BuiltRows {
  readonly #fetch: Fetch
  readonly #fields: Fields
  readonly #exact: boolean
  readonly #detail: Description['detail']
  readonly #objects: HostRows

  constructor(fetch: Fetch, fields: Fields, { sql, engine, reason, exact, typeOf }: Origin) {
    this.#exact = exact
    this.#fetch = fetch
    this.#fields = fields
    fetch.driverFields = fields ?? []
    const names = fields?.map((field) => field.name)
    const outline = outlineOf(sql, engine)
    const same = outline.names?.length === names?.length ? outline.same : undefined
    this.#detail = (column) => typeOf && fields?.[column] && { type: typeOf(fields[column]) }
    this.#objects = new HostRows(fetch, names ? { names, same, hooked: !exact, detail: this.#detail } : outline, reason)
  }

  all(rows: readonly unknown[]): void {
    this.#fetch.noteBuffered()
    this.push(rows)
    this.end()
  }

  push(rows: readonly unknown[]): void {
    const fetch = this.#fetch
    const [first] = rows
    if (!isList(first)) {
      this.#objects.push(rows)
      return
    }
    if (!fetch.opened)
      fetch.open(
        { names: this.#fields?.map(({ name }) => name) ?? Object.keys(first), detail: this.#detail },
        this.#fields,
      )
    fetch.scope.runInAsyncScope(() => {
      for (const cells of rows) if (isList(cells) && !fetch.stopped) fetch.row(cells)
    })
  }

  end(): void {
    if (this.#fetch.opened) return
    if (this.#exact && this.#fields) this.#fetch.open({ names: this.#fields.map(({ name }) => name) }, this.#fields)
    else this.#objects.end()
  }
}
