/* In an export, a cell is written as the database has it where the driver's value would show something else. */
import { settled } from '../../base/errors.ts'
import { isObject } from '../../base/guards.ts'
import { recalledDate } from '../exact/cells.ts'
import { PassedOn } from '../exact/passed-on.ts'
import type { Detail } from '../read/description.ts'
import type { Correct, Correction, Exporter, Purpose } from '../read/purpose.ts'
import type { Field, LevelValue, Read } from '../read/readers.ts'
import { restorer } from './losses.ts'
import { marker, markerByBytes } from './typing.ts'

/** Nothing for a column whose values serve as they are. */
export function corrector(detail: Detail | undefined, { typed }: Purpose): Correct | undefined {
  const restore = detail && restorer(detail)
  const mark = detail && typed ? marker(detail) : undefined
  return restore && mark ? markerByBytes(detail, (cell) => mark(restore(cell))) : (restore ?? mark)
}

/** The user's code gets the driver's own values. Those that it passes on are known again when they are written. */
function throughUser(corrections: readonly Correction[], make: Read): Read {
  return (cells) => {
    let passed: PassedOn | undefined
    for (const { name, cell, correct } of corrections)
      passed = PassedOn.note(passed, name, cells[cell], correct(cells[cell]))
    return recalled(settled(make(cells)), passed)
  }
}

/** What the user's code has made, ready to be written. */
function recalled(made: unknown, passed: PassedOn | undefined): unknown {
  if (made instanceof Date) return recalledDate(made)
  if (!isObject(made)) return passed ? passed.recallAlone(made) : made
  passed?.attach(made)
  return made
}

/** A value of the driver's own cells, with the record of what they are in the database. */
interface Noted {
  readonly made: unknown
  readonly passed: PassedOn
}

/**
 * For an export, at and below a level whose function gets its children. That function must get the driver's own values,
 * so `plain` is made of those, and the exact cells travel beside it up to the `outermost` such level.
 */
function noting(plain: LevelValue, exact: readonly Field[], outermost: boolean): LevelValue {
  const pairs = plain.sources.map(({ name, read }, at) => ({ name, read, readExact: exact[at]?.read ?? read }))
  const lent = (made: unknown, passed: PassedOn): Noted => {
    if (isObject(made)) passed.lend(settled(made))
    return { made, passed }
  }
  return {
    layout: plain.layout,
    sources: exact,
    build(cells) {
      const passed = new PassedOn()
      for (const { name, read, readExact } of pairs) PassedOn.note(passed, name, read(cells), readExact(cells))
      return lent(plain.build(cells), passed)
    },
    complete:
      plain.complete &&
      ((draft, children) => {
        const { made, passed }: Noted = Object(draft)
        const unwrapped = (child: unknown): unknown => {
          const noted: Noted = Object(child)
          passed.include(noted.passed)
          return noted.made
        }
        const done = plain.complete?.(
          made,
          children.map((list) => list.map(unwrapped)),
        )
        const isKnown = isObject(done) && !(done instanceof Date) && PassedOn.of(done)
        return !outermost ? lent(done, passed) : isKnown ? done : recalled(settled(done), passed)
      }),
  }
}

export const EXPORTER: Exporter = { corrector, throughUser, noting }
