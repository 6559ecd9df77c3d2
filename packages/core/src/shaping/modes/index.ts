import type { Mode } from '../mode.ts'
import { column } from './column.ts'
import { columnar } from './columnar.ts'
import { group } from './group.ts'
import { groupColumn } from './group-column.ts'
import { keyPair } from './key-pair.ts'
import { named } from './named.ts'
import { nest } from './nest.ts'
import { row } from './row.ts'
import { scalar } from './scalar.ts'
import { set } from './set.ts'
import { tree } from './tree.ts'
import { tuple } from './tuple.ts'
import { unique } from './unique.ts'

export const MODES: ReadonlyMap<string, Mode> = new Map(
  [column, keyPair, unique, group, groupColumn, tuple, row, named, set, scalar, columnar, nest, tree].map((mode) => [
    mode.name,
    mode,
  ]),
)
