import type { Purpose } from '../read/purpose.ts'
import { withTables } from './level-tables.ts'
import { unrounder } from './losses.ts'
import { ofPath } from './paths.ts'
import { roundingGuard } from './rounding.ts'

/** The purpose of a query's result, and what an export or a stream adds to. */
export const QUERY: Purpose = { details: { unrounder, roundingGuard, ofPath, withTables } }
