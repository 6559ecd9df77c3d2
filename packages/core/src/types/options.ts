/* Every option of `fetchUsing`, with what it takes. The check and the editor's suggestions both read this table. */
import type { GenericName } from './generic.ts'
import type { Join, TableName } from './nest.ts'
import type { Key, Name, Reference } from './references.ts'

/** What the options at one place may name. A property is worked out only when an option asks for it. */
export interface Scope {
  /** The columns, which in `nest` are those of one level. */
  row: unknown
  /** What a `value` function gets. */
  seen: unknown
  /** The row of the query, which `exclude` trims. */
  whole: unknown
  omittable: unknown
  joined: Join
  children: unknown
  childNames: unknown
}

type OneOrMore<Item> = Item | readonly Item[]

/** `Tables<Selected<'a'> | Selected<''>>` is `'a'`, after any schema too. Where no column is known, it is any name. */
type Tables<Columns extends Join['columns']> = [Columns] extends [never]
  ? string
  : TableName<Exclude<Columns['table'], ''>>

export interface OptionTable<In extends Scope> {
  /**
   * A column name, position or JSON path, or a function of the row. An array of them nests Maps. In `nest`, it tells
   * one object of a level from the next, and defaults to the level's first column and all that it keeps.
   */
  readonly key?: OneOrMore<Key<In['row']> | GenericName<In['row']>> | undefined
  /** Where a row has the `key` of its parent. A row whose parent is null or not in the result is a root. */
  readonly parent?: OneOrMore<Key<In['row']> | GenericName<In['row']>> | undefined
  /**
   * What a row becomes: a column name, position or JSON path, an array of them, or a function of the row. In `nest`,
   * it reads the finished object, and so may name a child.
   */
  readonly value?:
    | OneOrMore<Reference<In['row']> | GenericName<In['row']> | In['childNames']>
    | ((row: In['seen']) => unknown)
    | undefined
  /** Columns to keep in the row, in this order. A name whose type is a union gives optional properties. */
  readonly pick?: readonly (Name<In['row']> | GenericName<In['row']>)[] | undefined
  /** Columns to drop from the row. The direct path does not decode them. */
  readonly omit?: readonly (In['omittable'] | GenericName<In['row']>)[] | undefined
  /** Like `omit`, but the columns never leave the server. Not for raw SQL. */
  readonly exclude?: readonly (Exclude<Reference<In['whole']>, number> | GenericName<In['whole']>)[] | undefined
  /**
   * A class. Each row becomes an instance: the constructor runs, then the cells are assigned. Without `key`, `unique`
   * and `group` leave the first column out of it, which the type shows only where the order of the columns is known.
   */
  readonly into?: (new () => object) | undefined
  /** Which row a repeated key keeps. Default `'last'`. */
  readonly onDuplicate?: 'last' | 'first' | 'throw' | undefined
  /** No row gives `undefined`. */
  readonly optional?: boolean | undefined
  /** Leaves out a null value, or a row that is all null beside its keys. Its key stays. */
  readonly dropNulls?: boolean | undefined
  /** Gives a null-prototype record with text keys in place of a Map. */
  readonly as?: 'object' | undefined
  /** A buffered fetch fails with `TOO_MANY_ROWS` past this. Default 16,000,000. */
  readonly maxRows?: number | undefined
  /** The property that holds a row's children. Default `'children'`. */
  readonly childrenAs?: string | undefined
  /**
   * One entry a child. It takes the columns of its `table`, or those that start with its `prefix`, without that. All
   * other columns are the parent's: in a many-to-many join, see `table` for those of the junction table.
   *
   * A child that exists is typed as its table has it, although a left join has made its columns nullable. That holds on
   * Kysely, where all its columns come from one table, and for Drizzle's joined tables. In a flat Drizzle selection
   * they stay nullable, and a subquery's expression is typed as the parent's. A nested selection cures both.
   *
   * The functions of a child get a typed row. Those of a grandchild get `any`, so annotate their parameter.
   */
  readonly children?: In['children']
  /**
   * The table or alias whose columns this level takes, or several. The columns of a table that no level names go to the
   * parent, so those of a junction table make it come once for each child. Name that table beside the child's, as in
   * `table: ['roles', 'user_roles']`, or give the parent its own `table`, which leaves the columns of others out.
   *
   * Knex's types do not tell whose a column is, so there each is optional on every level. `prefix` is exact.
   */
  readonly table?: OneOrMore<Tables<In['joined']['columns']>> | undefined
  /** The child takes the columns that start with this, and names them without it. */
  readonly prefix?: [keyof In['row']] extends [never] ? 'a prefix that some column starts with' : string
  /** The child is one object or `null`, and not an array. */
  readonly one?: boolean | undefined
}
