/* What an adapter needs to declare `fetchUsing` on its host. */
export type { Join, RowOf, Selected } from './nest.ts'
export type { AnyMode, Chosen, Given, Names, NoClaims, NoOptions, OptionsOf } from './options.ts'
export type { AnyRow, Flat, Name } from './references.ts'
export type { ItemOf, ResultOf } from './results.ts'
