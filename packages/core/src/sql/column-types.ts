/* The one model of column types. Each driver maps its own types to these, and keys, cursors and exports read them. */

/**
 * An `integer` has up to 32 bits. A `timestamp` has no zone, and an `instant` has one. `notation` is text that the server
 * makes up and no user writes, such as a time of day or an amount of money. `enum` and `bits` are MySQL's, which do not
 * sort as they are written. Under `other`, the values decide.
 */
export type CellType =
  | 'boolean'
  | 'integer'
  | 'int64'
  | 'float'
  | 'decimal'
  | 'date'
  | 'timestamp'
  | 'instant'
  | 'interval'
  | 'notation'
  | 'text'
  | 'enum'
  | 'json'
  | 'binary'
  | 'bits'
  | 'other'

export interface ColumnType {
  readonly type: CellType
  /** The digits of a decimal, and how many of them follow the point. */
  readonly precision?: number | undefined
  readonly scale?: number | undefined
  readonly unsigned?: boolean | undefined
  /** Set for a float of 32 bits. */
  readonly single?: boolean | undefined
  /** Set where a cell is an array of the type, in any number of dimensions. */
  readonly array?: boolean | undefined
  /** Set where the engine does not enforce the type, so that any cell may be text or a 64-bit integer. */
  readonly loose?: boolean | undefined
}

const OTHER: ColumnType = { type: 'other' }

/** Each of PostgreSQL's types with its OID, and the OID of its array. */
const POSTGRES: readonly (readonly [oid: number, arrayOid: number, type: ColumnType])[] = [
  [16, 1000, { type: 'boolean' }],
  [17, 1001, { type: 'binary' }],
  [19, 1003, { type: 'text' }], // name
  [20, 1016, { type: 'int64' }],
  [21, 1005, { type: 'integer' }], // smallint
  [23, 1007, { type: 'integer' }],
  [25, 1009, { type: 'text' }],
  [26, 1028, { type: 'integer', unsigned: true }], // oid
  [114, 199, { type: 'json' }],
  [700, 1021, { type: 'float', single: true }],
  [701, 1022, { type: 'float' }],
  [790, 791, { type: 'notation' }], // money
  [1042, 1014, { type: 'text' }], // char
  [1043, 1015, { type: 'text' }], // varchar
  [1082, 1182, { type: 'date' }],
  [1083, 1183, { type: 'notation' }], // time
  [1114, 1115, { type: 'timestamp' }],
  [1184, 1185, { type: 'instant' }],
  [1186, 1187, { type: 'interval' }],
  [1266, 1270, { type: 'notation' }], // timetz
  [1700, 1231, { type: 'decimal' }],
  [2950, 2951, { type: 'text' }], // uuid
  [3802, 3807, { type: 'json' }], // jsonb
]

const BY_OID = new Map<number, ColumnType>(
  POSTGRES.flatMap(([oid, arrayOid, type]) => [
    [oid, type],
    [arrayOid, { ...type, array: true }],
  ]),
)

/** The modifier of a `numeric` is 4 more than its precision in the high half, and its signed scale in the low 11 bits. */
export function postgresType(oid: number, modifier = -1): ColumnType {
  const known = BY_OID.get(oid) ?? OTHER
  if (known.type !== 'decimal' || modifier < 4) return known
  return { ...known, ...digits((modifier - 4) >> 16, ((modifier - 4) << 21) >> 21) }
}

/** PostgreSQL allows a scale below 0 or above the precision. This gives the plain type that holds the same numbers. */
function digits(precision: number, scale: number): Pick<ColumnType, 'precision' | 'scale'> {
  return { precision: Math.max(precision, precision - scale, scale), scale: Math.max(scale, 0) }
}

/** The first pattern that fits the name of a type counts. */
const BY_NAME: readonly (readonly [RegExp, CellType])[] = [
  [/^bool/, 'boolean'],
  [/^(bigint|int8|(big)?serial)\b/, 'int64'],
  [/^((tiny|small|medium)?int(eger|[24])?|smallserial)\b/, 'integer'],
  [/^(real|float|double)/, 'float'],
  [/^(numeric|decimal)/, 'decimal'],
  [/^timestamp(tz|.* with time zone)/, 'instant'],
  [/^(timestamp|datetime)/, 'timestamp'],
  [/^date\b/, 'date'],
  [/^interval/, 'interval'],
  [/^(time|money)/, 'notation'],
  [/^json/, 'json'],
  [/^(\w*blob|bytea)\b/, 'binary'],
  [/^(\w*(char|text|clob)|uuid\b)/, 'text'],
]

/** The type that a schema declares, such as `numeric(12, 2)` or `date[]`. */
export function declaredType(declaration: string): ColumnType {
  const name = declaration.toLowerCase()
  const type = BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? 'other'
  const [, precision, scale = 0] = (type === 'decimal' && /\(\s*(\d+)\s*(?:,\s*(-?\d+)\s*)?\)/.exec(name)) || []
  return {
    type,
    ...(precision && digits(Number(precision), Number(scale))),
    unsigned: name.includes('unsigned'),
    array: name.endsWith(']'),
  }
}

/** SQLite keeps every integer in 64 bits and every decimal as a double. An expression has no declared type. */
export function sqliteType(declaration: string | null | undefined): ColumnType {
  const { type, scale } = declaration ? declaredType(declaration) : OTHER
  return { type: type === 'integer' ? 'int64' : type === 'decimal' ? 'float' : type, scale, loose: true }
}
