/* Checks the options that were given. Where one is wrong, the compiler shows what stands here in its place. */

import type { Each, NoOptions, Option } from './basics.ts'
import type { GenericName } from './generic.ts'
import type { Allowed, ChildOptionName, Rival } from './modes.ts'
import type { Children, Join, LevelRow, Referable, UnknownJoin } from './nest.ts'
import type { OptionTable, Scope } from './options.ts'
import type { Name, Reference, Trimmed } from './references.ts'

/** `Words<'a' | number>` is `'a'`, and `Words<number>` is `number`. */
type Words<Accepted> = [Extract<Accepted, string>] extends [never] ? Accepted : Extract<Accepted, string>

/** `Expected<['b'], 'a' | readonly ('a' | 0)[]>` is `readonly 'a'[]`: only what is of the kind that was given. */
type Expected<Given, Accepted, Lists = Extract<Accepted, readonly unknown[]>> = Given extends string
  ? Words<Accepted>
  : [Given, Lists] extends [readonly string[], readonly unknown[]]
    ? [Lists] extends [never]
      ? Accepted
      : readonly Words<Each<Lists>>[]
    : Accepted

/**
 * `Accepted`, which for a wrong word is cut down to the right words, so that the error is one short line.
 * As in `Lenient`, it is read from a property, so that an option whose type is generic still fits.
 */
type Fitting<Given, Accepted> = ([Given] extends [Accepted]
  ? { is: Accepted }
  : { is: Expected<Given, Accepted> })['is']

/** `Checked<{ kye: 1 }, …, 'key'>` is `{ kye?: 'kye is not an option here' }`. `Rivals` may displace one. */
type Checked<Options, Table, Names, Rivals = NoOptions> = {
  readonly [Key in keyof Options]?: Key extends Names
    ? [Rival<Rivals, Key>] extends [never]
      ? Fitting<Options[Key], Table[Key & keyof Table]>
      : `${Key & string} does not go with ${Rival<Rivals, Key>}` | undefined
    : `${Key & string} is not an option here` | undefined
}

interface FlatScope<Row, Options> extends Scope {
  row: Row
  seen: Trimmed<Row, Option<Options, 'pick'>, Option<Options, 'omit'>>
  whole: Row
  omittable: Name<Row>
  childNames: never
}

/** One level of `nest`. `Top` are the options of the parent. */
interface LevelScope<Row, Options, Top, Joined extends Join, All = Option<Options, 'children'>> extends Scope {
  row: LevelRow<Row, Options, Top, Joined>
  seen: Referable<this['row'], Children<Row, All, Top, Joined>>
  whole: Row
  omittable: Options extends Top ? Name<Row> | Joined['columns']['name'] : Name<this['row']>
  joined: Joined
  children: All extends object ? { readonly [Child in keyof All]: CheckedChild<Row, All[Child], Top, Joined> } : object
  childNames: All extends object ? Name<All> : never
}

type CheckedChild<Row, Options, Top, Joined extends Join> = Checked<
  Options,
  OptionTable<LevelScope<Row, Options, Top, Joined>>,
  ChildOptionName | ('table' extends keyof Options ? 'table' : 'prefix')
> &
  ('table' extends keyof Options ? unknown : { readonly prefix: unknown })

interface TupleTable<In extends Scope> extends OptionTable<In> {
  readonly value?: readonly (Reference<In['row']> | GenericName<In['row']>)[] | undefined
}

type TableOf<Mode, Row, Options, Joined extends Join> = Mode extends 'nest'
  ? OptionTable<LevelScope<Row, Options, Options, Joined>>
  : Mode extends 'tuple'
    ? TupleTable<FlatScope<Row, Options>>
    : OptionTable<FlatScope<Row, Options>>

/** What the options of a mode may be, given what they are. */
export type OptionsOf<Mode, Row, Options, Joined extends Join = UnknownJoin<Row>> = object &
  Checked<Options, TableOf<Mode, Row, Options, Joined>, Allowed<Mode>, Options>
