/* The cells that an export has in place of a driver's values, where those lose digits or do not show their type. */

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i

/** A cell as the server wrote it, such as an integer that no double holds. */
export class Verbatim {
  readonly type: 'int64' | 'decimal' | 'boolean' | 'json'
  readonly text: string
  readonly json: string

  constructor(type: Verbatim['type'], text: string, json = text) {
    this.type = type
    this.text = text
    this.json = json
  }

  /** JSON has no NaN, which stays text, and no leading zeros. */
  static number(text: string): unknown {
    if (String(Number(text)) === text && Number.isFinite(Number(text))) return Number(text)
    const json = text.replace(/^0+(?=\d)/, '')
    return JSON_NUMBER.test(json) ? new Verbatim(/[.e]/i.test(json) ? 'decimal' : 'int64', text, json) : text
  }

  /** A line break in valid JSON is always between tokens, and would end a line of NDJSON. */
  static json(text: string): Verbatim {
    return new Verbatim('json', text, text.replace(/[\r\n]/g, ' '))
  }

  toString(): string {
    return this.text
  }
}

export type TimeType = 'date' | 'timestamp' | 'instant'

/** A value with the type that it does not show, such as a decimal that is a string. JSON writes just the value. */
export class Typed {
  readonly type: Verbatim['type'] | TimeType | 'notation'
  readonly value: unknown
  /**
   * Of a time: milliseconds since 1970, which may be infinite. A day and a timestamp without a zone count as if they
   * were in UTC.
   */
  readonly time: number
  /** The microseconds beyond those. */
  readonly micros: number

  constructor(type: Typed['type'], value: unknown, time = 0, micros = 0) {
    this.type = type
    this.value = value
    this.time = time
    this.micros = micros
  }
}

export function untyped(cell: unknown): unknown {
  return cell instanceof Typed ? cell.value : cell
}

/** For each Date that the user's code has had in an export: what gives the exact cell that it stands for. */
export const DATES = new WeakMap<Date, () => unknown>()

export const recalledDate = (date: Date): unknown => DATES.get(date)?.() ?? date
