/**
 * Options of `execute`.
 *
 * @example
 * await query.execute({ signal: AbortSignal.timeout(5000) })
 */
export interface ExecuteOptions {
  /** Stops the query, on the server too. The call fails with the signal's reason. */
  readonly signal?: AbortSignal | undefined
}

/**
 * Options of `stream`.
 *
 * @example
 * query.stream({ signal, checkOrder: false })
 */
export interface StreamOptions extends ExecuteOptions {
  /** Raise `UNORDERED_GROUP` when a key comes back. Costs about 20 bytes a group. Default `true`. */
  readonly checkOrder?: boolean | undefined
}

/**
 * Options of `chunks`.
 *
 * @example
 * query.chunks(1000, { by: ['createdAt', 'id'], after: ['2024-01-01', 0] })
 */
export interface ChunkOptions<Column extends string = string> extends ExecuteOptions {
  /** Page by this unique column, or these columns together, and hold no connection between chunks. */
  readonly by?: Column | readonly Column[] | undefined
  /** Start past this value of `by`: an array if `by` has several columns. */
  readonly after?: unknown
  /** Start where a `page` with the same `by` has ended. */
  readonly cursor?: string | undefined
  /** For `nest`, `group` and `groupColumn`: the size counts parents or keys, and none is split. */
  readonly whole?: boolean | undefined
}

/**
 * Options of `page`.
 *
 * @example
 * await query.page(20, { by: ['createdAt', 'id'], cursor: url.searchParams.get('cursor') ?? undefined })
 */
export interface PageOptions<Column extends string = string> extends Omit<ChunkOptions<Column>, 'by' | 'after'> {
  /** A unique column, or several that are unique together. The query's ORDER BY gives their directions. */
  readonly by: Column | readonly Column[]
}

/**
 * What `page` gives.
 *
 * @example
 * const { result, cursor }: Page<number[]> = await ids.page(100, { by: 'id' })
 */
export interface Page<Result> {
  readonly result: Result
  /** Leads to the next page, and is `undefined` after the last. It is URL-safe, and not encrypted. */
  readonly cursor: string | undefined
}

/**
 * The formats of `export`.
 *
 * @example
 * const format: ExportFormat = 'ndjson'
 */
export type ExportFormat = 'json' | 'ndjson' | 'csv'

/**
 * How far an export has come.
 *
 * @example
 * const onProgress = ({ rows, bytes }: ExportProgress) => console.log(rows, bytes)
 */
export interface ExportProgress {
  /** Rows read from the database. */
  readonly rows: number
  /** Bytes handed to the reader. */
  readonly bytes: number
}

/**
 * Options of `export`.
 *
 * @example
 * query.export('json', { signal, onProgress: ({ rows }) => console.log(rows) })
 */
export interface ExportOptions extends StreamOptions {
  /** Called with the totals so far, for each batch and at the end. */
  readonly onProgress?: ((progress: ExportProgress) => void) | undefined
  /** `'stored'` writes each cell as the server's own text, past all parsers and decoders. */
  readonly values?: 'stored' | undefined
}

/**
 * Options of `export('csv')`.
 *
 * @example
 * query.export('csv', { delimiter: ';', bom: true })
 */
export interface CsvExportOptions extends ExportOptions {
  /** One character. Default `','`. */
  readonly delimiter?: string | undefined
  /** Start with a byte-order mark, by which Excel knows UTF-8. Default `false`. */
  readonly bom?: boolean | undefined
  /** Put `'` before text that a spreadsheet would run as a formula. Default `true`. */
  readonly escapeFormulas?: boolean | undefined
  /** Titles for some or all columns, or `false` for no header line. */
  readonly headers?: Readonly<Record<string, string>> | false | undefined
}

/**
 * What `fetchUsing` returns. Each method runs the query anew. `Column` is what `by` may name, and `Before`
 * the arguments that come first: `[db]` on a Kysely `sql` template.
 *
 * @example
 * const names: ShapedQuery<string[], string, 'id'> = db.selectFrom('users').select('name').fetchUsing('column')
 */
export interface ShapedQuery<Result, Item = unknown, Column extends string = string, Before extends unknown[] = []> {
  /**
   * Runs the query and gives the whole result.
   *
   * @example
   * const names = await query.fetchUsing('keyPair').execute()
   */
  execute(...args: [...Before, options?: ExecuteOptions]): Promise<Result>

  /**
   * Gives the result item by item over a cursor. It holds a connection from the first read to its end.
   * The rows of a group must be adjacent, so order by the key.
   *
   * @example
   * for await (const [customer, orders] of query.fetchUsing('group', { key: 'customerId' }).stream()) {
   *   console.log(customer, orders.length)
   * }
   */
  stream(...args: [...Before, options?: StreamOptions]): AsyncIterable<Item>

  /**
   * Gives one result for every `size` rows: over a cursor, or with `by` as one query a chunk.
   *
   * @example
   * for await (const ids of query.fetchUsing('column').chunks(1000, { by: 'id' })) console.log(ids.length)
   */
  chunks(...args: [...Before, size: number, options?: ChunkOptions<Column>]): AsyncIterable<Result>

  /**
   * Gives the result of the next `size` rows, and a cursor that leads past them.
   *
   * @example
   * const { result, cursor } = await query.orderBy('id', 'desc').fetchUsing('row').page(20, { by: 'id' })
   */
  page(...args: [...Before, size: number, options: PageOptions<Column>]): Promise<Page<Result>>

  /**
   * Writes the result as JSON, NDJSON or CSV, row by row. After an error the stream fails and JSON stays unclosed.
   *
   * @example
   * await pipeline(query.fetchUsing('row').export('csv'), createWriteStream('users.csv'))
   */
  export<Format extends ExportFormat>(
    ...args: [...Before, format: Format, options?: Format extends 'csv' ? CsvExportOptions : ExportOptions]
  ): ReadableStream<Uint8Array>
}

/**
 * A {@link ShapedQuery} that `await` runs, as on Knex, Drizzle and the bare drivers.
 *
 * @example
 * const ids = await knex('users').select('id').fetchUsing('column')
 */
export interface AwaitableShapedQuery<Result, Item = unknown, Column extends string = string>
  extends ShapedQuery<Result, Item, Column>,
    Promise<Result> {}
