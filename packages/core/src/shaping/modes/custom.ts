import { whole } from '../collect/whole.ts'
import type { CustomMode } from '../define-mode.ts'
import type { Mode, Reducer } from '../mode.ts'
import { invalidOption } from '../options.ts'
import { slotsOf } from '../read/row-builder.ts'
import { throughUser } from '../read/values.ts'

export function fromCustom(custom: CustomMode<unknown>): Mode {
  return {
    name: custom.name,
    options: [],
    bind(columns) {
      for (const position of columns.names.keys()) columns.want(position)
      const hides = columns.description.objects?.extra === 'hidden'
      const checked = <Result>(reducer: Reducer<Result> | undefined): Reducer<Result> => {
        if (typeof reducer?.row !== 'function' || typeof reducer.end !== 'function') {
          throw invalidOption(
            `The mode ${JSON.stringify(custom.name)} must make a reducer: an object with "row" and "end".`,
          )
        }
        const row = throughUser(
          columns,
          slotsOf(columns.names),
          (cells) => void reducer.row(hides ? cells.slice(0, columns.names.length) : cells),
        )
        return { row, end: () => reducer.end() }
      }
      return whole(
        () => checked(custom.collect([...columns.names])),
        custom.stream && ((emit) => checked(custom.stream?.([...columns.names], emit))),
      )
    },
  }
}
