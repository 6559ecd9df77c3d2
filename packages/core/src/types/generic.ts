/*
 * Rows that are a type parameter, as in `function index<Row extends { id: number }>`. A condition on such a row waits
 * until the helper is called, so the types here say `Row['id']` and `Pick<Row, 'id'>`, which the helper can use at once.
 */
import type { Lenient, Option } from './basics.ts'
import type { AnyRow, ChosenValue, Order } from './references.ts'

/**
 * `IsGeneric<'row', keyof Row>` is `true` while `Row` is a type parameter, and does not wait for it. `Call` is any type
 * that a call infers: it only puts the test off until then.
 */
export type IsGeneric<Call, Type> =
  (Call extends unknown ? Box<true> : never) extends Box<Lenient<Type, false, true>> ? true : false

/** `Box<Row> extends Box<infer Found extends Bound>` is decided at once if the constraint of `Row` is within `Bound`. */
export type Box<Type> = { is: Type }

/** `RowFor<'row', unknown>` is `AnyRow<unknown>`. A type parameter stays as it is. */
export type RowFor<Call, Row> = IsGeneric<Call, keyof Row> extends true ? Row : AnyRow<Row>

/** `GenericName<Row>` takes `'id'` if the constraint of `Row` has it. For a known row it is `never`. */
export type GenericName<Row> = Lenient<keyof Row, never, keyof Row>

/** `ByName<Row, Absent, 'id', never>` is `Row['id']`. */
type ByName<Row, Columns extends Order, Ref, Otherwise> =
  Box<Ref> extends Box<infer Column extends keyof Row> ? Row[Column] : ChosenValue<Row, Columns, Ref, Otherwise>

/** `Read<'row', Row, Absent, ['id', () => 1], never>` is `[Row['id'], 1]`. `Otherwise` stands for an absent option. */
export type Read<Call, Row, Columns extends Order, Ref, Otherwise> =
  IsGeneric<Call, Ref> extends true
    ? ByName<Row, Columns, Ref, Otherwise>
    : Ref extends string
      ? ByName<Row, Columns, Ref, Otherwise>
      : Ref extends readonly unknown[]
        ? { -readonly [Index in keyof Ref]: Read<Call, Row, Columns, Ref[Index], never> }
        : ChosenValue<Row, Columns, Ref, Otherwise>

/** `Picked<Row, ['id']>` is `Pick<Row, 'id'>`. A list of unknown length may lack any of its names. */
type Picked<Row, List extends readonly unknown[]> =
  Box<List[number]> extends Box<infer Column extends keyof Row>
    ? number extends List['length']
      ? Partial<Pick<Row, Column>>
      : Pick<Row, Column>
    : Partial<Row>

/** `Omitted<Row, ['id']>` is `Omit<Row, 'id'>`, and `Omitted<Row, Absent>` is `Row`. */
type Omitted<Row, List> = List extends readonly unknown[]
  ? Box<List[number]> extends Box<infer Column extends PropertyKey>
    ? Omit<Row, Column>
    : Row
  : Row

/** `GenericObject<Row, { omit: ['id'] }>` is `Omit<Row, 'id'>`: what `into`, `pick`, `omit` and `exclude` make of it. */
export type GenericObject<Row, Options> = Options extends { readonly into: new () => infer Instance }
  ? Instance
  : Options extends { readonly pick: infer List extends readonly unknown[] }
    ? Picked<Row, List>
    : Omitted<Omitted<Row, Option<Options, 'exclude'>>, Option<Options, 'omit'>>

/** `ByFor<'row', { a: 1 }, 'a'>` is `'a'`. For a type parameter it is `string`, which a helper's declaration can spell. */
export type ByFor<Call, Row, Names extends string> = IsGeneric<Call, keyof Row> extends true ? string : Names
