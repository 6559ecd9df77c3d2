/* What the option `headers` takes, given the columns of the exported table. */
import type { Lenient } from './basics.ts'

export type AnyTitles = Readonly<Record<string, string>>

/** Stands in while the editor asks what `headers` may hold. */
export type SuggestedTitles<Header extends string> = AnyTitles & { readonly [Column in Header]?: string }

/** `KnownTitles<'a', { b: 'B' }>` refuses `b`. A key that may be missing passes, as do those of a `Record`. */
type KnownTitles<Header, Titles> = {
  readonly [Column in keyof Titles]: `${Column & (string | number)}` extends Header
    ? string
    : Record<never, never> extends Pick<Titles, Column>
      ? string
      : `${Column & (string | number)} is not a column of this export`
}

/** What `headers` takes, given what it holds. */
export type CheckedTitles<Header, Titles> = Titles &
  Lenient<Header | keyof Titles, KnownTitles<Header, Titles>, unknown>
