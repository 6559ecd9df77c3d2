/* What an adapter needs to declare `fetchUsing` on its host. */
export type { AnyMode, Chosen, Given, Names, NoOptions, OptionsOf } from './options.ts'
export type { AnyRow, Name } from './references.ts'
export type { ItemOf, ResultOf } from './results.ts'
