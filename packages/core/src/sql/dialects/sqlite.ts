/* Sort values beside numbers: `t` and text, `b` and a blob in hex, `n` and a number that is not exact in JavaScript. */
import { isPlainObject } from '../../base/guards.ts'
import { fromHex } from '../../base/hex.ts'
import { fragment } from '../fragments.ts'
import { bound } from '../tokens.ts'
import { SQLITE_BUILT_INS } from './built-ins.ts'
import { asciiLowerCase, isHex, lowerCase, quoting, textOf } from './common.ts'
import type { Bound, Dialect, SortValue } from './dialect.ts'

function finish(written: string): SortValue {
  const number = /^n-?\d/.test(written) ? Number(written.slice(1)) : Number.NaN
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : written
}

function boundOf(sortValue: string | number): Bound | undefined {
  if (typeof sortValue === 'number') return { value: [bound(sortValue)] }
  const [kind, text] = [sortValue[0], sortValue.slice(1)]
  if (kind === 't') return { value: [bound(text)] }
  if (kind === 'b') return isHex(text) ? { value: [bound(fromHex(text))] } : undefined
  if (kind !== 'n') return undefined
  // The sum has no affinity. That of the cast would turn a key's text into a number.
  if (/^-?\d+$/.test(text)) return { value: fragment`(cast(${[bound(text)]} as integer) + 0)` }
  const number = Number(text.replace(/Inf$/, 'Infinity'))
  return /^-?[\dI]/.test(text) && !Number.isNaN(number) ? { value: [bound(number)] } : undefined
}

export const SQLITE: Dialect = {
  engine: 'sqlite',
  syntax: {
    nameQuotes: '"`[',
    backslashes: false,
    lineComment: /--[^\n]*/y,
    commentsNest: false,
    taggedStrings: false,
    nameOf: (word) => word,
  },
  placeholders: /\?\d*|[:@$]\w+/y,
  placeholder: () => '?',
  valuesIn: (parameters) => ({
    named: parameters.find(isPlainObject),
    listed: parameters.filter((value) => !isPlainObject(value)).flat(),
  }),
  quote: quoting('"'),
  asSubquery: (sql) => ({ sql, outermost: '' }),
  needsOwnNames: () => false,

  fold: asciiLowerCase,
  cursorFold: lowerCase,
  originTable: 'name',
  numbersRepeatedNames: true,
  builtIns: SQLITE_BUILT_INS,
  impliedName: textOf,
  seesAliases: ['from', 'where', 'having', 'order'],
  takesFirstName: true,
  havingNeedsSelected: false,

  nullsFirst: true,
  // It compares rows too, but does not seek by an INTEGER PRIMARY KEY among them.
  seeks: 'range',
  isNull: (key) => fragment`${key} is null`,
  perGroup: (expression) => expression,

  sortValue: (x) =>
    fragment`case typeof(${x}) when 'text' then 't' || ${x} when 'blob' then 'b' || hex(${x}) when 'null' then null else 'n' || quote(${x}) end`,
  wantsType: false,
  finish,
  upgrade: finish,
  bound: boundOf,
  given: (value) => [bound(value)],
  rejectsValue: () => false,
}
