import type { Flat, Lenient } from './basics.ts'
import type { AnyTitles, CheckedTitles, SuggestedTitles } from './titles.ts'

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
export interface StreamOptions<Column extends string = never> extends ExecuteOptions, Pick<ChunkOptions<Column>, 'by'> {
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
  /**
   * Read page by page, and hold no connection in between. `true` follows the query's ORDER BY. Columns give an order
   * to a query that has none, or break its ties.
   */
  readonly by?: true | Column | readonly Column[] | undefined
  /** Start past this value: an array if the order has several terms. */
  readonly after?: unknown
  /** Start behind a cursor of `page`. `null` and `''` mean none. */
  readonly cursor?: string | null | undefined
  /** For `nest`, `group` and `groupColumn`: the size counts parents or keys, and none is split. */
  readonly whole?: boolean | undefined
}

/**
 * Options of `page`.
 *
 * @example
 * await query.page(20, { cursor: url.searchParams.get('cursor'), total: true })
 */
export interface PageOptions<
  Column extends string = string,
  Cursors extends boolean = boolean,
  Total extends boolean = boolean,
> extends ChunkOptions<Column> {
  /** Read the rows before `cursor`, or the last page if there is none. */
  readonly backward?: boolean | undefined
  /** Give a cursor for each row, or under `whole` for each parent or key. */
  readonly cursors?: Cursors | undefined
  /** Skip so many rows, or parents under `whole`. The page then has no cursors. */
  readonly offset?: number | undefined
  /** Count all rows, or parents under `whole`, by one more statement. */
  readonly total?: Total | undefined
}

/**
 * A page of a result. Only `result` and `cursor` are required, and `page` gives all fields that need no option.
 *
 * @example
 * const { result, cursor }: Page<number[]> = await ids.page(100)
 */
export interface Page<Result> {
  /** In the query's order, also where it was read backward. */
  readonly result: Result
  /** The position of the last row, and `undefined` where nothing follows. It is URL-safe, and not encrypted. */
  readonly cursor: string | undefined
  /** The position of the first row, for `backward`. It is `undefined` at the start. */
  readonly previous?: string | undefined
  /** Whether rows remain in the direction of reading. */
  readonly more?: boolean
  /** With `cursors: true`: the position of each row, or under `whole` of each parent or key. */
  readonly cursors?: string[]
  /** With `total: true`: the number of all rows, or of parents under `whole`. */
  readonly total?: number
}

/** `Asked<true, Fields>` is `Fields`, and `Asked<boolean, Fields>` makes them optional. */
type Asked<Flag extends boolean, Fields> = [Flag] extends [true]
  ? Fields
  : true extends Flag
    ? Partial<Fields>
    : unknown

type PageOf<Result, Cursors extends boolean, Total extends boolean> = Flat<
  Required<Pick<Page<Result>, 'result' | 'more'>> &
    Pick<Page<Result>, 'cursor'> & {
      /** The position of the first row, for `backward`. It is `undefined` at the start. */
      readonly previous: string | undefined
    } & Asked<Cursors, Required<Pick<Page<Result>, 'cursors'>>> &
    Asked<Total, Required<Pick<Page<Result>, 'total'>>>
>

/**
 * The formats of `export`.
 *
 * @example
 * const format: ExportFormat = 'ndjson'
 */
