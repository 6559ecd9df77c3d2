import type { CellType, ColumnType, Origin, SortValue } from '@fetchmode/core/host'
import { MYSQL_SORT_VALUES } from '@fetchmode/core/sql'
import { switchedOff } from '../adapting/direct-switch.ts'
import type { Zone } from '../wire/cell-time.ts'
import * as wire from '../wire/row-decoder.ts'
import type { ColumnDefinition, EffectiveOptions } from './internals.ts'

// Column types and flags, as the protocol numbers them.
const SMALL_INTEGERS = [1, 2, 3, 9, 13]
const FLOATS = [4, 5]
const DECIMALS = [0, 246]
const STRINGS = [15, 247, 248, 249, 250, 251, 252, 253, 254]
const [INT, FLOAT, TIMESTAMP, BIGINT, DATE, TIME, DATETIME, BIT, JSON_TYPE] = [3, 4, 7, 8, 10, 11, 12, 16, 245]
const BINARY_CHARSET = 63
const ANY_DECIMALS = 31
const UNSIGNED_FLAG = 32
const ZEROFILL_FLAG = 64
const ENUM_OR_SET_FLAGS = 256 | 2048

const DATE_NAMES = new Map([
  [TIMESTAMP, 'TIMESTAMP'],
  [DATE, 'DATE'],
  [DATETIME, 'DATETIME'],
])

const TYPES = new Map<unknown, CellType>([
  ...SMALL_INTEGERS.map((type) => [type, 'integer'] as const),
  ...FLOATS.map((type) => [type, 'float'] as const),
  ...DECIMALS.map((type) => [type, 'decimal'] as const),
  ...STRINGS.map((type) => [type, 'text'] as const),
  [BIGINT, 'int64'],
  [DATE, 'date'],
  [DATETIME, 'timestamp'],
  [TIMESTAMP, 'instant'],
  [TIME, 'notation'],
  [BIT, 'bits'],
  [JSON_TYPE, 'json'],
])

/** A BOOLEAN is a TINYINT, and may hold any of its values. A field from a wrapper may lack what mysql2's own have. */
export function typeOf(field: Partial<ColumnDefinition>): ColumnType {
  const { columnType, flags = 0, columnLength, decimals = 0 } = field
  if (flags & ENUM_OR_SET_FLAGS) return { type: 'enum' }
  const type = field.extendedFormat === 'json' ? 'json' : (TYPES.get(columnType) ?? 'other')
  const unsigned = (flags & UNSIGNED_FLAG) !== 0
  if (type === 'text') return { type: field.characterSet === BINARY_CHARSET ? 'binary' : type }
  // A FLOAT with a fixed number of decimals is written with more digits than it has.
  if (type === 'float') return { type, single: columnType === FLOAT && decimals >= ANY_DECIMALS }
  if (type !== 'decimal' || columnLength === undefined)
    return { type, unsigned: unsigned && (columnType === INT || columnType === BIGINT) }
  // The length counts the sign and the point.
  return {
    type,
    precision: Math.max(columnLength - (unsigned ? 0 : 1) - (decimals > 0 ? 1 : 0), decimals),
    scale: decimals,
  }
}

export function originOf({ table, orgName = '' }: Partial<ColumnDefinition>): Origin | undefined {
  return table ? { table, column: orgName } : undefined
}

export const isZeroFilled = (field: ColumnDefinition): boolean => (field.flags & ZEROFILL_FLAG) !== 0
export const isBinary = (field: ColumnDefinition): boolean => field.characterSet === BINARY_CHARSET

/**
 * What makes a column's sort value of its text, where that text is exact. A TIMESTAMP's is local time, which may
 * repeat.
 */
export function sortValuesOf(field: ColumnDefinition): ((text: string) => SortValue | undefined) | undefined {
  const type = field.columnType
  if (isZeroFilled(field) || typeOf(field).type === 'enum') return undefined
  if ([...SMALL_INTEGERS, BIGINT, ...DECIMALS, DATE, DATETIME].includes(type)) return MYSQL_SORT_VALUES.digits
  const isText =
    STRINGS.includes(type) && !isBinary(field) && field.encoding === 'utf8' && field.extendedFormat === undefined
  return isText && field.orgName ? MYSQL_SORT_VALUES.text : undefined
}

