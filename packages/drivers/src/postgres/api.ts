/* The parts of postgres.js's documented API that we use, in versions 3.4 and 4. */

export type Parser = ((text: string) => unknown) & { readonly array?: boolean }

export interface Column {
  /** As `transform.column` has left it. */
  readonly name: string
  readonly type: number
  /** The table's OID and the column's number in it, or 0 for an expression. */
  readonly table: number
  readonly number: number
  readonly parser?: Parser | null | undefined
}

export type ChooseParser = (column: Column, position: number) => Parser | null | undefined

export interface Result extends Array<unknown> {
  readonly command?: string | null
  readonly count?: number | null
  readonly columns?: readonly Column[] | null
  readonly statement?: { readonly columns?: readonly Column[] | null } | null
}

/** What a COPY answers with: a stream of Node. */
export interface Copy {
  resume?(): unknown
  destroy(): unknown
  on(event: 'error' | 'close', listener: () => void): unknown
}

/** Nothing is sent before `then` or `forEach` is called. */
export interface Query extends Promise<Result> {
  values(): unknown
  raw(): unknown
  forEach(take: (row: unknown, result: Result) => void): unknown
  cursor(rows: number, batchEnded: () => unknown): unknown
  cursor(rows: number): AsyncIterable<Result>
  cancel(): unknown
  /** Since version 4. */
  parsers?(choose: ChooseParser): unknown
}

export interface QueryOptions {
  readonly prepare?: boolean
  readonly simple?: boolean
}

export interface Options {
  /** Since version 4. */
  readonly query_timeout?: number | null | undefined
  readonly types: Readonly<Record<string, { readonly from?: number | readonly number[] | null }>>
  readonly transform: {
    readonly column: { readonly to?: ((name: string) => string) | undefined }
    readonly value: { readonly from?: ((value: unknown, column: Column) => unknown) | undefined }
    readonly row: { readonly from?: unknown }
  }
}

/** The pool, a transaction or a reserved connection. Only the pool has `options` and `reserve`. */
export interface Sql {
  unsafe(text: string, values: readonly unknown[], options?: QueryOptions): Query
  /** Only Bun's `SQL` has an `adapter`. */
  readonly options?: Options & {
    readonly max?: number
    readonly prepare?: boolean
    readonly fetch_types?: boolean
    readonly onclose?: ((id: unknown) => void) | undefined
    readonly adapter?: string
  }
  readonly reserve?: unknown
  release?(): void
  readonly savepoint?: unknown
}

/** Version 3.4 gives the columns of a simple query only with its statement, and those of a cursor with one batch. */
export function columnsOf(result: Result): readonly Column[] | undefined {
  return result.columns ?? result.statement?.columns ?? undefined
}

/** The results that have columns. A text with several statements gives an array of results. */
export function resultsOf(answer: Result): readonly Result[] {
  if ('command' in answer) return columnsOf(answer)?.length ? [answer] : []
  return answer.filter((result): result is Result => Reflect.get(Object(result), 'columns')?.length > 0)
}
