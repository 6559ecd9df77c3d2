/* The part of hyparquet-writer that we use, checked against 0.17. It is an optional peer, and only this file loads it. */
import { FetchModeError } from '../../base/errors.ts'

export interface SchemaElement {
  readonly name: string
  readonly type?: 'BOOLEAN' | 'INT32' | 'INT64' | 'FLOAT' | 'DOUBLE' | 'BYTE_ARRAY' | 'FIXED_LEN_BYTE_ARRAY'
  readonly type_length?: number
  readonly repetition_type?: 'OPTIONAL'
  readonly num_children?: number
  readonly converted_type?: 'UTF8' | 'JSON' | 'DECIMAL' | 'DATE' | 'UINT_64'
  readonly logical_type?: { type: 'JSON' } | { type: 'TIMESTAMP'; isAdjustedToUTC: boolean; unit: 'MICROS' }
  readonly precision?: number
  readonly scale?: number
}

export interface ColumnData {
  readonly name: string
  readonly data: unknown[]
  readonly statistics: boolean
  readonly encoding?: 'PLAIN'
}

export interface ParquetFile {
  writeGroup(columnData: ColumnData[], rows: number): void
  finish(): void
  /** Gives the bytes that were written since the last call. */
  take(): Uint8Array
}

export const isJson = (element: Pick<SchemaElement, 'converted_type'>): boolean => element.converted_type === 'JSON'

export async function loadParquet(): Promise<(schema: SchemaElement[]) => ParquetFile> {
  const { ByteWriter, ParquetWriter } = await imported()
  return (schema) => {
    const writer = new ByteWriter()
    // The library would take our JSON for a string, and write the JSON of that. So it learns the type only for the footer.
    const asText = schema.map(
      (element): SchemaElement => (isJson(element) ? { ...element, converted_type: 'UTF8' } : element),
    )
    const file = new ParquetWriter({ writer, schema: asText })
    return {
      // Both give a promise only if the writer's own methods do, and a ByteWriter's do not.
      writeGroup: (columnData, rows) => void file.write({ columnData, rowGroupSize: rows }),
      finish() {
        file.schema = schema
        void file.finish()
      },
      take() {
        const bytes = writer.getBytes().slice()
        writer.index = 0
        return bytes
      },
    }
  }
}

/** Bundlers leave an import inside `try` for run time if the package is not installed. */
async function imported() {
  try {
    return await import('hyparquet-writer')
  } catch (cause) {
    const message = 'export("parquet") needs the package hyparquet-writer. Install it: npm install hyparquet-writer'
    throw Object.assign(new FetchModeError('UNSUPPORTED', message), { cause })
  }
}
