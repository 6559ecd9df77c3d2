import type { Flat, Name, Option, Reference, Trimmed } from './references.ts'

/** `Prefixes<{ children: { albums: { prefix: 'album_' } } }>` is `'album_'`, with those of every level below. */
export type Prefixes<Options> = Options extends { readonly children: infer Children }
  ? {
      [Child in keyof Children]: (Option<Children[Child], 'prefix'> & string) | Prefixes<Children[Child]>
    }[keyof Children]
  : never

/** `Longer<'a_', 'a_' | 'a_b_' | 'c_'>` is `'a_b_'`. */
type Longer<Prefix extends string, All> = Exclude<All, Prefix> & `${Prefix}${string}`

/** `Own<{ id: 1; album_id: 2 }, 'album_', 'album_'>` is `{ id: 2 }`: the columns of one level. */
type Own<Row, Prefix extends string, All> = string extends keyof Row
  ? Row
  : {
      [Column in keyof Row as Column extends `${Longer<Prefix, All>}${string}`
        ? never
        : Column extends `${Prefix}${infer Rest}`
          ? Rest
          : never]: Row[Column]
    }

/** `Nested<{ id: 1; a_id: 2 }, { children: { as: { prefix: 'a_' } } }>` is `{ id: 1; as: { id: 2 }[] }`. */
export type Nested<Row, Options> = Level<
  Trimmed<Row, undefined, Option<Options, 'omit'>>,
  Options,
  '',
  Prefixes<Options>
>

type Level<Row, Options, Prefix extends string, All> = Options extends { readonly into: new () => infer Instance }
  ? Instance & ChildArrays<Row, Option<Options, 'children'>, All>
  : Flat<
      Trimmed<Own<Row, Prefix, All>, Option<Options, 'pick'>, Option<Options, 'omit'>> &
        ChildArrays<Row, Option<Options, 'children'>, All>
    >

type ChildArrays<Row, Children, All> = Children extends object
  ? {
      -readonly [Child in keyof Children]: Level<
        Row,
        Children[Child],
        Option<Children[Child], 'prefix'> & string,
        All
      >[]
    }
  : unknown

/** `Misspelt<{ kye: 1 }, 'key'>` refuses `kye` with a message that shows it. */
export type Misspelt<Options, Allowed> = {
  readonly [Key in Exclude<keyof Options, Allowed>]?: `"${Key & string}" is not an option here`
}

/** What `children` may hold, given what it does hold: each child's options name that child's columns. */
export type ChildrenOptions<Row, Children, All> = {
  readonly [Child in keyof Children]: LevelOptions<
    Row,
    Children[Child],
    Option<Children[Child], 'prefix'> & string,
    All
  > &
    Misspelt<Children[Child], 'prefix' | 'key' | 'children' | 'pick' | 'omit' | 'into'> & {
      readonly prefix: [keyof Own<Row, Option<Children[Child], 'prefix'> & string, All>] extends [never]
        ? 'a prefix that some column starts with'
        : string
      readonly omit?: readonly Name<Own<Row, Option<Children[Child], 'prefix'> & string, All>>[]
    }
}

export interface LevelOptions<Row, Options, Prefix extends string, All> {
  /** What tells one object of this level from the next. Default: its first column. */
  readonly key?: Reference<Own<Row, Prefix, All>> | readonly Reference<Own<Row, Prefix, All>>[]
  readonly pick?: readonly Name<Own<Row, Prefix, All>>[]
  readonly into?: new () => object
  /** One entry a child array. Columns that start with its `prefix` move into it, without the prefix. */
  readonly children?: ChildrenOptions<Row, Option<Options, 'children'> & {}, All>
}