const KEEPS_DATES = Symbol('fetchmode.keepsDates')

/**
 * Declares that a `typeCast` function gives dates as their text, and gives what mysql2 does by default for text, floats,
 * decimals and integers that a double holds. It `replaces` the connection's own function, or `defers` to it.
 * The declaration is a symbol on the function, and stays there. Drizzle's `typeCast` gets one.
 */
export function declareKeepsDates(typeCast: unknown, towardsOwn: 'replaces' | 'defers' = 'replaces'): void {
  if (typeof typeCast === 'function' && !switchedOff()) Object.assign(typeCast, { [KEEPS_DATES]: towardsOwn })
}

function keepsDates({ typeCast }: EffectiveOptions, config: EffectiveOptions): boolean {
  if (typeof typeCast !== 'function' || !(KEEPS_DATES in typeCast)) return false
  return typeCast[KEEPS_DATES] === 'replaces' || typeof config.typeCast !== 'function'
}

/** Whether the user's code makes the values. */
export function castsTypes(options: EffectiveOptions, config: EffectiveOptions): boolean {
  const casts = ({ typeCast }: EffectiveOptions): boolean => typeCast !== undefined && typeCast !== true
  return !keepsDates(options, config) && (casts(options) || casts(config))
}

export function zoneOf(options: EffectiveOptions, config: EffectiveOptions): Zone | undefined {
  const timezone = options.timezone || config.timezone || 'local'
  if (timezone === 'local') return 'local'
  const [, sign, hours, minutes] = /^([+-])([01]\d):([0-5]\d)$/.exec(timezone === 'Z' ? '+00:00' : timezone) ?? []
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000 : undefined
}

/** Versions differ in whether the query's or the connection's option wins. Where that matters, mysql2 decides. */
export function kindOf(field: ColumnDefinition, options: EffectiveOptions, config: EffectiveOptions): wire.Kind {
  if (castsTypes(options, config) || field.extendedFormat !== undefined || isZeroFilled(field)) return wire.PARSED
  const type = field.columnType
  if (SMALL_INTEGERS.includes(type)) return wire.INTEGER
  if (STRINGS.includes(type)) return !isBinary(field) && field.encoding === 'utf8' ? wire.TEXT : wire.PARSED
  if (type === BIGINT) return options.bigNumberStrings || config.bigNumberStrings ? wire.PARSED : wire.INTEGER
  if (FLOATS.includes(type)) return wire.DECIMAL
  if (DECIMALS.includes(type)) return options.decimalNumbers || config.decimalNumbers ? wire.PARSED : wire.TEXT
  const name = DATE_NAMES.get(type)
  if (!name) return type === TIME ? wire.TEXT : wire.PARSED
  const { dateStrings } = options
  if (keepsDates(options, config) || dateStrings === true) return wire.TEXT
  if (config.dateStrings && dateStrings !== config.dateStrings) return wire.PARSED
  if (Array.isArray(dateStrings) ? dateStrings.includes(name) : dateStrings) return wire.PARSED
  return zoneOf(options, config) === undefined ? wire.PARSED : type === DATE ? wire.DAY : wire.MOMENT
}

/** `PARSED` stands for binary, for text in another encoding, and for MariaDB's JSON, which has to be checked. */
export function storedKindOf(field: ColumnDefinition): wire.Kind {
  const type = typeOf(field)
  const kind = wire.storedKindOf(type)
  if (field.extendedFormat === 'json') return wire.PARSED
  if (kind === wire.STORED_NUMBER || DATE_NAMES.has(field.columnType) || type.type === 'notation') return kind
  return (isBinary(field) ? type.type === 'json' : field.encoding === 'utf8') ? kind : wire.PARSED
}
