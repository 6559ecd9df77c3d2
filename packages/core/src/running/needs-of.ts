import { type Needs, NO_NEEDS } from '../shaping/needs.ts'
import { keysIn, type Options } from '../shaping/options.ts'
import { DEFAULT_MAX_ROWS, type Plan } from '../shaping/plan.ts'

/** What the sink of a plan's buffered result needs. Streams and pages take what applies to them from this. */
export function needsOf(plan: Plan): Needs {
  if (plan.needs) return plan.needs
  const { mode, options, keyed } = plan.choices
  const { key, value, pick, omit, into, children } = options
  const makesRows = mode.options.includes('value') && mode.options.includes('into')
  const trims = value !== undefined || pick || omit || into || children || (keyed && key === undefined)
  plan.needs = {
    ...NO_NEEDS,
    stopsEarly: mode.stopsEarly || plan.maxRows < DEFAULT_MAX_ROWS,
    maxRows: plan.maxRows,
    texts: mode.compares || children ? 'all' : keyed ? keyColumns(options) : undefined,
    objects: makesRows && !trims ? 'preferred' : 'accepted',
  }
  return plan.needs
}

/** The columns by which a keyed mode tells rows apart, as far as its options show them. */
function keyColumns(options: Options): Needs['texts'] {
  const { key, value } = options
  // Without a name, the key is the first column that `value` leaves.
  if (key === undefined) return typeof value === 'string' || value === 0 ? 'all' : 'first'
  const keys = keysIn(options)
  return keys.every((each) => typeof each === 'string') ? keys : 'all'
}
