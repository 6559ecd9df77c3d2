/*
 * The parameters of `fetchUsing`. The compiler cannot infer `Options` while a function in them still needs the type of
 * its row, nor while the editor asks what may be written in them. Until then, the options of the mode are offered, and
 * a few of them are inferred on their own:
 *
 * - `Picked`, `Omitted`, `Children` and `Table` are the options `pick`, `omit`, `children` and `table`.
 * - `Claims` is the `prefix` or `table` of each child. Unlike `Children`, it is known before a child's function is.
 */

import type { Each } from './basics.ts'
import type { Allowed, ChildOptionName } from './modes.ts'
import type { Join, LevelRow, Nested, Prefixed, TableName, UnknownJoin } from './nest.ts'
import type { OptionTable, Scope } from './options.ts'
import type { Name, Trimmed } from './references.ts'

/** `Written<{ a: 1 } | { b: 2 }>` is `'a' | 'b'`. */
type Written<Options> = Options extends unknown ? keyof Options : never

/** `Claiming<'a_', { a_id: 1 }, …>` is `{ prefix: 'a_' }`. A claim that is no prefix of a column is a table. */
type Claiming<Claim, Row, Joined extends Join> =
  Each<Claim> extends TableName<Joined['columns']['table']>
    ? { table: Claim }
    : [keyof Prefixed<Row, Claim & string, never>] extends [never]
      ? { table: Claim }
      : { prefix: Claim }

/** `WithTable<{ a: 1 }, 'b'>` is `{ a: 1 } & { table: 'b' }`. A table that was not inferred adds nothing. */
type WithTable<Options, Table> = unknown extends Table ? Options : Options & { table: Table }

/** `ParentRow<{ id: 1; a_id: 2 }, { children: { a: { prefix: 'a_' } } }, …>` is `{ id: 1 }`. */
type ParentRow<Row, Options, Joined extends Join> = LevelRow<Row, Options, Options, Joined>

/** What the options may name, as far as those that are inferred on their own can tell. */
interface OfferedScope<Row, Picked, Omitted, Claims, Children, Table, Joined extends Join> extends Scope {
  row: unknown extends Claims
    ? Row
    : ParentRow<
        Row,
        WithTable<{ children: { [Child in keyof Claims]: Claiming<Claims[Child], Row, Joined> } }, Table>,
        Joined
      >
  seen: [keyof Children] extends [never]
    ? Trimmed<Row, Picked, Omitted>
    : Nested<Row, WithTable<{ children: Children; pick: Picked; omit: Omitted }, Table>, Joined>
  whole: Row
  omittable: Name<Row>
  joined: Joined
  children: unknown extends Claims
    ? AnyChildren<Joined>
    : {
        readonly [Child in keyof Claims]?: OfferedChild<
          LevelRow<Row, Claiming<Claims[Child], Row, Joined>, never, Joined>,
          Joined
        >
      }
  childNames: Name<Claims>
}

type OfferedChild<Own, Joined extends Join> = Pick<
  OptionTable<ChildScope<Own, Joined>>,
  ChildOptionName | 'prefix' | 'table'
>

interface ChildScope<Own, Joined extends Join> extends Scope {
  row: Own
  seen: Own
  omittable: Name<Own>
  joined: Joined
  children: AnyChildren<Joined>
  childNames: never
}

// biome-ignore lint/suspicious/noExplicitAny: a function of a grandchild may declare any row
type AnyChildren<Joined extends Join> = Readonly<Record<string, OfferedChild<any, Joined>>>

/** Is `never`, but the compiler infers from both branches of a condition. */
type InferredFrom<Options, Places> = [Options] extends [unknown] ? never : Places

/** The `options` parameter. Once `Options` is inferred it is only that, so nothing else shows in an error. */
export type Given<
  Mode,
  Row,
  Options,
  Picked,
  Omitted,
  Claims,
  Children,
  Table,
  Joined extends Join = UnknownJoin<Row>,
> =
  | Options
  | (Pick<OptionTable<OfferedScope<Row, Picked, Omitted, Claims, Children, Table, Joined>>, Allowed<Mode>> &
      ([Written<Options>] extends [never] ? unknown : never))
  | InferredFrom<
      Options,
      {
        readonly pick?: Picked
        readonly omit?: Omitted
        readonly table?: Table
        readonly children?: Children & {
          readonly [Child in keyof Claims]?: { readonly prefix?: Claims[Child]; readonly table?: Claims[Child] }
        }
      }
    >

/** `Lacks<'tree', { key: 1 }, 'key' | 'parent'>` is `true`. A misspelt option is reported first, on its own. */
type Lacks<Mode, Options, Needed> = [Needed] extends [keyof Options]
  ? false
  : keyof Options extends Allowed<Mode>
    ? true
    : false

/** The `mode` parameter. */
export type Chosen<Mode, Options, Claims> = Mode &
  (Mode extends 'nest'
    ? [Lacks<Mode, Options, 'children'>, unknown] extends [true, Claims]
      ? { 'needs the option': 'children' }
      : unknown
    : Mode extends 'tree'
      ? [keyof Options] extends [never]
        ? unknown
        : Lacks<Mode, Options, 'key' | 'parent'> extends true
          ? { 'needs the options': 'key and parent' }
          : unknown
      : unknown)
