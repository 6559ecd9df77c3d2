/* What an adapter needs to declare `fetchUsing` on its host. */

export type { Absent, Each, Flat, Lenient, NoOptions } from './basics.ts'
export type { OptionsOf } from './checks.ts'
export type { Box, ByFor, IsGeneric, RowFor } from './generic.ts'
export type { HeaderOf } from './headers.ts'
export type { AnyMode } from './modes.ts'
export type { Join, RowOf, Selected } from './nest.ts'
export type { Chosen, Given } from './parameters.ts'
export type { AnyRow, Declared, Name } from './references.ts'
export type { ItemOf, ResultOf } from './results.ts'
