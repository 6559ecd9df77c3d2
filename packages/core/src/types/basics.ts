/* Helpers that know nothing of columns or modes. */

/**
 * Stands for an option that is not given, or an order that is not known. `undefined` cannot do that: without
 * `strictNullChecks` it extends every type, and drops out of every union. It does extend this, under either setting.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: no other type takes `undefined` and keeps apart from the rest
export type Absent = void

/** `IsUnknown<{ a?: 1 }>` is `false`, also without `strictNullChecks`, where `unknown` extends that type. */
export type IsUnknown<Type> = Absent extends Type ? true : false

/** `Flat<{ a: 1 } & { b: 2 }>` is `{ a: 1; b: 2 }`. */
export type Flat<Row> = Row extends unknown ? { [Column in keyof Row]: Row[Column] } : never

/** `Each<['a', 'b']>` is `'a' | 'b'`, and `Each<'a'>` is `'a'`. */
export type Each<Names> = Names extends readonly (infer One)[] ? One : Names

export type NoOptions = Record<never, never>

/** `OrNone<never>` is `NoOptions`. The compiler infers `never` from the argument `undefined`. */
export type OrNone<Options> = [Options] extends [never] ? NoOptions : Options

/** `Option<{ as: 'object' }, 'key'>` is `Absent`, and `Option<{ as?: 'object' }, 'as'>` is `'object' | Absent`. */
export type Option<Options, Key extends string> = Key extends keyof Options
  ? Options extends Record<Key, unknown>
    ? Options[Key]
    : Exclude<Options[Key], undefined> | Absent
  : Absent

/**
 * `Lenient<'a', 1, 2>` is `1`. While `Type` waits for a type parameter, it takes what `Known` or `Open` takes: a
 * condition alone would take nothing, but for a property of one the compiler looks at both branches.
 */
export type Lenient<Type, Known, Open> = (Type | Absent extends unknown ? { is: Known } : { is: Open })['is']