export type ExportFormat = 'json' | 'ndjson' | 'csv' | 'xlsx' | 'parquet'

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
export interface ExportOptions<Column extends string = never> extends StreamOptions<Column> {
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
export interface CsvExportOptions<Column extends string = never, Titles = AnyTitles> extends ExportOptions<Column> {
  /** One character. Default `','`. */
  readonly delimiter?: string | undefined
  /** Start with a byte-order mark, by which Excel knows UTF-8. Default `false`. */
  readonly bom?: boolean | undefined
  /** Put `'` before text that a spreadsheet would run as a formula. Default `true`. */
  readonly escapeFormulas?: boolean | undefined
  /**
   * Titles for some or all columns, or `false` for no header line. Its keys are checked where the columns are known.
   * A `Record<string, string>` is always taken.
   */
  readonly headers?: Titles | false | undefined
  /** The sign before the fraction in number and decimal columns. Default `'.'`. */
  readonly decimal?: '.' | ',' | undefined
  /** Writes times as `2024-01-01 09:00:03.702`: moments on this zone's clock, and those without a zone as stored. */
  readonly timeZone?: string | undefined
}

/**
 * Options of `export('xlsx')`.
 *
 * @example
 * query.export('xlsx', { sheet: 'Orders', timeZone: 'Asia/Tokyo' })
 */
export interface XlsxExportOptions<Column extends string = never, Titles = AnyTitles>
  extends ParquetExportOptions<Column, Titles> {
  /** The name of the sheet. Default `'Sheet1'`. */
  readonly sheet?: string | undefined
  /** The zone on whose clock moments are shown. Default `'UTC'`. */
  readonly timeZone?: string | undefined
}

/**
 * Options of `export('parquet')`.
 *
 * @example
 * query.export('parquet', { headers: { total: 'total_eur' } })
 */
export interface ParquetExportOptions<Column extends string = never, Titles = AnyTitles>
  extends ExportOptions<Column>,
    Pick<CsvExportOptions<never, Titles>, 'headers'> {}

/** `OptionsFor<'csv', 'id', AnyTitles>` is `CsvExportOptions<'id'>`. */
type OptionsFor<Format, Column extends string, Titles> = Format extends 'csv'
  ? CsvExportOptions<Column, Titles>
  : Format extends 'xlsx'
    ? XlsxExportOptions<Column, Titles>
    : Format extends 'parquet'
      ? ParquetExportOptions<Column, Titles>
      : ExportOptions<Column>

/**
 * What `fetchUsing` returns. Each method runs the query anew. `Item` is what its stream gives, `Column` what `by` may
 * name, and `Header` what `headers` may name. `Before` are the arguments that come first: `[db]` on a Kysely `sql`
 * template.
 *
 * @example
 * const names: ShapedQuery<string[], string, 'id'> = db.selectFrom('users').select('name').fetchUsing('column')
 */
export interface ShapedQuery<
  Result,
  Item = unknown,
  Column extends string = string,
  Before extends unknown[] = [],
  Header extends string = string,
> {
  /**
   * Runs the query and gives the whole result.
   *
   * @example
   * const names = await query.fetchUsing('keyPair').execute()
   */
  execute(...args: [...Before, options?: ExecuteOptions]): Promise<Result>

  /**
   * Gives the result item by item. It holds a connection from the first read to its end, unless it has `by`.
   * The rows of a group must be adjacent, so order by the key.
   *
   * @example
   * for await (const [customer, orders] of query.fetchUsing('group', { key: 'customerId' }).stream()) {
   *   console.log(customer, orders.length)
   * }
   */
  stream(...args: [...Before, options?: StreamOptions<Column>]): AsyncIterable<Item>

  /**
   * Gives one result for every `size` rows: over a cursor, or with `by` as one query a chunk.
   *
   * @example
   * for await (const ids of query.fetchUsing('column').chunks(1000, { by: 'id' })) console.log(ids.length)
   */
  chunks(...args: [...Before, size: number, options?: ChunkOptions<Column>]): AsyncIterable<Result>

  /**
   * Gives the result of `size` rows in the query's order, and cursors that lead to the rows around them.
   *
   * @example
   * const { result, cursor } = await query.orderBy('id', 'desc').fetchUsing('row').page(20)
   */
  page<Cursors extends boolean = false, Total extends boolean = false>(
    ...args: [...Before, size: number, options?: PageOptions<Column, Cursors, Total>]
  ): Promise<PageOf<Result, Cursors, Total>>

  /**
   * Writes the result as JSON, NDJSON, CSV, XLSX or Parquet, row by row. After an error the stream fails.
   *
   * @example
   * await pipeline(query.fetchUsing('row').export('csv'), createWriteStream('users.csv'))
   */
  // `Header` is in no constraint, so that a union of queries can be called. It is only ever beside `Titles`, which the
  // compiler erases when it compares two queries, so that those with different columns are assignable to each other.
  export<Format extends ExportFormat, Titles extends AnyTitles = SuggestedTitles<Header>>(
    ...args: [...Before, format: Format, options?: OptionsFor<Format, Column, CheckedTitles<Header, Titles>>]
  ): ReadableStream<Uint8Array>
}

/**
 * `Uncompared<'a.id'>` is `'a.id'`. Of a type parameter it takes any text, and so the compiler leaves it out when it
 * compares two queries: one variable can hold those of tables that differ only in their names.
 */
type Uncompared<Column extends string> = `${Column}` | Lenient<Column, never, string>

/**
 * A {@link ShapedQuery} that `await` runs, as on Knex, Drizzle and the bare drivers.
 *
 * @example
 * const ids = await knex('users').select('id').fetchUsing('column')
 */
export interface AwaitableShapedQuery<
  Result,
  Item = unknown,
  Column extends string = string,
  Header extends string = string,
> extends ShapedQuery<Result, Item, Uncompared<Column>, [], Header>,
    Promise<Result> {}
